"""Approval ballots in PrefLib's categories, tables, forms and typed lines, and writing them."""

from dataclasses import replace

import pytest
from preflibtools.instances import CategoricalInstance, sanity

import clones
from clones import AmbiguousInput, Election, InputError, reshape
from clones.cli import main
from clones.election import Project
from clones.formats import from_grid, read_with_outline, to_csv, to_grid, to_preflib, to_typed
from tests.brute_force import some
from tests.formats.helpers import answered, read, votes, workbook
from tests.formats.test_writing import AWKWARD, awkward_election

CHOSEN = Election.from_approvals(
    ["Ash", "Elm", "Fir"], [(2, ["Ash", "Fir"]), (1, ["Elm"]), (1, ["Elm", "Fir"])]
)


def categories(names, *ballots):
    header = ["DATA TYPE: cat", f"NUMBER CATEGORIES: {len(names)}"]
    header += [f"CATEGORY NAME {number}: {name}" for number, name in enumerate(names, 1)]
    header += [f"ALTERNATIVE NAME {number}: {name}" for number, name in enumerate(CHOSEN.candidates, 1)]
    return "\n".join([*(f"# {line}" for line in header), *ballots])


def form(*answers, question="Which trees?"):
    return f"Timestamp,{question}\n" + "\n".join(f'3/1 10:0{n},"{one}"' for n, one in enumerate(answers))


SAME_APPROVALS = [
    categories(["Yes", "No"], "2: {1, 3}, 2", "1: 2,{1,3}", "1: {2,3},{}", "5: {},{1,2,3}"),
    categories(["Not approved", "Approved"], "2: 2,{1,3}", "1: {1,3},2", "1: 1,{2,3}"),
    "Ash,Elm,Fir\n1,0,1\n1,0,1\n0,1,0\n0,1,1\n0,0,0",
    "ID,Age,Ash,Elm,Fir,Count\n1,33,1,0,1,2\n2,41,0,1,0,1\n3,25,0,1,1,1",
    "Name,Ash,Elm,Fir,Comments\nAnn,x,,X,\nBo,x,,x,nice\nCy,,x,,\nDi,,x,x,\nTotal,2,2,3,",
    "Project,Voter 1,Voter 2,Voter 3,Voter 4\nAsh,x,x,,\nElm,,,x,x\nFir,x,x,,x",
    "Q [Ash],Q [Elm],Q [Fir],Agree?\nYes,No,Yes,Yes\nYes,No,Yes,Yes\nNo,Yes,No,Yes\nNo,Yes,Yes,Yes",
    "Respondent ID,Which?,,,Age\n,Ash,Elm,Fir,Response\n"
    "1141,Ash,,Fir,20\n1152,,Elm,,31\n1163,Ash,,Fir,44\n1190,,Elm,Fir,18",
    form("Ash, Fir", "Elm", "Ash, Fir", "Elm, Fir", ""),
    form("Ash;Fir", "Elm", "Ash;Fir", "Elm;Fir"),
    form("Ash;Fir;", "Elm;", "Ash;Fir;", "Elm;Fir;"),
    "Ballots: approval\n2: Ash, Fir\nElm\nFir, Elm",
]


@pytest.mark.parametrize("text", SAME_APPROVALS)
def test_the_same_approvals_in_every_form(text):
    reading = read_with_outline(text.encode())
    assert reading.election == CHOSEN == read(text, approval=True)
    assert read(text, **reading.outline.options.given()) == CHOSEN
    ranked = read(text, approval=False)
    assert not ranked.is_approval and votes(ranked) == votes(CHOSEN)


def test_a_workbooks_checkboxes():
    rows = [[True, False, True], [True, False, True], [False, True, False], [False, True, True]]
    assert read(workbook(Poll=[CHOSEN.candidates, *rows])) == CHOSEN


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("Ash,Elm,Fir\n1,,1\n1,,1\n,1,\n,1,1", {}),
        ("Ash,Elm,Fir\n1,0,1\n1,0,1\n0,1,0\n0,1,1", {"higher_is_better": True}),
        ("Rate [Ash],Rate [Elm],Rate [Fir]\n1,0,1\n1,0,1\n0,1,0\n0,1,1", {}),
        ("Ash,Elm,Fir\n5,0,1\n2,0,2\n0,3,0\n0,1,4", {"higher_is_better": True}),
        (form("Ash;Fir;", "Elm;", "Fir;Ash;", "Elm;Fir;"), {}),
        ("2: Ash, Fir\n1: Elm\n1: Fir, Elm", {}),
        ("Rank 1,Rank 2\nAsh,Fir\nFir,Ash\nElm,\nElm,Fir", {}),
    ],
)
def test_what_was_read_as_rankings_takes_the_option(text, options):
    assert not read(text, **options).is_approval
    assert read(text, approval=True, **options) == CHOSEN


def test_lone_first_places_among_zeros_stay_rankings():
    election = read("Ash,Elm,Fir\n1,0,0\n0,1,0\n0,0,0\n1,0,0")
    assert not election.is_approval and votes(election) == {"Ash": 2, "Elm": 1}


def test_candidates_may_be_called_yes_and_no():
    assert votes("1st,2nd\nYes,No\nNo,Yes\nYes,No") == {"Yes>No": 2, "No>Yes": 1}


def test_only_the_first_places_may_approve():
    assert read("2: Ash > Fir > Elm\nElm\nFir = Elm > Ash", approve_top=2) == CHOSEN


def test_three_categories_are_tiers_of_which_all_but_the_last_may_approve():
    text = categories(["Yes", "Maybe", "No"], "2: 3,1,2", "1: {},2,{1,3}", "1: {2,3},{},{}")
    assert votes(text) == {"Fir>Ash>Elm": 2, "Elm>Ash=Fir": 1, "Elm=Fir": 1}
    assert read(text, approval=True) == CHOSEN


@pytest.mark.parametrize(
    ("ballot", "words"), [("1: 1,{1,2}", "twice"), ("1: 1,{2,9}", "“9”"), ("1: 1,2,3", "2 categories")]
)
def test_a_slip_in_any_category_is_refused(ballot, words):
    with pytest.raises(InputError, match=words):
        read(categories(["Yes", "No"], ballot))


def test_a_comma_within_a_name_does_not_split_it():
    trees, pond = "Trees, benches and lamps", "Pond (small, shallow)"
    election = read(form(f"{trees}, {pond}", pond, f"{trees}, Path", "Path"))
    assert election.candidates == (trees, pond, "Path")
    assert read(form("ash, elm", "ash, elm, fir", "fir", "fir, yew")).num_candidates == 4


def test_ticks_are_a_contest_beside_other_ticks_but_yield_to_a_ranking():
    rows = ['"Ash, Fir",Pie', 'Elm,"Pie, Flan"', '"Ash, Fir",Flan', '"Elm, Fir","Flan, Tart"']
    with pytest.raises(AmbiguousInput) as asked:
        read("\n".join(["Trees?,Cakes?", *rows]))
    assert list(asked.value.choices) == ["Trees?", "Cakes?"]
    ranks = ["1,2", "2,1", "1,2", "1,2"]
    text = "\n".join(["Trees?,Cakes?,Red,Tan", *map(",".join, zip(rows, ranks, strict=True))])
    assert votes(text) == {"Red>Tan": 3, "Tan>Red": 1} and read(text, contest="Trees?") == CHOSEN


@pytest.mark.parametrize(
    ("text", "option"),
    [
        (",Ann,Bo,Cy,Di\nAsh,1,1,0,0\nElm,0,0,1,1\nFir,1,1,0,1", "layout"),
        ("Ash,Elm,Fir\nx,maybe,x\nx,,x\n,x,\n,x,x", "unranked"),
        ("Ash,Elm,Fir,is_member\n1,0,1,1\n1,0,1,0\n0,1,0,1\n0,1,1,0", "columns"),
    ],
)
def test_unclear_ticks_are_asked_about(text, option):
    with pytest.raises(AmbiguousInput) as asked:
        read(text)
    assert asked.value.option == option and CHOSEN in answered(text)


@pytest.mark.parametrize("writer", [to_csv, to_preflib, to_typed])
def test_approvals_and_projects_read_back_equal(writer):
    for seed in range(some(120)):
        ranked = awkward_election(seed)
        election = reshape.as_approval(ranked) if seed % 4 else ranked
        costs = [None, 0, 1500, 1234.567, 10**12]
        projects = tuple(
            Project(
                costs[(seed + at) % 5],
                AWKWARD[(seed + at) % len(AWKWARD)] * (at > 0),
                [True, False, None][at % 3],
            )
            for at in range(election.num_candidates * (seed % 5 > 0))
        )
        election.about = replace(election.about, projects=projects, currency="zł" * bool(projects))
        back = read(writer(election))
        assert back == election and back.is_approval == election.is_approval, writer(election)
        if writer is not to_typed:
            assert (back.about.projects, back.about.currency) == (projects, election.about.currency)
        assert from_grid(*to_grid(election), approval=election.is_approval) == election


@pytest.mark.parametrize("ballots", [CHOSEN, read("2: Ash > Fir\nElm > Fir\nFir > Elm > Ash")])
def test_an_export_of_a_budget_keeps_its_ballots_under_a_title(ballots):
    election = Election.from_ranks(
        ballots.candidates, ballots.ranks, ballots.counts, approval=ballots.is_approval
    )
    election.about = replace(
        election.about, projects=(Project(900, "", True), Project(2, "a"), Project(1, "b"))
    )
    assert read("Our budget\n\n" + to_csv(election)) == election


def test_preflibtools_reads_our_categories(tmp_path):
    election = Election.from_approvals("ABC", [(3, "AC"), (2, "B"), (1, "ABC")])
    election.about = replace(election.about, projects=(Project(5, "a: b"),) * 3)
    clones.write(election, tmp_path / "trees.cat")
    theirs = CategoricalInstance(str(tmp_path / "trees.cat"))
    assert sanity.metadata(theirs) == []
    assert theirs.multiplicity == {((1, 3), (2,)): 3, ((2,), (1, 3)): 2, ((1, 2, 3), ()): 1}
    with pytest.raises(InputError, match=r"\.cat"):
        clones.write(election, tmp_path / "trees.toi")
    with pytest.raises(InputError, match=r"\.soc"):
        clones.write(read("A > B"), tmp_path / "trees.cat")


def test_the_command_takes_a_contest_and_approval(tmp_path, capsys):
    (tmp_path / "poll.csv").write_text(
        "A 1st choice,A 2nd choice,B 1st choice,B 2nd choice\nAsh,Elm,Pie,\nElm,Ash,Flan,Pie"
    )
    assert main(["info", str(tmp_path / "poll.csv"), "--contest", "B", "--approval"]) == 0
    printed = capsys.readouterr().out
    assert "approval ballots" in printed and "Flan" in printed and "Candidates: Pie" in printed
