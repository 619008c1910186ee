// Copying a link is done in the browser, which alone has the clipboard.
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

export default function ({ data, parentElement }) {
  const box = parentElement.querySelector(".box") ?? add(parentElement, "div", { className: "box" });
  box.replaceChildren();
  linkRow(box, data.address ?? `${location.origin}${location.pathname}?${data.query}`);
}
