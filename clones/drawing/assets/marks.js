// The marks under the slider. Its stops are evenly spaced but their values are not, so some are labelled.
const THUMB = 16;
const MARK_SIZE = 11.5;
const MARK_GAP = 18; // The least room between two labels.

// Where the middle of the thumb is at that stop.
function placeOfStop(stop, count, width) {
  return short(THUMB / 2 + ((width - THUMB) * stop) / Math.max(1, count - 1));
}

function marksUnder({ stops, scale }, width) {
  const marks = stops.map((value, stop) => {
    const text = scale > 1 ? `${Number((value * scale).toPrecision(3))}%` : value.toLocaleString("en");
    const [x, half] = [placeOfStop(stop, stops.length, width), lengthOf(text, MARK_SIZE) / 2];
    return { text, x, half, middle: Math.max(half, Math.min(width - half, x)) };
  });
  const areApart = (left, right) => right.middle - right.half - left.middle - left.half >= MARK_GAP;
  // Every so many stops are labelled, as closely as fits. The last one always is, and its neighbour may give way.
  let labelled = [];
  for (let every = 1; every <= marks.length; every++) {
    labelled = marks.filter((mark, stop) => stop === marks.length - 1 || (stop % every === 0 && (!stop || areApart(mark, marks.at(-1)))));
    if (labelled.every((mark, at) => !at || areApart(labelled[at - 1], mark))) break;
  }
  const ticks = marks.map((mark) => `M${mark.x} 0v${labelled.includes(mark) ? 5 : 2.5}`).join("");
  const labels = labelled.map(({ text, middle }) => words(text, middle, 12)).join("");
  return `<svg aria-hidden="true" width="${width}" height="19" font-size="${MARK_SIZE}" text-anchor="middle" fill="currentColor"><path d="${ticks}" stroke="currentColor"/>${labels}</svg>`;
}
