"""The experiments on one set: withdrawing all its members but one, or adding a copy."""

from collections.abc import Sequence
from functools import partial

import streamlit as st

from clones.analysis import sentences
from clones.analysis.spoilers import experiments
from clones.analysis.spoilers.answer import CLONE_PROOF, Outcome, changes_among
from clones.analysis.spoilers.experiments import Addition, Experiment, Withdrawal
from clones.analysis.spoilers.shares_figure import shares
from clones.counting import tallies
from clones.errors import InputError
from clones.kinds import Kind
from clones.sharing import records
from clones.sharing.report import Result
from clones.ui import controls, links, pictures, progress, text, widgets
from clones.ui.sources import from_sample
from clones.ui.views.spoilers import counts, setting
from clones.ui.visit import Visit

_EXAMPLE = "club-outing"
_MOST_OFFERED = 100
_MOST_INTRUDERS = 10


def _candidate_control(visit: Visit, label: str, parameter: str, names: Sequence[str]) -> str:
    """One of `names`: at first, the one with the most first choices."""
    election = visit.election
    number = links.page_setting(visit, parameter, links.between(1, election.num_candidates), 0)
    name = election.candidates[number - 1]
    if not number or name not in names:
        name = max(names, key=tallies.first_choices_by_name(election).__getitem__)

    def store(chosen: str) -> None:
        links.store_page_setting(visit, parameter, links.written(election.indices([chosen])))

    widgets.choice(st.selectbox, label, names, name, store)
    return name


def withdrawal_controls(visit: Visit, kind: Kind) -> Withdrawal | None:
    election, votes = visit.election, tallies.first_choices_by_name(visit.election)
    found = visit.searches.clones(election, kind).best
    # Clones that nobody puts first seldom spoil anything, so the popular ones lead.
    offered = sorted(
        (clone.members for clone in found.clones[:_MOST_OFFERED]),
        key=lambda c: -sum(map(votes.__getitem__, c)),
    )
    picked = election.names(sorted(election.indices(visit.picked or ())))
    if len(picked) > 1 and picked not in offered:
        offered.insert(0, picked)
    if not offered:
        return None
    members = picked if picked in offered else offered[0]
    left, right = st.columns([3, 2])
    with left:
        labels = {clone: sentences.joined(clone, 6) for clone in offered}
        if len(set(labels.values())) < len(labels):  # Shortened names can agree.
            labels = {clone: f"{label} ({n})" for n, (clone, label) in enumerate(labels.items(), 1)}
        widgets.choice(st.selectbox, "Clone", offered, members, visit.pick, format_func=labels.get)
    with right:
        return Withdrawal(members, _candidate_control(visit, "Keep only", "keep", members))


def own_pick_control(visit: Visit) -> None:
    picked = [name for name in visit.election.candidates if name in (visit.picked or ())]
    st.multiselect(
        "Or choose the members yourself",
        visit.election.candidates,
        picked,
        placeholder="clones or not",
        **widgets.bound("spoilers-pick", picked, visit.pick, version=visit.election.fingerprint),
    )


def addition_controls(visit: Visit) -> Addition:
    election = visit.election
    ahead = links.page_setting(visit, "prefer-copy", links.between(0, 100), 50)
    most = min(_MOST_INTRUDERS, election.num_candidates - 1)
    gap = links.page_setting(visit, "copy-gap", links.between(0, most), 0)
    store = partial(partial, links.store_page_setting, visit)
    left, middle, right = st.columns(3, gap="medium")
    with left:
        name = _candidate_control(visit, "Add a copy of", "copy", election.candidates)
    with middle:
        help = "The others rank it below the original."
        widgets.number(
            "Voters who prefer the copy", ahead, 0, 100, store("prefer-copy"), format="%d%%", help=help
        )
    with right:
        help = (
            "At 0 the copy is next to the original. A voter who ties the original with others, or "
            "leaves it unranked, does the same with the copy."
        )
        widgets.number("Intruders between them (q)", gap, 0, most, store("copy-gap"), help=help)
    return Addition(name, ahead / 100, gap)


def _without_a_clone(visit: Visit) -> None:
    lead = f"{visit.title}. {sentences.rule(visit.election, visit.kind)}"
    text.answer("No clone was found at this setting, so there is none to take apart", lead)
    controls.way_out(visit)
    st.button("Add a clone instead", on_click=links.store_page_setting, args=(visit, "experiment", "add"))


def answer(visit: Visit, change: Withdrawal | Addition | None) -> tuple[Experiment, Sequence[Outcome]] | None:
    """Count, and say what came of it. None if there is no experiment to make."""
    election = visit.election
    if change is None:
        _without_a_clone(visit)
        return None
    try:
        experiment = change.on(election)
    except InputError as error:
        text.answer("With a copy, this election would be too large", str(error))
        return None
    search = visit.searches.ask(
        election, partial(experiments.run, election, change), _all_decided, _decided_first
    )
    outcomes = search.best
    headline, lead = experiments.story(experiment, outcomes)
    headline = setting.headline_for(visit, 1, headline)
    visit.result = Result(
        "spoilers",
        headline,
        f"{visit.title}. {lead} {experiments.guarantee_here(experiment, outcomes)}",
        partial(records.outcome_rows, outcomes),
        partial(records.of_experiment, election, change, outcomes),
        _code(change, experiment.members),
    )
    text.answer(headline, f"{visit.title}. {lead}")
    setting.differences(visit, 1)
    progress.show(search)
    return experiment, outcomes


def _all_decided(outcomes: tuple[Outcome, ...]) -> bool:
    return all(outcome.effect != "undecided" for outcome in outcomes)


def _decided_first(earlier: tuple[Outcome, ...], later: tuple[Outcome, ...]) -> tuple[Outcome, ...]:
    return tuple(new if old.effect == "undecided" else old for old, new in zip(earlier, later, strict=True))


def _code(change: Withdrawal | Addition, members: Sequence[str]) -> str:
    if isinstance(change, Withdrawal):
        elections = f"e, spoilers.keep_one(e, members, {change.keep!r})"
    else:
        options = f"ahead={change.ahead}, intruders={change.intruders}"
        elections = f"spoilers.add_clone(e, {change.name!r}, {options}), e"
    return (
        f"from clones.analysis import spoilers\nmembers = {list(members)!r}\n"
        f"with_clones, with_one = {elections}\n"
        "outcomes = spoilers.compare(with_clones, with_one, members)\nprint(*outcomes, sep='\\n')"
    )


def before_and_after(visit: Visit, experiment: Experiment, outcomes: Sequence[Outcome]) -> None:
    together, alone = experiment.stages
    stages = {together: experiment.with_clones, alone: experiment.with_one}
    if experiment.is_addition:
        stages = dict(reversed(stages.items()))
    changes = changes_among(outcomes)
    counts.picture(visit, (changes or outcomes)[0], stages, experiment.members)
    rows = []
    for outcome in outcomes:
        stress = "**{}**" if outcome.effect not in ("nothing", "undecided") else "{}"
        winners = {together: outcome.with_clones, alone: outcome.with_one}
        has_guarantee = outcome.rule in (*CLONE_PROOF, "Ranked pairs")
        row = {"Rule": f"{outcome.rule}\u00a0†" if has_guarantee else outcome.rule}
        for stage in stages:
            names = text.literal(experiments.winners_in_words(experiment.with_clones, winners[stage]))
            row[text.literal(stage)] = stress.format(names)
        effect = stress.format(experiments.effect_in_words(outcome))
        rows.append(row | {"What the clones did": f":{counts.EFFECT_COLOURS[outcome.effect]}[{effect}]"})
    counts.rule_table(rows, [outcome.rule for outcome in changes])
    text.aside(f"† {experiments.GUARANTEE}")
    text.aside(experiments.guarantee_here(experiment, outcomes))
    with st.container():
        if visit.source.sample != _EXAMPLE and all(outcome.effect == "nothing" for outcome in outcomes):
            st.button("See an election that clones do spoil", on_click=_open_example, args=(visit,))
    if fold := text.fold("Borda's points, and where the votes go in an instant runoff"):
        with fold:
            text.answer("Under Borda, each extra clone is a point for everyone ranked above it", level=2)
            pictures.show(shares(stages, experiment.members, "Borda"), "borda", "fitted")
            counts.runoff(visit, experiment.with_clones, [experiment.members])


def _open_example(visit: Visit) -> None:
    visit.open(from_sample(_EXAMPLE))
    links.store_page_setting(visit, "experiment", "keep")
