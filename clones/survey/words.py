"""The published findings, each as a headline and the sentences under it."""

from clones.survey.columns import CHANGED, FUNDED_TWICE, SPLIT
from clones.survey.findings import Findings, Rate
from clones.words import percent


def _share(rate: Rate) -> str:
    return percent(rate.share)


def lookalikes(findings: Findings) -> tuple[str, str]:
    wards, sports = (findings.bodies[name].lookalikes for name in ("scotland-half", "preflib-all-soc"))
    by_luck = max(body.lookalikes.other.share for body in findings.bodies.values())
    return (
        "Look-alikes are common, above all in real votes",
        (
            f"{_share(wards.real)} of Scottish council wards have them, and {_share(sports.real)} of sports"
            " rankings and charts. In reshuffles of the same elections the same search finds some in"
            f" {percent(by_luck)} at most."
        ),
    )


def kinds(findings: Findings) -> tuple[str, str]:
    clones = findings.bodies["preflib-all-soc"].clones
    perfect, half = clones["perfect"], clones["independent"]
    return (
        "Most clones would be there by popularity alone",
        (
            f"Among sports rankings and charts, {_share(perfect.real)} have a perfect clone, and so do"
            f" {_share(perfect.other)} of their reshuffles. For one that half of the voters recognize, it is"
            f" {_share(half.real)} and {_share(half.other)}."
        ),
    )


def spoilers(findings: Findings) -> tuple[str, str]:
    wards = findings.bodies["scotland-half"].matched
    changed, split = wards[CHANGED["Plurality"]], wards[SPLIT["Plurality"]]
    return (
        "Under plurality look-alikes often split their vote; under other rules they seldom matter",
        (
            f"Had each Scottish ward filled one seat by plurality, {_share(split.real)} of these groups would"
            f" have lost by splitting their vote, against {_share(split.other)} of other sets as large and as"
            f" popular. Counting any change of winner, it is {_share(changed.real)} and"
            f" {_share(changed.other)}, though most of those other sets hold one member of some look-alike"
            " group."
        ),
    )


def budgets(findings: Findings) -> tuple[str, str]:
    body = findings.bodies["pabulib-sample"]
    matched = body.matched[FUNDED_TWICE]
    return (
        "Look-alike projects are funded together about as often as any others",
        (
            f"{_share(body.events[FUNDED_TWICE])} of the groups had two or more members funded. Where there"
            f" is another set as large and as popular to compare with, it is {_share(matched.real)} against"
            f" {_share(matched.other)}."
        ),
    )
