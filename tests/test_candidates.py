"""Candidates' traits and short names: what the names show, what is stated, and what reshaping keeps."""

import pickle
import random

import pytest

import clones
from clones import Election, InputError, reshape
from clones.election import About
from clones.reshape import with_candidate_traits
from clones.words import Noun


def of(*names, **more):
    return Election(names, [(2, names), (1, names[::-1])], **more)


@pytest.mark.parametrize(
    ("name", "surname"),
    [
        ("Glen David REYNOLDS", "Reynolds"),
        ("WILLIAM O'ROURKE", "O'Rourke"),
        ("NEKIMA LEVY-POUNDS", "Levy-Pounds"),
        ("Mary MacDonald", "MacDonald"),
        ("Mary MacDONALD", "MacDonald"),
        ("Tom MCEWAN", "McEwan"),
        ("Ursula von der Leyen", "von der Leyen"),
        ("Jean-Marie Le Pen", "Le Pen"),
        ("Ann LLOYD JONES", "Lloyd Jones"),
        ('JAMES "JIMMY" L. STROUD, JR.', "Stroud"),
        ("Captain Jack Sparrow", "Sparrow"),
        ("Al Flowers", "Flowers"),
        ("Hodges, Betsy", "Hodges"),
        ("VISCONTI Giovanni", "Visconti"),
        ("None Of The Above", "None Of The Above"),
        ("Write In", "Write In"),
    ],
)
def test_people_go_by_their_surnames(name, surname):
    assert of(name, "Ann Lee", "Bob Kay").short_names == (surname, "Lee", "Kay")


def test_namesakes_get_an_initial_or_else_a_first_name():
    election = of("Ian Smith", "Maxine Smith", "Mark V Anderson", "Merrill Anderson")
    assert election.short_names == ("I. Smith", "M. Smith", "Mark Anderson", "Merrill Anderson")


@pytest.mark.parametrize(
    "names",
    [
        ("Ice cream", "Apple pie", "Carrot cake"),
        ("Ice Cream", "Apple Pie", "Victoria Sponge"),
        ("United Kingdom", "South Korea", "Costa Rica", "France"),
        ("Pulp Fiction", "Star Wars", "Annie Hall", "Blade Runner"),
        ("Candidate 1", "Candidate 2"),
        ("University of Oslo", "University of Geneva"),
        ("Dune (1984)", "Dune (2021)", "Alien (1984)"),
        ("maguro (tuna)", "toro (tuna)", "ebi (shrimp)"),
        ("Jaws (Steven Spielberg)", "Hook (Steven Spielberg)", "Alien (Ridley Scott)"),
        ("Pulp Fiction (Tarantino)", "Kill Bill (Tarantino)", "The Birds (Hitchcock)"),
        ("Pond", "Pond (2)", "Bench", "Bench (2)"),
        ("Paris (France)", "Rome (Italy)"),
        ("Pizza (vegan)", "Curry (vegan)", "Steak"),
    ],
)
def test_things_have_no_surname_and_no_party(names):
    election = of(*names)
    assert (election.short_names, election.plain_names, election.candidate_traits) == (names, names, {})


def test_films_that_are_named_after_people_stay_whole():
    names = "Annie Hall", "Mary Poppins", "Jerry Maguire"
    assert of(*names, about=About(candidate=Noun("film", "films"))).short_names == names


def test_a_party_in_brackets_is_written_once_and_an_independent_has_none():
    election = of("Ash (Harbour)", "Elm (Harbour)", "Bay (Meadow)", "Oak (Independent)", "Yew")
    assert election.candidate_traits == {"party": ("Harbour", "Harbour", "Meadow", "", "")}
    assert election.plain_names == election.short_names == ("Ash", "Elm", "Bay", "Oak", "Yew")
    assert of("Ann Lee (incumbent)", "Bob Kay (incumbent)").candidate_traits == {}
    assert of("Ann Lee (Lab)", "Ann Lee (Con)").plain_names == ("Ann Lee (Lab)", "Ann Lee (Con)")


def test_a_question_that_all_names_repeat_is_left_out():
    assert of(*(f"How much do you like {dish} on a Friday?" for dish in ("pie", "hot soup"))).short_names == (
        "pie",
        "hot soup",
    )


def test_short_and_plain_names_are_distinct_whatever_the_names():
    rng = random.Random(0)
    words = ["Ann", "ann", "A.", "Lee", "LEE", "van", "Jr", "(Lab)", "(Ind)", "F.F.", ",", '"', "(", "[", "?"]
    for _ in range(500):
        names = sorted({" ".join(rng.choices(words, k=rng.randint(1, 4))) for _ in range(rng.randint(1, 6))})
        election = with_candidate_traits(
            of(*names), short_names={names[0]: rng.choice(["", "Lee", names[-1]])}
        )
        for forms in (election.short_names, election.plain_names):
            assert len(set(forms)) == len(names) and all(forms), names


def test_stating_changes_neither_the_original_nor_equality():
    plain = of("Ann Lee (Lab)", "Bob Kay (Lab)", "Ian Cox")
    told = with_candidate_traits(
        plain,
        party={"Bob Kay (Lab)": "Independent"},
        latitude=[50, None, "51,5"],
        short_names={"Ian Cox": "Lee"},
    )
    assert told.candidate_traits == {"party": ("Lab", "", ""), "latitude": (50, None, 51.5)}
    assert told.short_names == ("A. Lee", "Kay", "Lee")
    assert told == plain and told.fingerprint != plain.fingerprint
    assert plain.candidate_traits == {"party": ("Lab", "Lab", "")}
    assert pickle.loads(pickle.dumps(told)).candidate_traits == told.candidate_traits


@pytest.mark.parametrize(
    ("traits", "words"),
    [
        ({"colour": {}}, "no trait named 'colour'"),
        ({"party": {"Z": "Red"}}, "no candidate named 'Z'"),
        ({"party": "AB"}, "one value for each"),
        ({"party": {"A": 3}}, "party of 'A' must be text"),
        ({"latitude": {"B": 91}}, "latitude of 'B' must be a number from -90 to 90"),
        ({"short_names": ["X", "X"]}, "A and B have the same short name"),
    ],
)
def test_refusals_name_the_cause(traits, words):
    with pytest.raises(InputError, match=words):
        with_candidate_traits(of("A", "B"), **traits)


def test_what_all_the_names_showed_follows_a_reshape():
    election = with_candidate_traits(
        of("Ash (Harbour)", "Elm (Harbour)", "Bay (Meadow)"), category=["x", "y", "z"]
    )
    smaller = reshape.as_approval(reshape.leave_out_candidates(election, ["Elm (Harbour)"]), top=1)
    assert smaller.candidate_traits == {"party": ("Harbour", "Meadow"), "category": ("x", "z")}
    assert smaller.short_names == smaller.plain_names == ("Ash", "Bay")


@pytest.mark.parametrize(
    ("file", "options", "some"),
    [
        ("preflib/00001-00000003.soi", {}, {"Brady", "Farrelly", "O'Brien", "Redmond", "Ward"}),
        ("scotland/aberdeenshire_2022_ward1.blt", {}, {"Reynolds", "Cox", "Cameron"}),
        (
            "cast-vote-records/minneapolis_2013_mayor.csv",
            {},
            {"Hodges", "Carney", "Rahaman", "Mark Anderson"},
        ),
        ("../traits/minneapolis-2017.xlsx", {}, {"Frey", "Levy-Pounds", "Sparrow", "Nik", "Washington"}),
        ("approval/00026-00000001.cat", {}, {"Chirac", "Saint-Josse", "LePen"}),
        (
            "../traits/food-world-cup.csv",
            {"higher_is_better": True},
            {"Italy", "South Korea", "United States"},
        ),
    ],
)
def test_real_names(corpus, file, options, some):
    assert some <= set(clones.read(corpus / file, **options).short_names)
