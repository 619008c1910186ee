// The small curve over the slider: each stop's number, and behind it the band that reshuffles give.
const CURVE_HEIGHT = 46;

function curveOver(points, at, width) {
  const known = points.flatMap((point, stop) => (point ? [[stop, ...point]] : []));
  const values = known.flatMap(([, ...numbers]) => numbers);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const x = (stop) => placeOfStop(stop, points.length, width);
  const y = (value) => short(CURVE_HEIGHT - 7 - ((CURVE_HEIGHT - 14) * (value - least)) / Math.max(1, most - least));
  const along = (rows, part) => rows.map((row) => `${x(row[0])},${y(row[part])}`).join(" ");
  const band = `<polygon points="${along(known, 2)} ${along([...known].reverse(), 3)}" fill="${GREY}" stroke="${GREY}" stroke-width="3" stroke-linejoin="round" opacity=".4"/>`;
  const line = `<polyline points="${along(known, 1)}" fill="none" stroke="var(--main)" stroke-width="2"/>`;
  const here = points[at] ? `<circle cx="${x(at)}" cy="${y(points[at][0])}" r="4.5" fill="var(--main)"/>` : "";
  const ends = [...new Set(known.length ? [least, most] : [])].map((value) => words(value, -3, y(value), 'text-anchor="end"'));
  const key = words("━ fewest parts", width + 10, 14, 'fill="var(--main)"') + words("▬ if reshuffled", width + 10, 31, `fill="${GREY}"`);
  return `<svg role="img" aria-label="The fewest parts at each setting, beside those of reshuffled ballots" width="${width}" height="${CURVE_HEIGHT}" font-size="12" fill="currentColor">${band}${line}${here}${ends.join("")}${key}</svg>`;
}
