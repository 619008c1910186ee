// Reads a page as slides: each row of pictures, with the headline and the controls that come before it.
// A page can add HTML of its own with data-slide: a "picture", more "words", or something "beside" the next picture.
const CONTROLS = '[data-testid="stSlider"], [data-testid="stRadio"]';
const PIECES = `h1, h2.answer, p.verdict, [data-board], .js-plotly-plot, [data-slide], ${CONTROLS}`;

// With `hasTopic`, the page's h1 is a question or a lesson's title, and the answers are its h2s.
function slidesIn(page, { hasTopic, note }) {
  const pieces = [...page.querySelectorAll(PIECES)].filter((piece) => !piece.closest(".board") && piece.checkVisibility?.() !== false);
  const top = pieces.find((piece) => piece.matches("h1"));
  const slides = [];
  const controls = [];
  let [heading, words, beside] = [undefined, [], []];
  for (const piece of pieces) {
    if (piece.matches("h2")) heading = piece;
    else if (piece.matches(CONTROLS)) controls.push(piece);
    else if (piece.matches('.verdict, [data-slide="words"]')) words.push(piece);
    else if (piece.matches('[data-slide="beside"]')) beside.push(piece);
    else if (piece !== top && (!piece.matches("[data-board]") || piece.board.answer)) {
      const row = piece.layout && piece.closest('[data-testid="stHorizontalBlock"]');
      if (!row || row !== slides.at(-1)?.row) slides.push({ row, words, beside, controls: [...controls], pictures: [] });
      slides.at(-1).pictures.push({ source: piece, heading });
      [heading, words, beside] = [undefined, [], []];
    }
  }
  if (!slides.length) slides.push({ words, beside, controls: [], pictures: [] });
  return slides.map((slide, at) => {
    const [first] = slide.pictures;
    const isUnderTop = !first?.heading || slide.pictures.length > 1 || (!at && !hasTopic);
    const headline = first?.source.board?.answer.headline ? undefined : isUnderTop ? top : first.heading;
    return {
      ...slide,
      topic: [hasTopic && headline !== top && top?.textContent, note].filter(Boolean).join(" · "),
      headline: headline?.textContent,
      lead: leadUnder(headline),
      pictures: slide.pictures.map(({ source, heading }) => ({ source, title: isUnderTop ? heading?.textContent : "" })),
    };
  });
}

function leadUnder(heading) {
  return heading?.nextElementSibling?.matches(".lead") ? heading.nextElementSibling.textContent : "";
}

// A slide is drawn again only when one of these has changed. A board keeps itself up to date.
function contentsOf({ topic, headline, lead, words, beside, controls, pictures }) {
  const drawn = pictures.flatMap(({ source, title }) => [title, source.board ?? source.data ?? source.outerHTML]);
  return [topic, headline, lead, ...[...words, ...beside].map((piece) => piece.outerHTML), ...controls, ...drawn];
}
