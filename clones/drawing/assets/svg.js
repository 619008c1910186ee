// Pictures are written as SVG text, so that the page and an exported file show the same thing.
const GREY = "#8A8F98";
const FONT = "'Source Sans', system-ui, sans-serif";
const ruler = document.createElement("canvas").getContext("2d");
const lengths = new Map();

// Text is measured once and pictures are laid out by it, so nothing runs until the typeface has loaded or failed to.
await document.fonts.load(`1em ${FONT}`).catch(() => {});

// Every name goes through here or through textContent, so that it stays text.
function escaped(text) {
  // XML has no way to write most control characters, U+FFFE, U+FFFF or half of a surrogate pair.
  const allowed = String(text).replace(/[\0-\x08\v\f\x0e-\x1f]/g, " ").replace(/[\ud800-\udfff\ufffe\uffff]/gu, "\ufffd");
  return allowed.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

function add(parent, tag, className = "", textContent = "") {
  return parent.appendChild(Object.assign(document.createElement(tag), { className, textContent }));
}

// Makes `element` like `fresh`, and keeps the nodes that it can: laying out text anew is slow.
function patch(element, fresh) {
  for (const name of element.getAttributeNames()) if (!fresh.hasAttribute(name)) element.removeAttribute(name);
  for (const name of fresh.getAttributeNames()) if (element.getAttribute(name) !== fresh.getAttribute(name)) element.setAttribute(name, fresh.getAttribute(name));
  const [olds, news] = [[...element.childNodes], [...fresh.childNodes]];
  for (const extra of olds.splice(news.length)) extra.remove();
  news.forEach((wanted, at) => {
    const old = olds[at];
    if (!old) element.append(wanted);
    else if (old.isEqualNode(wanted)) return;
    else if (old.tagName && old.tagName === wanted.tagName) patch(old, wanted);
    else old.replaceWith(wanted);
  });
}

function lengthOf(text, size, weight = 400) {
  const key = `${weight} ${text}`;
  if (!lengths.has(key)) {
    ruler.font = `${weight} 100px ${FONT}`;
    lengths.set(key, ruler.measureText(text).width / 100);
  }
  return lengths.get(key) * size;
}

function clipped(text, size, room) {
  let letters = [...text];
  if (lengthOf(text, size) <= room) return text;
  while (letters.length > 1 && lengthOf(`${letters.join("")}…`, size) > room) letters.pop();
  return `${letters.join("")}…`;
}

const short = (number) => Math.round(number * 10) / 10;
const box = (x, y, width, height) => `M${short(x)} ${short(y)}h${short(width)}v${short(height)}h${short(-width)}z`;
const words = (text, x, y, more = "") => `<text x="${short(x)}" y="${short(y)}" dy=".35em" ${more}>${escaped(text)}</text>`;

// Shapes that share their paint become one path, which keeps a slider's move cheap.
class Paths {
  shapes = {};

  add(colour, opacity, shape) {
    (this.shapes[`fill="${colour}" opacity="${opacity}"`] ??= []).push(shape);
  }

  toString() {
    return Object.entries(this.shapes).map(([paint, shapes]) => `<path ${paint} d="${shapes.join("")}"/>`).join("");
  }
}

// An id holds for the whole page, and a pattern that is first defined in a hidden picture paints nothing.
let idsGiven = 0;
const freshId = (name) => `${name}-${++idsGiven}`;

function inksFor(isDark) {
  return isDark ? { isDark, ink: "#F2F3F5", paper: "#0E1117" } : { isDark, ink: "#1F2328", paper: "#FFFFFF" };
}
