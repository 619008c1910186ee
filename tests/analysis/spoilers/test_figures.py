from clones import Election
from clones.analysis.spoilers import keep_one
from clones.analysis.spoilers.shares_figure import shares


def test_shares_show_the_split_vote_and_names_literally():
    e = Election(["<b>A", "B", "C"], [(3, ["<b>A", "B", "C"]), (2, ["B", "<b>A", "C"]), (4, "CB")])
    figure = shares({"all": e, "one": keep_one(e, ["<b>A", "B"], "<b>A")}, ["<b>A", "B"])
    assert [trace.text for trace in figure.data] == [
        ("&lt;b&gt;A<br>3", "★ &lt;b&gt;A<br>5"), ("B<br>2", "B<br>0"), ("★ C<br>4", "C<br>4"),
    ]  # fmt: skip
    assert [trace.x[0] for trace in shares({"all": e}, ["B"], "Borda").data] == [11 / 27, 8 / 27, 8 / 27]
