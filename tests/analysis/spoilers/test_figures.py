from clones import Election
from clones.analysis.spoilers import count_seats, follow_votes, keep_one
from clones.analysis.spoilers.experiments import winners_in_words
from clones.analysis.spoilers.first_choices_figure import first_choice_bars
from clones.analysis.spoilers.margins_figure import head_to_head
from clones.analysis.spoilers.shares_figure import shares
from clones.figures import runoff_flows, seat_flows


def test_shares_show_the_split_vote_and_names_literally():
    e = Election(["<b>A", "B", "C"], [(3, ["<b>A", "B", "C"]), (2, ["B", "<b>A", "C"]), (4, "CB")])
    figure = shares({"all": e, "one": keep_one(e, ["<b>A", "B"], "<b>A")}, ["<b>A", "B"])
    assert [trace.text for trace in figure.data] == [
        ("&lt;b&gt;A<br>3", "★ &lt;b&gt;A<br>5"), ("B<br>2", "B<br>0"), ("★ C<br>4", "C<br>4"),
    ]  # fmt: skip
    assert [trace.x[0] for trace in shares({"all": e}, ["B"], "Borda").data] == [11 / 27, 8 / 27, 8 / 27]


def test_charts_and_tables_leave_out_the_question_that_every_name_repeats():
    short = ["Italy", "Mexico", "Japan"]
    names = [f"Please rate how much you like the traditional cuisine of {name}." for name in short]
    e = Election.from_ranks(names, [[1, 2, 3], [2, 1, 3], [3, 2, 1]], [9, 4, 2])
    for figure in (
        runoff_flows(e, follow_votes(e)),
        seat_flows(e, count_seats(e, 2)),
        head_to_head(e, [], []),
    ):
        assert list(figure.layout.yaxis.ticktext) == short
    assert list(first_choice_bars(e, e, []).data[0].y) == short
    assert shares({"all": e}, []).data[0].text == ("★ Italy<br>9",)
    assert winners_in_words(e, names[:2]) == "Tie: Italy and Mexico"


def test_the_runoffs_key_does_not_promise_that_the_smallest_bar_goes_when_favourites_tie():
    e = Election.from_ranks("ABC", [[1, 1, 2], [1, 2, 3], [2, 3, 1]], [6, 1, 5])
    count = follow_votes(e)
    assert count.followed[count.out[0]] == "C" and count.votes[0, count.out[0]] > count.votes[0, :3].min()
    key = str(runoff_flows(e, count).layout)
    assert "may not have the smallest number" in key and "fewest votes" not in key
