"""The published findings, each as a headline and the sentences under it."""

from clones.survey.findings import COMPLETE, WARDS, Findings, Rate
from clones.words import percent


def _share(rate: Rate) -> str:
    return percent(rate.share)


def shapes(findings: Findings) -> tuple[str, str]:
    wards, others = (findings.bodies[name] for name in (WARDS, "preflib-votes"))
    by_luck = max(body.lookalikes.other.share for body in findings.bodies.values())
    return (
        "Most real votes have groups; sports and charts mostly have a spectrum",
        f"{_share(wards.lookalikes.real)} of Scottish council wards have look-alike groups, and "
        f"{_share(others.lookalikes.real)} of other votes. In reshuffles the same search finds some in "
        f"{percent(by_luck)} at most. Of the groups in half of a ward's voters, the other half gives "
        f"{_share(wards.halves['repeated'])} again.",
    )


def kinds(findings: Findings) -> tuple[str, str]:
    clones = findings.bodies[COMPLETE].clones
    perfect, half = clones["perfect"], clones["independent"]
    return (
        "Most clones would be there by popularity alone",
        (
            f"Among sports rankings and charts, {_share(perfect.real)} have a perfect clone, and so do"
            f" {_share(perfect.other)} of their reshuffles. For one that half of the voters recognize, it is"
            f" {_share(half.real)} and {_share(half.other)}."
        ),
    )


def seats(findings: Findings) -> tuple[str, str]:
    lost, won, loyal, at_risk = (
        findings.slates[f"slates_{what}"]
        for what in ("lost_seat", "won_seat", "lost_if_loyal", "two_unelected")
    )
    return (
        "Scottish parties hardly ever lost a seat by running too many",
        f"Of {lost.total:,} party slates, {won.hits:,} won a seat by running this many. A lost seat "
        f"needs two losers, which only {at_risk.hits:,} had. Without their weakest member, "
        f"{lost.hits or 'none'} of those would gain a seat; {loyal.hits or 'none'} would if all that "
        "member's votes stayed in the party.",
    )


def single_peaked(findings: Findings) -> tuple[str, str]:
    wards = findings.bodies[WARDS].peaked
    return (
        "Look-alikes bring elections hardly nearer to single-peaked than random sets do",
        "A single-peaked voter fits a line of the candidates: they like those less and less on either side "
        "of a favourite. "
        f"In Scottish wards {_share(wards['as_cast'].real)} of the voters fit one line. With each look-alike "
        f"group as one candidate it is {_share(wards['real'].real)}, and with random sets of the same sizes "
        f"{_share(wards['real'].other)}.",
    )


def budgets(findings: Findings) -> tuple[str, str]:
    funded = findings.funded_twice
    return (
        "Look-alike projects are funded together about as often as any others",
        f"{_share(funded.real)} of the groups had two or more members funded, against {_share(funded.other)} "
        "of other sets as large and as popular.",
    )
