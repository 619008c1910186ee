"""`clones info`, `lookalikes`, `structure` and `partition`: one file, one answer, as text or JSON."""

import argparse
import json
import math
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import fields, replace
from fractions import Fraction
from typing import Any

from clones import real_votes
from clones.analysis import sentences
from clones.analysis.clone_list.answer import headline, most_striking_first
from clones.analysis.labels import words as labels
from clones.analysis.labels.check import check_labels, has_labels
from clones.analysis.lookalikes import verdicts, words
from clones.analysis.partition.answer import headline as partition_headline
from clones.analysis.partition.answer import reshuffled_groups, verdict
from clones.analysis.segments import words as segment_words
from clones.analysis.settings.suggest import nearest_with_clones, starting_kind
from clones.election import BLANKS, Election
from clones.errors import InputError
from clones.formats import AmbiguousInput, Reading, ReadOptions, read_with_outline
from clones.kinds import KINDS, READINGS, Kind, make_kind, parameters, usual_kind
from clones.lookalikes import Axis, GroupCheck, LineFit, compare, find_axis, find_lookalikes, line_fit
from clones.partition import METHODS, find_partition
from clones.sharing import records
from clones.structure import Clone, find_clones
from clones.words import counted, listed

_SECONDS_FOR_RESHUFFLES = 2
_INDENT = "    "


def add_to(commands: "argparse._SubParsersAction[Any]") -> None:
    info = commands.add_parser("info", help="describe an election and how its file was read")
    lookalikes = commands.add_parser(
        "lookalikes", help="find the groups that voters treat as alike, and their axis"
    )
    lookalikes.add_argument("-b", type=int, help="the largest group (default: any size)")
    lookalikes.add_argument("--seed", type=int, default=0, help="of the reshuffles (default: 0)")
    structure = commands.add_parser("structure", help="list the clones, best first")
    partition = commands.add_parser("partition", help="divide the candidates into the fewest clones")
    for parser, seconds in ((structure, 60), (partition, 10)):
        parser.add_argument(
            "--kind", choices=KINDS, help="default: independent, or overlap for approval ballots"
        )
        parser.add_argument("-b", type=int, help="the largest clone; settings left out are suggested")
        parser.add_argument("-q", type=int, help="intruders allowed")
        parser.add_argument("-w", help="voters who must agree: a number, or a share such as 50%%")
        parser.add_argument("--share", help="the overlap needed: from 0 to 1, or such as 50%%")
        parser.add_argument("--reading", choices=READINGS, help="what q limits, for approximate clones")
        parser.add_argument(
            "--time-limit", type=float, default=seconds, metavar="S", help=f"default: {seconds}"
        )
    structure.add_argument("--limit", type=int, default=100_000, help="the most clones to list")
    partition.add_argument("-t", type=int, help="also say whether this many parts will do")
    partition.add_argument("--decide-only", action="store_true", help="stop as soon as -t is decided")
    structure.add_argument(
        "--sort", choices=("support", "striking"), default="support", help="default: support"
    )
    partition.add_argument("--method", choices=METHODS, default="auto", help="default: auto")
    for parser, run in (
        (info, _info),
        (lookalikes, _lookalikes),
        (structure, _structure),
        (partition, _partition),
    ):
        parser.add_argument("file", metavar="FILE")
        parser.add_argument("--json", action="store_true", help="print JSON instead of text")
        _add_read_options(parser)
        parser.set_defaults(run=run)


def _flag(option: str) -> str:
    return "--" + option.replace("_", "-")


def _add_read_options(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("how to read the file, where its content does not tell")
    for option in fields(ReadOptions):
        about = option.metadata
        forms: dict[type, dict[str, Any]] = {
            bool: {"action": argparse.BooleanOptionalAction},
            tuple: {"nargs": "+"},
        }
        choices = f" One of: {', '.join(about['choices'])}." if about["choices"] else ""
        group.add_argument(
            _flag(option.name),
            help=about["help"] + choices,
            **forms.get(about["type"], {"type": about["type"]}),
        )


def _read(args: argparse.Namespace) -> Reading:
    try:
        reading = read_with_outline(
            args.file, **{option.name: getattr(args, option.name) for option in fields(ReadOptions)}
        )
    except AmbiguousInput as error:
        ways = [
            f"{_as_flag(error.option, value)} ({meaning})"
            for value, meaning in list(error.choices.items())[:6]
        ]
        raise InputError(f"{args.file}: {error.question} Add {' or '.join(ways)}.") from None
    except InputError as error:
        raise InputError(str(error) if args.file in str(error) else f"{args.file}: {error}") from None
    vote = real_votes.recognised(args.file)
    return Reading(real_votes.as_published(reading.election, vote), reading.outline) if vote else reading


def _as_flag(option: str, value: object) -> str:
    if isinstance(value, bool):
        return _flag(option if value else f"no_{option}")
    values = map(str, value if isinstance(value, tuple) else [value])
    return " ".join(
        [_flag(option), *(item if re.fullmatch(r"[\w.-]+", item) else f'"{item}"' for item in values)]
    )


def voters(text: str, election: Election) -> int:
    """A number of voters, or a share that is rounded up to one."""
    if re.fullmatch(r"-?[0-9]{1,30}", text):
        return int(text)
    if re.fullmatch(r"[0-9]{1,3}(\.[0-9]{1,9})?%", text) and 0 < (share := Fraction(text[:-1]) / 100) <= 1:
        return math.ceil(share * election.num_voters)
    raise InputError(f"-w takes a number of voters, or a share above 0% and up to 100%, not {text!r}.")


def _share(text: str) -> float:
    if re.fullmatch(r"([0-9]{1,3}(\.[0-9]{0,20})?|\.[0-9]{1,20})%?", text):
        return float(Fraction(text.rstrip("%")) / (100 if text.endswith("%") else 1))
    raise InputError(f"--share takes a number from 0 to 1, or a percentage such as 50%, not {text!r}.")


def _kind(args: argparse.Namespace, election: Election) -> Kind:
    args.kind = args.kind or usual_kind(election)
    KINDS[args.kind].check_suits(election)
    given = {
        name: value
        for name in ("b", "q", "w", "share", "reading")
        if (value := getattr(args, name)) is not None
    }
    if extra := [name for name in given if name not in parameters(args.kind)]:
        takers = [kind for kind in KINDS if extra[0] in parameters(kind)]
        raise InputError(
            f"{args.kind.capitalize()} clones take no {extra[0]}: it is for {listed(takers)} clones (--kind)."
        )
    if "share" in given:
        given["share"] = _share(given["share"])
    if "w" in given:
        given["w"] = voters(given["w"], election)
    if not set(parameters(args.kind)) <= {*given, "reading"}:
        given = starting_kind(election, args.kind).settings | given
    return make_kind(args.kind, **given)


def _info(args: argparse.Namespace) -> Iterable[str]:
    reading = _read(args)
    election = reading.election
    if args.json:
        return [json.dumps(records.of_election(election), indent=1)]
    return [
        f"{election.about.title or args.file}: {sentences.size_of(election)}",
        f"Read as: {reading.outline.description}.",
        sentences.ballot_kinds(election),
        *([_blanks_line(election)] if election.has_blanks else []),
        f"Candidates: {listed(election.candidates, 50)}.",
        *(
            f"Voters by {trait}: {listed([f'{value} ({size:,})' for value, size in segments.items()])}."
            for trait, segments in election.voter_traits.items()
        ),
        "First ballots:",
        *(f"  {sentences.ballot_in_words(election, row)}" for row in range(min(3, election.num_ballots))),
        *_notes(election),
    ]


def _blanks_line(election: Election) -> str:
    (other,) = BLANKS.keys() - {election.about.blanks}
    return (
        f"For look-alikes, a blank {BLANKS[election.about.blanks]}. "
        f"With {_as_flag('blanks', other)}, it {BLANKS[other]}."
    )


def _lookalikes(args: argparse.Namespace) -> Iterator[str]:
    election = _read(args).election
    found, axis = find_lookalikes(election, args.b, args.seed), find_axis(election, args.seed)
    if args.json:
        yield json.dumps(records.of_lookalikes(election, found, axis), indent=1)
        return
    yield words.headline(election, found, axis)
    yield words.lead(election, found, axis)
    for rank, group in enumerate(found.families, 1):
        yield _INDENT * group.depth + _line(election, rank, verdicts.cohesion(election, group), group)
    if found.families and found.neighbours:
        yield words.closest(election, found)
    for trait in (trait for trait in labels.LABELS if has_labels(election, trait)):
        checks = check_labels(election, trait)
        yield f"{labels.headline(election, trait, checks)}."
        yield from (_INDENT + line for line in labels.differences(election, trait, checks))
    yield from segment_words.all_claims(election, found.families)
    yield _axis_line(axis)
    if axis.dimensions:
        yield from _fit_lines(election, line_fit(election, found, axis))
    if found.left_out:
        yield f"Not compared, as too rarely chosen or always placed alike: {listed(found.left_out, 20)}."
    yield from _notes(election)


def _axis_line(axis: Axis) -> str:
    if not axis.dimensions:
        return "No axis: no direction stands out from reshuffled ballots."
    compared = axis.order[: len(axis.order) - len(axis.left_out)]
    caution = (
        f" (a rough one: it takes {counted(axis.dimensions, 'direction')})" if axis.dimensions > 1 else ""
    )
    return f"Axis{caution}: {' | '.join(compared)}"


def _fit_lines(election: Election, fit: LineFit) -> Iterator[str]:
    def beside(voters: int, best: int, reshuffled: float) -> str:
        share = sentences.share_of_voters(election, voters)
        if fit.on_own_lines:
            return (
                f"{share}. Along the best line found, {best:,}; reshuffles along theirs, {reshuffled:,.0f}."
            )
        return f"{share}. Reshuffles along the same line, {reshuffled:,.0f}."

    yield f"Single-peaked along it: {beside(fit.voters, fit.best, fit.reshuffled)}"
    if fit.width > 1:
        merged = beside(fit.merged, fit.best_merged, fit.reshuffled_merged)
        yield f"With each outermost group as one (width {fit.width:,}): {merged}"


def _structure(args: argparse.Namespace) -> Iterable[str]:
    election = _read(args).election
    kind = _kind(args, election)
    structure = find_clones(election, kind, args.limit, args.time_limit)
    if args.sort == "striking":
        structure = replace(structure, clones=most_striking_first(election, kind, structure.clones))
    if args.json:
        return [json.dumps(records.of_structure(election, kind, structure), indent=1)]
    return [
        headline(election, kind, structure),
        *_settings(election, kind, found_nothing=structure.complete and not structure.clones),
        *_clone_lines(election, kind, structure.clones),
        *(
            []
            if structure.complete
            else [f"The list is cut. Raise {'--time-limit' if structure.timed_out else '--limit'} for more."]
        ),
        *_notes(election),
    ]


def _partition(args: argparse.Namespace) -> Iterable[str]:
    election = _read(args).election
    kind = _kind(args, election)
    partition = find_partition(
        election, kind, args.t, args.method, args.time_limit, decide_only=args.decide_only
    )
    clones = [group for group in partition.groups if len(group.members) > 1]
    reshuffled = None
    if clones and not args.decide_only:
        reshuffled = reshuffled_groups(election, kind, min(_SECONDS_FOR_RESHUFFLES, args.time_limit / 2))
    if args.json:
        return [json.dumps(records.of_partition(election, kind, partition, reshuffled), indent=1)]
    alone = [group.members[0] for group in partition.groups[len(clones) :]]
    sets, shared = [clone.members for clone in clones], partition.num_voters
    return [
        *dict.fromkeys(
            [
                partition_headline(election, kind, partition, reshuffled),
                sentences.partition_headline(election, partition),
            ]
        ),
        *([sentences.bound_answer(partition)] if args.t else []),
        *_settings(election, kind, found_nothing=partition.optimal and not clones),
        *([verdict(election, kind, sets, reshuffled)[1]] if reshuffled else []),
        *([f"Every clone is accepted by {sentences.share_of_voters(election, shared)}."] if shared else []),
        *filter(None, [segment_words.subelection(election, partition) if clones else ""]),
        *_clone_lines(election, kind, clones),
        *([f"Alone: {listed(alone, len(alone))}."] if alone else []),
        *_notes(election),
    ]


def _settings(election: Election, kind: Kind, found_nothing: bool) -> list[str]:
    def flags(kind: Kind) -> str:
        given = (f"{'-' if len(name) == 1 else '--'}{name} {value}" for name, value in kind.stated.items())
        return " ".join([f"--kind {kind.name}", *given])

    nearest = nearest_with_clones(election, kind) if found_nothing else None
    hint = [f"The nearest setting that finds a clone: {flags(nearest)}"] if nearest else []
    return [f"{sentences.rule(election, kind)} ({flags(kind)})", *hint]


def _clone_lines(election: Election, kind: Kind, clones: Sequence[Clone]) -> Iterable[str]:
    compared = compare(election, kind, (clone.members for clone in clones))
    for rank, (clone, found) in enumerate(zip(clones, compared, strict=True), 1):
        shares = dict.fromkeys(
            [sentences.evidence(election, kind, clone), words.among_rankers(election, found)]
        )
        support = f"{', '.join(filter(None, shares))} ({words.against_standing(found)})"
        cohesion = verdicts.cohesion_in_brief(found)
        yield _line(election, rank, f"{support[0].upper()}{support[1:]}. Kept {cohesion}.", found)


def _line(election: Election, rank: int, evidence: str, found: GroupCheck) -> str:
    name, budget = " + ".join(found.members), sentences.budget(election, found.members)
    return f"{rank:3}. {name} ({verdicts.verdict(election, found)}). {evidence} {budget}".rstrip()


def _notes(election: Election) -> list[str]:
    return [f"Note: {note}" for note in election.notes]
