import json
import socket

import pytest

import clones
from clones import generate
from clones.cli import main
from clones.paths import SAMPLE_DATA
from clones.ui import server

FILMS = str(SAMPLE_DATA / "film_night.soc")
BLOCS = str(SAMPLE_DATA / "parties_in_blocs.soc")


@pytest.fixture
def run(capsys):
    def run(*arguments):
        status = main([str(argument) for argument in arguments])
        return status, *capsys.readouterr()

    return run


def test_info(run):
    assert "8 candidates, 10 voters" in run("info", FILMS)[1]
    record = json.loads(run("info", FILMS, "--json")[1])
    assert (record["version"], record["num_voters"], record["candidates"][0]) == (1, 10, "Horror")


def test_info_names_the_reading_of_blanks_and_offers_the_other(run):
    council = SAMPLE_DATA / "council.soi"
    assert "a blank comes last. With --blanks unknown, it means" in run("info", council)[1]
    assert "know it”. With --blanks last, it comes last." in run("info", council, "--blanks", "unknown")[1]
    assert json.loads(run("info", council, "--blanks", "unknown", "--json")[1])["blanks"] == "unknown"
    assert "--blanks" not in run("info", FILMS)[1] + run("info", SAMPLE_DATA / "neighbourhood_budget.pb")[1]


def test_lookalikes_prints_nested_groups_and_the_axis(run):
    lines = run("lookalikes", BLOCS)[1].splitlines()
    indents = [line.index(".") for line in lines if " + " in line and line.lstrip()[0].isdigit()]
    assert indents == [3, 7, 7, 3, 7, 7]
    axis, plain, merged = lines[-3:]
    assert axis.startswith("Axis") and axis.count(" | ") == 11
    assert "of 600 voters" in plain and "reshuffles" in plain and "(width 5)" in merged


def test_lookalikes_as_json(run):
    record = json.loads(run("lookalikes", BLOCS, "--json")[1])
    assert [family["depth"] for family in record["families"]] == [0, 1, 1, 0, 1, 1]
    assert all(group in record["families"] and group["likeness"] > 0.5 for group in record["groups"])
    assert (record["b"], len(record["groups"]), record["left_out"]) == (12, 4, [])
    axis, election = record["axis"], generate.samples()["parties-in-blocs"].election
    blocs = [family["members"] for family in record["families"]]
    assert axis["order"] == list(clones.find_axis(election).order) and len(axis["points"]) == 12
    assert axis["single_peaked"]["merged"] == clones.single_peaked_voters(election, axis["order"], blocs)
    limited = json.loads(run("lookalikes", BLOCS, "--json", "-b", 2, "--seed", 1)[1])
    assert [len(family["members"]) for family in limited["families"]] == [2, 2]


def test_lookalikes_says_who_was_left_out_and_when_there_is_no_axis(run, tmp_path):
    clones.write(clones.Election(["Ash", "Birch", "Cedar"], [(5, ["Ash", "Birch"])]), tmp_path / "e.soi")
    *_, axis, left_out = run("lookalikes", tmp_path / "e.soi")[1].splitlines()
    assert axis.startswith("No axis") and left_out.startswith("Not compared") and "Cedar" in left_out


def test_structure_takes_a_share_of_the_voters(run):
    arguments = "structure", FILMS, "--kind", "independent", "-w", "61%", "-b", 2
    assert "Comedy + Romance (alike). Side by side for 7 of 10 voters (3." in run(*arguments)[1]
    record = json.loads(run(*arguments, "--json")[1])
    assert record["kind"] == {"name": "independent", "w": 7, "b": 2}
    assert [clone["members"] for clone in record["clones"]] == [["Sci-fi", "Fantasy"], ["Comedy", "Romance"]]


def test_partition_answers_the_bound(run):
    arguments = "partition", FILMS, "-w", 6, "-b", 2, "-t", 4, "--method", "matching"
    assert "5 parts, and no fewer will do\nNo: 4 parts will not do" in run(*arguments)[1]
    record = json.loads(run(*arguments, "--json")[1])
    assert (len(record["groups"]), record["optimal"], record["fits"], record["method"]) == (
        5,
        True,
        False,
        "matching",
    )


def test_a_setting_that_finds_nothing_names_one_that_does(run):
    assert "finds a clone: --kind independent -w 7 -b 2" in run("structure", FILMS, "-w", 9, "-b", 2)[1]


def test_an_ambiguous_file_names_the_flag_that_settles_it(run, tmp_path):
    (tmp_path / "votes.csv").write_text("1,2,3\n2,3,1\n3,1,2\n1,3,2\n")
    status, _, error = run("info", tmp_path / "votes.csv")
    assert (status, "--layout rank-columns" in error) == (2, True)
    assert "3 candidates, 4 voters" in run("info", tmp_path / "votes.csv", "--layout", "rank-columns")[1]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["info", "missing.soc"], "missing.soc"),
        (["structure", FILMS, "-w", "11"], "has only 10"),
        (["structure", FILMS, "-w", "150%"], "up to 100%"),
        (["structure", FILMS, "--kind", "perfect", "-q", "1"], "take no q"),
        (["structure", FILMS, "--kind", "sloppy"], "invalid choice"),
        (["partition", FILMS, "-b", "many"], "invalid int value"),
        (["partition", FILMS, "--time-limit", "nan"], "time limit"),
        (["partition", FILMS, "--method", "segments"], "does not apply"),
        (["lookalikes", FILMS, "-b", "0"], "at least 1"),
        (["--port", "70000"], "at most 65,535"),
    ],
)
def test_bad_input_exits_2_with_one_line(run, arguments, message):
    status, output, error = run(*arguments)
    assert (status, output, error.count("\n")) == (2, "", 1)
    assert message in error


def test_a_port_in_use_is_named(run):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert f"Cannot listen on 127.0.0.1, port {port}" in run("--host", "127.0.0.1", "--port", port)[2]


def test_serving_a_network_is_announced():
    assert "Anyone on this network" in server.announcement("0.0.0.0", 8501)
    assert "Anyone" not in server.announcement("localhost", 8501)
