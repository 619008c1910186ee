"""The Clones page's heatmap of every pair."""

import streamlit as st

from clones.analysis.lookalikes import words
from clones.analysis.pairs import digest as pair_digest
from clones.analysis.pairs.digest import PairDigest
from clones.analysis.pairs.figure import MOST_NAMED, pair_heatmap, pair_overview
from clones.analysis.pairs.table import Pair
from clones.kinds import Perfect
from clones.lookalikes import compare
from clones.sharing import records
from clones.sharing.report import Result
from clones.ui import links, pictures, text, widgets
from clones.ui.views import clone_list, clone_views
from clones.ui.visit import Visit

_MEASURES = {"share": "Side by side", "average": "Average intruders", "worst": "Most intruders"}
_CLOSE_UP = 30
_MOST_FITTED, _MOST_NARROW = 4, 12  # Candidates. More would be too small to read in that room on a phone.


def show(visit: Visit) -> None:
    election = visit.election
    found = clone_views.worked_out(visit, "Comparing every pair", pair_digest.digest)
    if found is None:
        return
    dark, above = pictures.is_dark(), st.container()
    with st.container(horizontal=True, vertical_alignment="center"):
        measure = (
            "share"
            if not election.ballot_type.has_places
            else clone_views.buttons(visit, "Measure", "pair-measure", _MEASURES)
        )
        closest = found.closest[measure]
        centre = _centre(visit, found, closest[0]) if len(found.order) > MOST_NAMED else None
    with above:
        _answer(visit, found, measure)
    m = election.num_candidates
    room: pictures.Room = "wide" if m > _MOST_NARROW else "narrow" if m > _MOST_FITTED else "fitted"
    start, table = (0, found.overview) if centre is None else found.around(election, centre, _CLOSE_UP)
    pictures.show(pair_heatmap(election, table, measure, dark=dark), "pairs", room)
    if centre is not None:
        frame = range(start, start + _CLOSE_UP)
        pictures.show(
            pair_overview(election, found.overview, measure, len(found.order), frame, dark), "all-pairs"
        )
    if closest:
        _table(visit, closest)


def _centre(visit: Visit, found: PairDigest, best: Pair) -> str:
    election = visit.election
    number = links.page_setting(visit, "pair-centre", links.between(1, election.num_candidates), None)
    chosen = election.candidates[number - 1] if number else None
    centre = chosen if chosen is not None and chosen in found.order else best.first

    def store(name: str) -> None:
        links.store_page_setting(visit, "pair-centre", links.written(election.indices([name])))

    st.markdown(f"Close-up of {_CLOSE_UP} around", width="content")
    names = sorted(found.order)
    widgets.choice(
        st.selectbox, "Close-up around", names, centre, store, label_visibility="collapsed", width=260
    )
    return centre


def _answer(visit: Visit, found: PairDigest, measure: str) -> None:
    election, closest, m = visit.election, found.closest[measure], len(found.order)
    about = election.about
    leading = [pair_digest.leading_pair(election, closest)] if closest else []
    best = compare(election, Perfect(2), [pair[:2] for pair in leading])
    lead = [
        f"{visit.title}.",
        *(
            pair_digest.evidence(election, pair, measure)
            for pair in leading
            if pair.side_by_side or measure != "share"
        ),
        "An intruder is ranked between the two, or tied with one." if measure != "share" else "",
        *(words.beside_popularity(election, found) for found in best if measure == "share" and found.support),
        pair_digest.passed_over(election, closest),
        "The picture shows closeness, whatever its cause: two favourites are close too.",
    ]
    if m < election.num_candidates:
        lead.append(f"Only the {about.candidate.count(m)} with the best average place are compared.")
    limit = "" if found.is_whole else f", limit={pair_digest.MOST_LISTED}"

    def rows() -> list[records.Record]:
        return records.pair_rows(election, found.exported(measure))

    visit.result = Result(
        "pairs",
        pair_digest.headline(election, closest, measure),
        " ".join(filter(None, lead)),
        rows,
        lambda: records.record(
            "pairs", election, measure=measure, order=list(found.order), complete=found.is_whole, pairs=rows()
        ),
        "from clones.analysis.pairs import pair_table\nfrom clones.figures import pair_heatmap\n"
        f"table = pair_table(e)\nclosest = table.closest({measure!r}{limit})\n"
        f"pair_heatmap(e, table, {measure!r}).show()",
    )
    text.answer(visit.result.headline, visit.result.lead)


def _table(visit: Visit, closest: list[Pair]) -> None:
    sets = [(pair.first, pair.second) for pair in closest]
    compared = compare(visit.election, Perfect(2), sets)
    is_cut = len(closest) == pair_digest.MOST_LISTED
    text.answer(f"The {len(closest):,} closest pairs" if is_cut else "Every pair, closest first", level=2)
    names = {"Pair": list(map(" + ".join, sets))}
    if not visit.election.ballot_type.has_places:
        columns = {**names, **clone_list.approval_columns(visit.election, compared)}
        config = clone_list.approval_config() | {"Pair": st.column_config.TextColumn(width=420)}
        clone_views.table_of_sets(
            visit, "pairs", columns, sets, config | clone_list.verdict_config(visit.election)
        )
        return
    columns = {
        **names,
        **{label: [getattr(pair, measure) for pair in closest] for measure, label in _MEASURES.items()},
        "Expected": [found.expected / visit.election.num_voters for found in compared],
        **clone_list.verdict_columns(visit.election, compared),
    }
    config = {
        "Expected": st.column_config.NumberColumn(
            format="percent", help="The share side by side in reshuffled ballots, which keep only popularity."
        ),
        _MEASURES["share"]: st.column_config.ProgressColumn(format="percent", max_value=1),
        _MEASURES["average"]: st.column_config.NumberColumn(format="%.2f"),
    }
    clone_views.table_of_sets(
        visit, "pairs", columns, sets, config | clone_list.verdict_config(visit.election)
    )
