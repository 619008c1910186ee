"""The sidebar: which election is open, and what makes a clone."""

from functools import partial

import streamlit as st

from clones import generate, real_votes
from clones.analysis import sentences
from clones.analysis.sentences import HELP, LABELS
from clones.analysis.settings.suggest import nearest_with_clones
from clones.analysis.slider import sliding_parameter
from clones.kinds import READINGS, SHARE_STEPS, Kind, kinds_for
from clones.ui import text, voter_filter, widgets
from clones.ui.sources import Selection, from_sample
from clones.ui.views import opening
from clones.ui.visit import Visit
from clones.words import listed, percent, shortened

_EVERY_SIZE_UP_TO = 30
_VOTER_STEPS = 200
_PAPER = "https://arxiv.org/abs/2509.11261"


def election_picker(visit: Visit) -> None:
    source = visit.source
    own = {} if source.sample or source.real else {"open": source}
    own |= {f"earlier {number}": earlier for number, earlier in enumerate(visit.put_aside, 1)}
    titles = {
        key: shortened(one.title, 60) + ("" if key == "open" else f" ({key})") for key, one in own.items()
    }
    titles |= {
        name: one.title for name, one in generate.samples().items() if one.is_listed or name == source.sample
    }
    titles |= {f"real {name}": vote.title for name, vote in real_votes.catalogue().items()}
    if (
        list(titles.values()).count(titles.get("open", "")) > 1
    ):  # An upload can be one of the gallery's files.
        titles["open"] += " (yours)"

    def chosen(key: str) -> None:
        if not key.startswith("real "):
            visit.open(own.get(key) or from_sample(key))
        elif problem := opening.open_real_vote(visit, key.removeprefix("real ")):
            visit.messages.append(problem)

    shown = source.sample or (f"real {source.real}" if source.real else "open")
    widgets.choice(st.selectbox, "Election", list(titles), shown, chosen, format_func=titles.get)
    voter_filter.control(visit)
    if visit.selection != Selection():
        text.aside(f"What is left: {sentences.size_of(visit.election)}.")
        st.button("Back to the original", icon=":material/undo:", on_click=visit.select, args=(Selection(),))


def kind_controls(visit: Visit, has_board: bool = False) -> Kind:
    """Draw the choice among the kinds of clone, and a slider for each parameter of the chosen kind.

    With `has_board`, the main parameter is left out, because its slider is drawn with the page's answer.
    """
    kind, kinds = visit.kind, kinds_for(visit.election)
    plain_names = {name: each.caption_for(visit.election).capitalize() for name, each in kinds.items()}
    widgets.choice(
        st.radio,
        "What makes a clone?",
        list(kinds),
        kind.name,
        visit.setter("kind"),
        format_func=plain_names.get,
        captions=[each.known_as() for each in kinds.values()],
    )
    for name in LABELS:
        if kind.takes(name) and not (has_board and name == sliding_parameter(kind)):
            parameter_slider(visit, name, kind.settings[name])
    letters = [name for name in LABELS if kind.takes(name) and len(name) == 1]
    said = "letters {} name the settings" if len(letters) > 1 else "letter {} names the setting"
    st.caption(f"The {said.format(listed(letters))}, as in [the paper on these clones]({_PAPER}).")
    return kind


def parameter_slider(visit: Visit, name: str, value: float) -> None:
    least, most = visit.ranges[name]
    if steps := _uneven_steps(name, most, visit.election.ballot_type.has_places):
        # A value between the steps stays on offer, since new options would replace the slider in mid-move.
        extra = st.session_state.setdefault("between steps", {})
        if value not in steps:
            extra[name] = value
        options = sorted({*steps, min(most, extra.get(name, most))})
        label = (
            (lambda w: f"{w:,} ({percent(w / most)})") if name == "w" else partial(sentences.value_of, name)
        )
        st.select_slider(
            LABELS[name],
            options,
            value,
            label,
            help=HELP[name],
            **widgets.bound(name, value, visit.setter(name), version=(most, extra.get(name))),
        )
    else:
        widgets.number(
            LABELS[name], value, least, most, visit.setter(name), help=HELP[name], format="localized"
        )


def _uneven_steps(name: str, most: int, has_places: bool) -> set[float]:
    """Return the values for an uneven slider, or an empty set if an even one will do.

    Small values matter most, and an even scale up to thousands would crowd them into a few pixels. On
    approvals nearly all voters agree on nearly every set, so there the largest values of w matter most.
    """
    steps: set[float]
    if name == "share":
        steps = {step for step in SHARE_STEPS if step >= 0.01}
    elif name == "w" and most > _VOTER_STEPS and not has_places:
        steps = {max(1, most - round(most * (step / _VOTER_STEPS) ** 2)) for step in range(_VOTER_STEPS + 1)}
    elif name == "b" and most > _EVERY_SIZE_UP_TO:
        steps = {*range(2, 13), 15, 20, 30, 50, 100, 200, 500, 1000, 2000, 5000, most - 1, most}
    elif name == "w" and most > _VOTER_STEPS:
        rounded = (float(f"{most * (step / _VOTER_STEPS) ** 2:.3g}") for step in range(_VOTER_STEPS))
        steps = {*(max(1, round(w)) for w in rounded), most // 2 + 1, most}
    else:
        return set()
    return {step for step in steps if step <= most}


def reading_control(visit: Visit) -> None:
    if reading := visit.kind.settings.get("reading"):
        widgets.choice(
            st.radio,
            "What q limits",
            READINGS,
            reading,
            visit.setter("reading"),
            format_func=str.capitalize,
            captions=["at most q intruders", "within q + b places, however small the clone"],
        )


def way_out(visit: Visit) -> None:
    """For a setting that finds nothing, offer the nearest one that finds something."""
    kind = visit.kind
    if nearest := nearest_with_clones(visit.election, kind):
        changes = [
            sentences.setting(name, value)
            for name, value in nearest.settings.items()
            if name in LABELS and kind.settings.get(name) != value
        ]
        if nearest.name != kind.name:
            changes.insert(0, f"“{nearest.caption_for(visit.election)}”")
        label = ", ".join(changes)
        with st.container(horizontal=True, vertical_alignment="center"):
            st.button(f"Try {label}", type="primary", on_click=visit.adopt, args=(nearest,))
            text.aside("It is the nearest setting that finds a clone.")
