"""The Share menu: a link, pictures, data files, a report and Python for whatever the page shows."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from urllib.parse import urlencode

import streamlit as st

from clones.formats import to_csv
from clones.sharing import report
from clones.ui import deleted_polls, downloads, links, pictures, publishing, reports, text
from clones.ui.components import component
from clones.ui.sources import INCOMPLETE, MODELS, Selection, Source
from clones.ui.visit import Visit

_SAVED = "# the election, saved as CSV"


def menu(visit: Visit) -> None:
    popover = st.popover("Share", icon=":material/share:", key="share menu", on_change="rerun")
    if popover.open:
        with popover, st.container(width=520):
            _link(visit)
            publishing.pictures(visit)
            if visit.result:
                _files(visit, visit.result)
            if visit.source.ballots_of:
                deleted_polls.watch(visit.source.ballots_of)


def _link(visit: Visit) -> None:
    if visit.ballot_address:
        component("share")(key="share-link", data={"address": visit.ballot_address})
        text.aside("It opens this poll's ballot.")
        return
    parameters = links.parameters_of(visit, with_election=True)
    component("share")(key="share-link", data={"query": urlencode(parameters)})
    if parameters.get("election") == links.NOT_IN_LINK:
        st.warning(
            "This election is too large for a link, so the link cannot open it. Send its file instead."
        )
    elif visit.source.poll:
        text.aside("It opens this poll's ballots, for as long as its host shares them.")
    elif visit.source.is_own and visit.selection.only:
        text.aside(
            "The chosen voters' ballots are packed inside this link, for anyone who has it to read. "
            "It does not say how they were chosen."
        )
    elif visit.source.is_own:
        text.aside("Your election is packed inside this link: anyone who has the link can read its ballots.")
    else:
        text.aside("It opens this page with this election and these settings.")


def _files(visit: Visit, result: report.Result) -> None:
    code = python_for(visit, result)
    files: dict[str, tuple[Callable[[], str], str, str]] = {
        "Report (HTML)": (_report(visit, result), "html", "text/html"),
        "Results (CSV)": (partial(report.to_csv, result), "csv", "text/csv"),
        "Results (JSON)": (partial(report.to_json, result), "json", "application/json"),
    }
    with st.container(horizontal=True):
        for label, (make, extension, mime) in files.items():
            downloads.button(visit, label, make, f"{result.name}.{extension}", mime)
    if result.is_about_open_election:
        text.aside("The report is one file with a slider, for slides or a course page. It shows the ballots.")
    st.caption("The same in Python:")
    st.code(code, wrap_lines=True)
    if _SAVED in code:
        downloads.button(visit, "election.csv", partial(to_csv, visit.to_save), "election.csv", "text/csv")


def _report(visit: Visit, result: report.Result) -> Callable[[], str]:
    """The page as it is now. The file is made only when it is asked for."""
    figures, boards = list(visit.figures.values()), list(visit.boards.values())
    # A report shows ballots, so its Python must not say whose they are.
    code = python_for(visit, result, may_name_segments=False)
    if visit.selection.only and result.is_about_open_election:
        result = replace(result, lead=f"{visit.who_is_counted}. {result.lead}")
    page = partial(report.to_html, result, figures, code, dark=pictures.is_dark(), boards=boards)
    if not result.is_about_open_election:
        return page
    shown = visit.election, visit.kind, visit.title, result.partition
    return lambda: page(reports.explorer(*shown))


def python_for(visit: Visit, result: report.Result, may_name_segments: bool = True) -> str:
    needs_traits = may_name_segments if visit.selection.only else result.needs_voter_traits
    can_filter = needs_traits and (visit.source.file or not visit.source.is_own)
    election_code = _filtered_code if can_filter else _election_code
    opening = election_code(visit).split("\n") if result.is_about_open_election else []
    lines = ["import clones", *opening, *result.code.split("\n")]
    imports = [line for line in lines if line.startswith(("import ", "from "))]
    return "\n".join([*dict.fromkeys(imports), "", *(line for line in lines if line not in imports)])


def _election_code(visit: Visit) -> str:
    """Python that makes the open election as `e`."""
    if visit.source.is_own or visit.selection != Selection():
        blanks = ', blanks="unknown"' if visit.election.about.blanks == "unknown" else ""
        return f'e = clones.read("election.csv"{blanks})  {_SAVED}'
    code = _source_code(visit.source)
    return f'{code}\ne = clones.reshape.with_blanks(e, "{visit.blanks}")' if visit.blanks else code


def _filtered_code(visit: Visit) -> str:
    """The same from the source, since a saved election has no traits to filter by."""
    source, selection = visit.source, visit.selection
    if source.file:
        name, options = source.file
        arguments = ", ".join([repr(name), *(f"{key}={value!r}" for key, value in options.items())])
        opening = f"e = clones.read({arguments})"
        if source.same_as:
            known = f"real_votes.as_published(e, real_votes.named({source.same_as!r}))"
            opening = f"from clones import real_votes\n{opening}\ne = {known}"
    else:
        opening = _source_code(source)
    calls = []
    if selection.without_ballots:
        calls.append(f"leave_out_voters(e, {list(selection.without_ballots)})")
    if selection.without_candidates:
        calls.append(f"leave_out_candidates(e, {list(source.election.names(selection.without_candidates))})")
    if selection.incomplete != Selection().incomplete:
        calls.append(f"{INCOMPLETE[selection.incomplete][1].__name__}(e)")
    calls += [f"only_voters(e, {trait!r}, {list(values)})" for trait, values in selection.only]
    if visit.blanks:
        calls.append(f"with_blanks(e, {visit.blanks!r})")
    return "\n".join([opening, *(f"e = clones.reshape.{call}" for call in calls)])


def _source_code(source: Source) -> str:
    """Python that makes a real vote, a sample or a generated election as `e`."""
    if source.real:
        option = ', at_overvote="skip"' if source.election.about.at_overvote == "skip" else ""
        return f"from clones import real_votes\ne = real_votes.fetch({source.real!r}{option})"
    if source.model is None:
        return f"from clones import generate\ne = generate.samples()[{source.sample!r}].election"
    make = MODELS[source.model].make
    function, leading = (make.func, make.args) if isinstance(make, partial) else (make, ())
    arguments = ", ".join([*map(repr, leading), *(f"{key}={value!r}" for key, value in source.dials.items())])
    call = f"generate.{function.__name__}({arguments}){'.election' if source.planted else ''}"
    return f"from clones import generate\ne = {call}"
