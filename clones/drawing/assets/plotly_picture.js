// Redraws a Plotly figure of the page as SVG, for `standalone` in drawing/assets/export.js to make into a
// file.
const MOST_ENLARGED = 1.25; // Plotly's type is small for an article, so a figure with room to spare is enlarged.
const MOST_STRETCHED = 1.5;
const TICK_SIZE = 13;

// Plotly's labels are markup, in which <br> breaks a line and a name's own signs are entities.
const fromPlotly = (label) => label.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");
const toPlotly = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

// The rows' labels with their names whole and wrapped, and the height that the figure then needs.
function withWholeRows({ yaxis }, height, room, { whole, byLabel }) {
  if (!yaxis?.automargin || !Array.isArray(yaxis.ticktext)) return { height };
  const uncut = (line) => {
    const [, opening, text, closing] = line.match(/^((?:<[^>]*>)*)(.*?)((?:<[^>]*>)*)$/s);
    if (!text.includes("…") || text.includes("<")) return [line];
    return wrapped(whole(fromPlotly(text)), room, TICK_SIZE).map((part) => opening + toPlotly(part) + closing);
  };
  // Where names are long, a figure may label every row with one telling word of its name.
  const names = yaxis.ticktext.map((label) => byLabel.find(([each]) => each === fromPlotly(String(label)))?.[1]);
  const rows = names.every(Boolean)
    ? names.map((name) => wrapped(name, room, TICK_SIZE).map(toPlotly))
    : yaxis.ticktext.map((label) => String(label).split("<br>").flatMap(uncut));
  const ticktext = rows.map((lines) => lines.join("<br>"));
  if (ticktext.every((label, row) => label === String(yaxis.ticktext[row]))) return { height };
  const needed = rows.length * (1.3 * TICK_SIZE * Math.max(...rows.map((lines) => lines.length)) + 2) + 60;
  return { yaxis: { ...yaxis, ticktext }, height: Math.max(height, needed) };
}

async function plotlyPicture(plot, key, caption, { width, mostHeight, mustFit }) {
  if (!plot?.layout) throw new Error("The page has not drawn it yet.");
  const { height: natural, ...rows } = withWholeRows(plot.layout, plot.offsetHeight, 0.42 * width, caption);
  const scale = Math.max(1, Math.min(MOST_ENLARGED, mostHeight / natural));
  const height = Math.max(natural, Math.min(mostHeight / scale, MOST_STRETCHED * natural));
  // A figure that is too tall will be scaled down, so it is drawn wider, to fill the file even then.
  const widening = mustFit ? Math.min(MOST_STRETCHED, Math.max(1, natural / mostHeight)) : 1;
  const size = { width: Math.floor((widening * width) / scale), height: Math.floor(height) };
  const layout = { ...structuredClone(plot.layout), ...rows, ...size, paper_bgcolor: "rgba(0,0,0,0)" };
  const address = await window.Plotly.toImage({ data: plot.data, layout }, { format: "svg", ...size });
  const svg = decodeURIComponent(address.slice(address.indexOf(",") + 1)).replace(/[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/g, " ");
  return { body: `<g transform="scale(${scale})">${svg}</g>`, width: scale * size.width, height: scale * size.height, title: "", legend: [], key };
}
