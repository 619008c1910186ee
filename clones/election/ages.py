"""Ages and years of birth in bands, since an exact age goes a long way to identify a voter."""

import re

_AGE = re.compile(r"(?:voter|respondent|your|what is your)?[\W_]*(?:age|wiek|alter|[âa]ge|edad)\b.*", re.I)
_AGE_QUESTION = re.compile(r"how old\b|\bage\W*$", re.I)
_BIRTH = re.compile(r"birth|\bborn\b|\byob\b", re.I)
_NUMBER = re.compile(r"-?\d{1,9}(?:[.,]\d+)?")
_BANDS = {17: "17 or younger", 29: "18 to 29", 44: "30 to 44", 59: "45 to 59", 110: "60 or older"}
_BIRTH_YEARS = range(1900, 2100)


def are_ages(trait: str, values: list[str]) -> bool:
    """Does a trait hold ages or years of birth? Under "age group", the numbers 1 to 5 are codes instead."""
    words = trait.replace("_", " ")
    if not (_AGE.fullmatch(words) or _AGE_QUESTION.search(words) or _BIRTH.search(words)):
        return False
    return any(12 < number < _BIRTH_YEARS.stop for number in map(_number, values) if number is not None)


def in_bands(values: list[str]) -> list[str]:
    """The band of each value, or "" for a number that no voter's age can be. Words stay as they are.

    Years of birth go by decade, because the year of the vote is seldom known. A few years among ages are
    slips, and so are a few ages among years.

    >>> in_bands(["29", "30", "0", "1984", "over 65"])
    ['18 to 29', '30 to 44', '', '', 'over 65']
    >>> in_bands(["1984", "1990"])
    ['born 1980 to 1989', 'born 1990 to 1999']
    """
    numbers = list(map(_number, values))
    years = sum(number in _BIRTH_YEARS for number in numbers if number is not None)
    ages = sum(0 < number <= max(_BANDS) for number in numbers if number is not None)
    band = _decade if years > ages else _band
    return [value if number is None else band(number) for value, number in zip(values, numbers, strict=True)]


def _number(value: str) -> int | None:
    return int(float(value.replace(",", "."))) if _NUMBER.fullmatch(value) else None


def _band(age: int) -> str:
    return next((band for oldest, band in _BANDS.items() if 0 < age <= oldest), "")


def _decade(year: int) -> str:
    return f"born {year // 10}0 to {year // 10}9" if year in _BIRTH_YEARS else ""
