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

function pictureRow(box, { name, title }) {
  const row = add(box, "div", { className: "row" });
  add(row, "span", { textContent: title });
  for (const format of ["png", "svg"]) {
    const button = add(row, "button", { textContent: format.toUpperCase(), ariaLabel: `${title} as ${format.toUpperCase()}` });
    button.onclick = async () => {
      const plot = document.querySelector(`.st-key-figure-${name} .js-plotly-plot`);
      const size = { width: Math.max(plot.offsetWidth, 960), height: plot.offsetHeight };
      const href = await window.Plotly.toImage(plot, { format, scale: format === "png" ? 2 : 1, ...size });
      // A click on a link outside the menu would close it.
      const link = add(row, "a", { href: URL.createObjectURL(await (await fetch(href)).blob()), download: `${name}.${format}` });
      link.click();
      link.remove();
    };
  }
}

export default function ({ data, parentElement }) {
  const box = parentElement.querySelector("div") ?? add(parentElement, "div", {});
  box.replaceChildren();
  if (data.query) linkRow(box, data.query);
  for (const picture of data.pictures ?? []) pictureRow(box, picture);
}
