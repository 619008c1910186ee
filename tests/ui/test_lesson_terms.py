"""No lesson uses a term before it is taught. Whoever adds a term to a lesson adds it here."""

import json
import re

import pytest

from clones.ui.views.learn.contents import LESSONS
from tests.ui.reading import written

# Each term is a regular expression for a whole word, under the lesson whose opening explains it.
TAUGHT = {
    "clone": ["clones?", "perfect", "intruders?"],
    "lookalikes": ["reshuffl[a-z]+", "look-alikes?"],
    "spectrum": ["spectrum", "group(s|ing)?"],
    "spoilers": ["plurality"],
    "partition": ["partitions?", "parts?(?! of)", "b"],
    "approvals": ["approvals?", "overlap"],
    "approximate": ["approximate", "q"],
    "subelection": ["subelections?", "w"],
    "same-voters": ["independent"],
    "hybrid": ["hybrid"],
    "reductions": ["reductions?", "dumm(y|ies)", "vert(ex|ices)", "edges?"],
}
NEVER_TAUGHT = ["cohesion", "segments?", "traits?", "backers?", "axis"]
# The other positions of each lesson's control. A slider's stops are found from the lesson itself.
OTHER_CHOICES = {
    "clone": [{"fruits": "Lemon-Lime"}, {"fruits": "Lemon-Lime-Orange"}],
    "lookalikes": [{"ballots": "reshuffled"}],
    "spoilers": [{"walks": "hill"}],
    "approvals": [{"counting": "overlap"}],
    "neighbours": [{"whose": "district"}],
    "same-voters": [{"supporters": "subelection"}],
    "hybrid": [{"forgive": "intruder"}, {"forgive": "ballots"}],
}
_FIGURE_TEXTS = ("text", "hovertext", "name")


def uses(term, words):
    return re.search(rf".{{0,40}}(?<![\w'-]){term}(?![\w-]).{{0,40}}", words, re.IGNORECASE)


def without_markup(html):
    return re.sub(r"<(style|script)>.*?</\1>|<[^>]+>", " ", html, flags=re.DOTALL)


def strings_in(data, under=None, key=None):
    """All the strings in nested data, or only those under certain keys."""
    if isinstance(data, dict):
        return [found for name, value in data.items() for found in strings_in(value, under, name)]
    if isinstance(data, list | tuple):
        return [found for value in data for found in strings_in(value, under, key)]
    return [data] if isinstance(data, str) and (under is None or key in under) else []


def answers_of(app):
    """Each board's election, with its answer at every stop of its slider."""
    visit = app.session_state["visit"]
    for name, shown in visit.boards.items():
        provider = visit.providers[name]
        yield shown.election, shown.answer
        for stop in provider.slider.stops if provider.slider else ():
            yield shown.election, provider.answer_at(shown.election, stop, 60)


def own_words(app):
    """All but the buttons, which name other lessons and pages, and the heatmaps."""
    main, visit = app.main, app.session_state["visit"]
    words = [without_markup(written(app))]
    words += [element.value for element in (*main.markdown, *main.caption, *main.info)]
    words += [table.value.to_csv() for table in main.table]
    for control in (*main.radio, *main.selectbox, *main.slider):
        words += [control.label, *getattr(control, "options", ())]
    words += strings_in([vars(provider.slider) for provider in visit.providers.values() if provider.slider])
    words += strings_in([answer.plain() for _, answer in answers_of(app)])
    figures = [json.loads(figure.to_json()) for figure in visit.figures.values()]
    return words + [without_markup(found) for found in strings_in(figures, _FIGURE_TEXTS)]


def heatmap_words(app):
    """Their keys, legends and titles, and what they say to the pointer."""
    scenes = (picture.scene(election) for election, answer in answers_of(app) for picture in answer.pictures)
    return strings_in([scene.plain() for scene in scenes])


@pytest.mark.parametrize("words_of", [own_words, heatmap_words])
@pytest.mark.parametrize("lesson", LESSONS)
def test_a_lesson_uses_no_term_that_is_yet_to_be_taught(open_page, lesson, words_of):
    later = list(LESSONS)[list(LESSONS).index(lesson) + 1 :]
    untaught = [term for name in later for term in TAUGHT.get(name, ())] + NEVER_TAUGHT
    pages = [open_page("Learn", lesson=lesson, **link) for link in [{}, *OTHER_CHOICES.get(lesson, ())]]
    words = "\n".join(dict.fromkeys(found for app in pages for found in words_of(app)))
    assert [use[0] for term in untaught if (use := uses(term, words))] == []


@pytest.mark.parametrize("lesson", TAUGHT)
def test_a_lesson_opens_with_the_terms_that_it_teaches(open_page, lesson):
    bodies = (html.proto.body for html in open_page("Learn", lesson=lesson).get("html"))
    opening = without_markup(next(body for body in bodies if '<h1 class="answer">' in body))
    assert [term for term in TAUGHT[lesson] if not uses(term, opening)] == []
