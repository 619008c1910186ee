// Copying and picture files are done in the browser, which alone has the clipboard and the drawn figures.
function add(parent, tag, properties) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

function linkRow(box, query) {
  const row = add(box, "div", { className: "row" });
  const button = add(row, "button", { className: "main", textContent: "Copy link" });
  const field = add(row, "input", { readOnly: true, ariaLabel: "Link" });
  field.value = `${location.origin}${location.pathname}?${query}`;
  button.onclick = async () => {
    field.select();
    // The clipboard interface exists only on localhost and https, and a class is served over plain http.
    const copied = await navigator.clipboard?.writeText(field.value).then(() => true, () => false);
    button.textContent = copied || document.execCommand("copy") ? "Copied" : "Press Ctrl+C";
  };
}

// Away from the page, a picture needs the answer written above it.
function titled(plot, text) {
  const room = text ? 44 : 0;
  const { layout, data } = plot;
  const width = Math.max(plot.offsetWidth, 960);
  const font = { size: Math.min(19, (1.9 * width) / Math.max(1, text.length)) };
  const title = text ? { text, font, x: 0.01, xanchor: "left", y: 1, yanchor: "top", pad: { t: 14 } } : layout.title;
  const margin = { ...layout.margin, t: (layout.margin?.t ?? 60) + room };
  return { data, layout: { ...layout, title, margin, width, height: plot.offsetHeight + room } };
}

function pictureRow(box, { name, title }, headline) {
  const row = add(box, "div", { className: "row" });
  add(row, "span", { textContent: title });
  for (const format of ["png", "svg"]) {
    const button = add(row, "button", { textContent: format.toUpperCase(), ariaLabel: `${title} as ${format.toUpperCase()}` });
    button.onclick = async () => {
      const plot = document.querySelector(`.st-key-figure-${name} .js-plotly-plot`);
      const href = await window.Plotly.toImage(titled(plot, headline), { format, scale: format === "png" ? 2 : 1 });
      // A click on a link outside the menu would close it.
      const link = add(row, "a", { href: URL.createObjectURL(await (await fetch(href)).blob()), download: `${name}.${format}` });
      link.click();
      link.remove();
    };
  }
}

export default function ({ data, parentElement }) {
  const box = parentElement.querySelector(".box") ?? add(parentElement, "div", { className: "box" });
  box.replaceChildren();
  if (data.query) linkRow(box, data.query);
  for (const picture of data.pictures ?? []) pictureRow(box, picture, data.headline);
}
