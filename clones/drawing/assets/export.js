// A picture as a file that stands alone: its title and election above, and its colours, key and source below.
// A shape's size is in pixels. Without a height, it is as tall as its picture needs.
const SHAPES = {
  wide: { label: "Wide (16:9)", width: 1200, height: 675 },
  square: { label: "Square", width: 900, height: 900 },
  tall: { label: "Full height", width: 1200 },
};
const FRAME_MARGIN = 32;
const LEAST_PICTURE_SHARE = 0.5; // Of the file's height. Where the words would leave less, they get smaller.
const LEAST_LEGIBLE_SCALE = 0.8;
const MOST_SPELT_OUT = 400; // Letters. A longer list of whole names would crowd out the picture, so only the tall shape has it.
const MADE_WITH = "Made with Clone Explorer";

// A sentence of a key that opens with one of these verbs is a hint for the screen, and no file has it.
const HINT = /(?<=^|[.!?] )(?:Point at|Hover over|Click|Tap|Drag) [^.]*\.\s*/g;
const withoutHints = (key) => key.replace(HINT, "").trim();

// Writes from the top down, and keeps track of the height used.
class TextColumn {
  constructor(width) {
    Object.assign(this, { width, height: 0, body: "" });
  }

  paragraph(role, text, size, { weight = 400, opacity = 1, above = 0, room = this.width } = {}) {
    const lines = wrapped(text, room, size, weight);
    if (!lines.length) return;
    const step = size * (weight > 400 ? 1.18 : 1.3);
    const texts = lines.map((line, at) => words(line, 0, this.height + above + step * (at + 0.5)));
    this.body += `<g class="${role}" font-size="${size}" font-weight="${weight}" fill-opacity="${opacity}">${texts.join("")}</g>`;
    this.height += above + step * lines.length;
  }

  legend(entries) {
    const [size, step, indent, parts] = [15, 20, 20, []];
    let x = 0;
    for (const [colour, name] of entries) {
      const lines = wrapped(name, this.width - indent, size);
      const length = lines.length > 1 ? this.width : indent + lengthOf(name, size);
      if (x && x + length > this.width) [x, this.height] = [0, this.height + step];
      parts.push(`<path d="${box(x, this.height + 3, 14, 14)}" fill="${escaped(colour)}"/>`);
      parts.push(...lines.map((line, at) => words(line, x + indent, this.height + step * (at + 0.5))));
      this.height += step * Math.max(0, lines.length - 1);
      x += length + 20;
    }
    this.body += `<g class="legend" font-size="${size}">${parts.join("")}</g>`;
    this.height += entries.length ? step + 4 : 0;
  }
}

function headOf(picture, caption, width) {
  const head = new TextColumn(width);
  const size = [30, 26].find((each) => wrapped(caption.title, width, each, 700).length <= 2) ?? 22;
  head.paragraph("title", caption.title, size, { weight: 700 });
  head.paragraph("election", caption.election, 17, { opacity: 0.8, above: 5 });
  head.paragraph("setting", caption.whole(caption.setting), 15, { opacity: 0.8, above: 2 });
  head.paragraph("which", caption.whole(picture.title), 19, { weight: 650, above: 10 });
  return head;
}

function footOf(picture, caption, width, names) {
  const foot = new TextColumn(width);
  foot.legend(picture.legend.map(([colour, name]) => [colour, caption.whole(name, colour)]));
  foot.paragraph("key", caption.whole(withoutHints(picture.key)), 14, { opacity: 0.85 });
  foot.paragraph("names", names, 13, { opacity: 0.85, above: 3 });
  const top = foot.height;
  foot.paragraph("source", caption.source && `Source: ${caption.source}`, 13, { opacity: 0.65, above: 8, room: width - lengthOf(MADE_WITH, 13) - 24 });
  foot.height = Math.max(foot.height, top + 25);
  foot.body += words(MADE_WITH, width, foot.height - 8.5, 'font-size="13" text-anchor="end" fill-opacity=".65"');
  return foot;
}

// The whole names behind the labels that the picture itself had to cut.
function speltOut({ body }, caption) {
  const drawn = new DOMParser().parseFromString(`<svg>${body}</svg>`, "text/html");
  const labels = [...drawn.querySelectorAll("text")].map((text) => text.textContent);
  const names = new Set(labels.map((label) => caption.whole(label)).filter((name) => !labels.includes(name)));
  return names.size ? `In full: ${[...names].sort(new Intl.Collator().compare).join("; ")}.` : "";
}

// Draws the picture in the room that the words leave. `isCramped` says that the tall shape would show it better.
async function laidOut(draw, caption, shape, inks) {
  const drawIn = (width, mostHeight, mustFit) => draw({ ...inks, width, mostHeight, mustFit });
  const gap = 14;
  for (let zoom = 1; ; zoom *= 1.15) {
    const [width, height] = [zoom * shape.width - 2 * FRAME_MARGIN, zoom * (shape.height ?? SHAPES.square.height)];
    const around = (picture) => {
      const names = speltOut(picture, caption);
      const lacksNames = Boolean(shape.height) && names.length > MOST_SPELT_OUT;
      const [head, foot] = [headOf(picture, caption, width), footOf(picture, caption, width, lacksNames ? "" : names)];
      const top = 0.8 * FRAME_MARGIN + head.height + gap;
      return { picture, head, foot, top, width, zoom, lacksNames, room: height - top - gap - foot.height - 0.6 * FRAME_MARGIN };
    };
    const free = around(await drawIn(width, (shape.height ? 0.6 : 0.9) * height, false));
    if (!shape.height) return { ...free, room: free.picture.height * Math.min(1, width / free.picture.width), gap };
    if (free.room < LEAST_PICTURE_SHARE * height) continue;
    // A picture that must fit may say in its key what it has left out, which takes room in turn.
    let fitted = around(await drawIn(width, free.room, true));
    if (fitted.room < free.room) fitted = around(await drawIn(width, fitted.room, true));
    const needed = (await drawIn(width, fitted.room, false)).height;
    return { ...fitted, gap, isCramped: zoom > 1 || fitted.lacksNames || needed > fitted.room + 2 };
  }
}

// `draw(look)` gives a picture, as a figure's `forExport` does. The `caption` has the `title`, `election`, `setting`
// and `source`, and `whole(text)`, which restores cut names. `fontFace` is CSS that holds the typeface.
async function standalone(draw, caption, shape, inks, fontFace) {
  const { picture, head, foot, top, width, zoom, room, gap, isCramped } = await laidOut(draw, caption, shape, inks);
  const scale = Math.min(1, width / picture.width, room / picture.height);
  const footTop = top + room + gap;
  const height = shape.height ?? Math.ceil(footTop + foot.height + 0.6 * FRAME_MARGIN);
  const placed = (body, x, y, more = "") => `<g transform="translate(${short(FRAME_MARGIN + x)} ${short(y)})${more}">${body}</g>`;
  const svg =
    `<svg xmlns="http://www.w3.org/2000/svg" width="${shape.width}" height="${height}" viewBox="0 0 ${shape.width} ${height}" role="img" font-family="${FONT}" fill="${inks.ink}">` +
    `<title>${escaped(caption.title)}</title><style>${fontFace}</style><rect width="100%" height="100%" fill="${inks.paper}"/>` +
    `<g transform="scale(${1 / zoom})">${placed(head.body, 0, 0.8 * FRAME_MARGIN)}` +
    placed(`<g class="picture">${picture.body}</g>`, (width - scale * picture.width) / 2, top + (room - scale * picture.height) / 2, ` scale(${scale})`) +
    `${placed(foot.body, 0, footTop)}</g></svg>`;
  return { svg, isCramped: Boolean(isCramped || picture.isPartial), isLegible: !picture.isPartial && scale / zoom >= LEAST_LEGIBLE_SCALE };
}

// Each picture on a board, by name, as the `draw` that `standalone` takes.
function exportsOf(board) {
  return Object.fromEntries(board.figuresOnShow.map(([name, figure]) => [name, (look) => figure.forExport(look)]));
}
