// Pictures are written as SVG text, so that the page and an exported file show the same thing.
const GREY = "#8A8F98";
const FONT = "system-ui, -apple-system, 'Segoe UI', Roboto, sans-serif";
const ruler = document.createElement("canvas").getContext("2d");
const lengths = new Map();

// Every name goes through here or through textContent, so that it stays text.
function escaped(text) {
  return String(text).replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`).replace(/[\0-\x08\v\f\x0e-\x1f]/g, " ");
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

function inksFor(isDark) {
  return isDark ? { isDark, ink: "#F2F3F5", paper: "#0E1117" } : { isDark, ink: "#1F2328", paper: "#FFFFFF" };
}

// A picture by itself, with its title above, and its colours and key below.
function standalone({ body, width, height }, { title, legend, key }, { ink, paper }) {
  const [margin, parts] = [16, []];
  const whole = Math.max(width, 640);
  let y = margin;
  const paragraph = (text, size, weight) => {
    const lines = [""];
    for (const word of text.split(" ")) {
      if (lines.at(-1) && lengthOf(`${lines.at(-1)} ${word}`, size, weight) > whole) lines.push(word);
      else lines[lines.length - 1] = `${lines.at(-1)} ${word}`.trim();
    }
    for (const line of lines.filter(Boolean)) {
      parts.push(words(line, margin, y + size * 0.7, `font-size="${size}" font-weight="${weight}"`));
      y += size * 1.4;
    }
    y += 8;
  };
  paragraph(title, 20, 700);
  parts.push(`<g transform="translate(${margin} ${y})">${body}</g>`);
  y += height + 10;
  let x = margin;
  for (const [colour, name] of legend) {
    if (x > margin && x + 18 + lengthOf(name, 13) > whole + margin) [x, y] = [margin, y + 20];
    parts.push(`<path d="${box(x, y, 13, 13)}" fill="${colour}"/>`, words(name, x + 18, y + 6.5, 'font-size="13"'));
    x += 36 + lengthOf(name, 13);
  }
  y += legend.length ? 24 : 0;
  paragraph(key, 12, 400);
  const size = `width="${whole + 2 * margin}" height="${Math.ceil(y)}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="${FONT}" fill="${ink}"><rect ${size} fill="${paper}"/>${parts.join("")}</svg>`;
}
