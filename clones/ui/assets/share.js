// Copying and picture files are done in the browser, which alone has the clipboard and the drawn figures.
function add(parent, tag, properties) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

function linkRow(box, address) {
  const row = add(box, "div", { className: "row" });
  const button = add(row, "button", { className: "main", textContent: "Copy link" });
  const field = add(row, "input", { readOnly: true, ariaLabel: "Link" });
  field.value = address;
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

async function plotlyFile(name, headline, format) {
  const plot = document.querySelector(`.st-key-figure-${name} .js-plotly-plot`);
  const href = await window.Plotly.toImage(titled(plot, headline), { format, scale: format === "png" ? 2 : 1 });
  return (await fetch(href)).blob();
}

async function svgFile(svg, format) {
  const file = new Blob([svg], { type: "image/svg+xml" });
  if (format === "svg") return file;
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  await image.decode();
  const canvas = Object.assign(document.createElement("canvas"), { width: 2 * image.width, height: 2 * image.height });
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((done) => canvas.toBlob(done));
}

function pictureRow(box, name, make) {
  const row = add(box, "div", { className: "row" });
  const title = `Picture: ${name.replaceAll("-", " ")}`;
  add(row, "span", { textContent: title });
  for (const format of ["png", "svg"]) {
    const button = add(row, "button", { textContent: format.toUpperCase(), ariaLabel: `${title} as ${format.toUpperCase()}` });
    button.onclick = async () => {
      // A click on a link outside the menu would close it.
      const link = add(row, "a", { href: URL.createObjectURL(await make(format)), download: `${name}.${format}` });
      link.click();
      link.remove();
    };
  }
}

export default function ({ data, parentElement }) {
  const box = parentElement.querySelector(".box") ?? add(parentElement, "div", { className: "box" });
  box.replaceChildren();
  if (data.address || data.query) linkRow(box, data.address ?? `${location.origin}${location.pathname}?${data.query}`);
  for (const board of data.boards ?? []) {
    for (const [name, svg] of Object.entries(window.cloneBoards?.[board]?.exports ?? {})) {
      pictureRow(box, board === "main" ? name : `${board}-${name}`, (format) => svgFile(svg(data.headline), format));
    }
  }
  for (const name of data.figures ?? []) pictureRow(box, name, (format) => plotlyFile(name, data.plotlyHeadline, format));
}
