// Draws the map of the candidates, which Python has laid out.
function mapBody(map, { ink, paper, picked }) {
  const fading = (members) => (picked && !members.every((member) => picked.includes(member)) ? 'opacity=".25"' : "");
  const line = map.line ? `<path d="M${map.line[0]} ${map.line[1]}V${map.line[2]}" stroke="${GREY}" stroke-width="1.5"/>` : "";
  const rings = map.rings.map(
    ([members, x, y, width, height, colour]) =>
      `<rect data-members="${members}" x="${short(x)}" y="${short(y)}" width="${short(width)}" height="${short(height)}" rx="${short(width / 2)}" ` +
      `fill="${colour}" fill-opacity=".1" stroke="${colour}" stroke-width="${String(members) === String(picked) ? 3 : 1.6}" ${fading(members)}/>`,
  );
  const dots = map.dots.map(
    ([candidate, x, y, radius, colour]) =>
      `<circle data-candidate="${candidate}" cx="${short(x)}" cy="${short(y)}" r="${short(radius)}" fill="${colour}" stroke="transparent" stroke-width="5" ${fading([candidate])}/>`,
  );
  const labels = map.labels.map(([candidate, text, x, y]) => words(text, x, y, `data-candidate="${candidate}" ${fading([candidate])}`));
  const halo = `stroke="${paper}" stroke-opacity=".8" stroke-width="3" stroke-linejoin="round" paint-order="stroke"`;
  return `${line}${rings.join("")}${dots.join("")}<g font-size="12.5" fill="${ink}" ${halo}>${labels.join("")}</g>`;
}
