"""Real elections from the Gapminder table that ships with Plotly: each year ranks the countries."""

from clones.election import About, Election
from clones.errors import InputError
from clones.words import Noun

MEASURES = {"income": ("gdpPercap", "income per person"), "life expectancy": ("lifeExp", "life expectancy")}
REGIONS = ("Africa", "Americas", "Asia", "Europe", "World")
CREDIT = "Data from Gapminder (gapminder.org, CC BY 4.0), every fifth year from 1952 to 2007."


def gapminder(region: str = "Europe", by: str = "income") -> Election:
    """The countries of a region, ranked from highest to lowest in each of 12 years.

    Parameters
    ----------
    region : {"Africa", "Americas", "Asia", "Europe", "World"}, default="Europe"
    by : {"income", "life expectancy"}, default="income"
        What the countries are ranked by.

    Returns
    -------
    Election

    Examples
    --------
    >>> gapminder("Europe", "income").ballots[-1].tiers[0]
    ('Norway',)
    """
    from plotly.data import gapminder as load_table

    if region not in REGIONS:
        raise InputError(f"The region must be one of {', '.join(REGIONS)}, not {region!r}.")
    if by not in MEASURES:
        raise InputError(f"Countries can be ranked by {' or '.join(MEASURES)}, not {by!r}.")
    table = load_table()
    if region != "World":
        table = table[table["continent"] == region]
    column, measure = MEASURES[by]
    ranks = table.pivot(index="year", columns="country", values=column).rank(
        axis=1, method="min", ascending=False
    )
    # The table gives both Koreas the code of the South.
    codes = dict(zip(table["country"], table["iso_alpha"], strict=True)) | {"Korea, Dem. Rep.": "PRK"}
    about = About(
        title=f"{'The ' if region in ('Americas', 'World') else ''}{region} by {measure}",
        credit=CREDIT,
        origin="induced",
        voter=Noun("year", "years"),
        candidate=Noun("country", "countries"),
        short_names=tuple(codes[country] for country in ranks.columns),
    )
    return Election.from_ranks(
        ranks.columns, ranks.to_numpy(int), labels=list(map(str, ranks.index)), about=about
    )
