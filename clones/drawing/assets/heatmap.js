// Draws a row for each ballot. Python has decided what each cell shows; this decides only sizes in pixels.
const LEAST_FOR_TEXT = 11.5;
const LEAST_FOR_LABEL = 19;
const FADED = 0.1;
const BAR = 8;
const within = (value, count) => Math.max(0, Math.min(count - 1, value));

class Heatmap {
  // `look` has the width and the most height in pixels, the inks, and the picked candidates if any.
  constructor(scene, names, look) {
    Object.assign(this, { scene, names }, look);
    const { heights, rowLabels, rowTitle, width: columns } = scene;
    const longest = rowTitle ? 46 : Math.max(...rowLabels.map((label) => lengthOf(label, 12)));
    this.left = Math.ceil(Math.min(longest + 10, this.width / 4));
    this.neededStep = scene.hasHeadings ? 15 : 56;
    this.step = (this.width - this.left - 2) / columns;
    this.isCramped = this.step < (scene.hasHeadings ? LEAST_FOR_TEXT : LEAST_FOR_LABEL + 6);
    if (this.isZoomed && this.isCramped) [this.step, this.width] = [this.neededStep, this.left + 2 + this.neededStep * columns];
    this.top = this.roomAbove();
    const total = heights.reduce((sum, height) => sum + height);
    const least = scene.isRoomy ? heights.length * (heights.length <= 30 ? 14 : 9) : 220;
    const wanted = Math.max(38 * heights.length, (24 * total) / Math.min(...heights));
    const tall = this.mustFit ? Math.min(2 * wanted, this.mostHeight - this.top - 8) : Math.min(wanted, Math.max(least, this.mostHeight - this.top));
    let above = 0;
    this.edges = [this.top, ...heights.map((height) => this.top + Math.round((2 * tall * (above += height)) / total) / 2)];
    this.height = this.edges.at(-1) + 8;
  }

  roomAbove() {
    const { scene } = this;
    if (!scene.hasHeadings) return 38;
    this.levels = Math.max(0, ...scene.bars.map((bar) => bar[3] + 1));
    this.headings = this.step < LEAST_FOR_TEXT ? [] : scene.candidates.slice(0, scene.width).map((c) => this.names.headings[c]);
    const longest = Math.max(0, ...this.headings.map((heading) => lengthOf(heading, 11.5)));
    this.areLevel = longest + 4 <= this.step;
    return 8 + BAR * this.levels + (this.areLevel ? 14 : longest);
  }

  x(column) {
    return this.left + Math.round(2 * column * this.step) / 2;
  }

  isFaded(cell) {
    return this.picked && !this.picked.includes(this.scene.candidates[cell]);
  }

  opacity(cell) {
    const own = this.scene.shades[this.scene.shade[cell]][this.isDark ? 2 : 1];
    return this.isFaded(cell) ? Math.min(own, FADED) : own;
  }

  // Thin rows share one rectangle, and one label, down a run of equal cells.
  *runs() {
    const { shade, candidates, width, heights, isRoomy } = this.scene;
    for (let column = 0; column < width; column++) {
      for (let row = 0, first = 0; row < heights.length; row++) {
        const [cell, next] = [row * width + column, (row + 1) * width + column];
        if (!isRoomy && shade[next] === shade[cell] && candidates[next] === candidates[cell]) continue;
        if (shade[cell] >= 0) yield [cell, column, this.edges[first], this.edges[row + 1]];
        first = row + 1;
      }
    }
  }

  get body() {
    const runs = [...this.runs()];
    const layers = [this.cells(runs), this.areas(), this.labels(runs), this.marks(), this.columnAxis(), this.rowAxis()];
    return layers.map((layer) => `<g>${layer}</g>`).join("");
  }

  cells(runs) {
    const { scene } = this;
    const across = this.step >= 8 ? 1 : 0;
    const paths = new Paths();
    for (const [cell, column, top, bottom] of runs) {
      const down = scene.isRoomy ? Math.min(2, (bottom - top) / 3) : scene.hasHeadings ? 0 : Math.min(1, (bottom - top) / 4);
      paths.add(scene.shades[scene.shade[cell]][0], this.opacity(cell), box(this.x(column), top, this.x(column + 1) - this.x(column) - across, bottom - top - down));
    }
    const ground = box(this.left, this.top, this.x(scene.width) - this.left, this.edges.at(-1) - this.top);
    return `${scene.hasHeadings ? `<path d="${ground}" fill="${GREY}" opacity=".07"/>` : ""}<g class="cells">${paths}</g>`;
  }

  spans(runs = [], inset = 0) {
    const { edges } = this;
    return runs.map(([row, first, last]) => box(this.x(first) + inset, edges[row] + inset, this.x(last + 1) - this.x(first) - 1 - 2 * inset, edges[row + 1] - edges[row] - (this.scene.isRoomy ? 2 : 0) - 2 * inset)).join("");
  }

  areas() {
    const { marks, isRoomy } = this.scene;
    const pattern = (name, size, mark, runs) =>
      runs?.length ? `<pattern id="${name}" width="${size}" height="${size}" patternUnits="userSpaceOnUse">${mark}</pattern><path fill="url(#${name})" d="${this.spans(runs)}"/>` : "";
    return (
      pattern(freshId("hatched"), 7, `<path d="M0 7L7 0" stroke="${GREY}" stroke-width=".6" opacity=".6"/>`, marks.unranked) +
      pattern(freshId("dotted"), 4, `<circle cx="2" cy="2" r=".7" fill="${this.ink}"/>`, isRoomy ? [] : marks.ties)
    );
  }

  labels(runs) {
    const { scene, step } = this;
    if (scene.hasHeadings || step < LEAST_FOR_LABEL) return "";
    const rowHeight = scene.isRoomy ? (this.edges.at(-1) - this.top) / scene.heights.length : 14;
    const size = short(Math.max(9, Math.min(14, step / 3.2, rowHeight - 2)));
    const spots = runs.filter(([cell, , top, bottom]) => bottom - top >= LEAST_FOR_TEXT && (scene.isRoomy || this.opacity(cell) > FADED));
    const shown = [...new Set(spots.map(([cell]) => scene.candidates[cell]))];
    const labels = this.names.labels.findLast((each) => shown.every((c) => lengthOf(each[c], size, 700) <= step - 3)) ?? this.names.labels[0];
    const texts = spots.map(([cell, column, top, bottom]) => {
      const opacity = this.opacity(cell);
      const style = opacity === 1 ? `class="strong" font-weight="700" fill="${scene.shades[scene.shade[cell]][3]}"` : opacity <= FADED ? 'fill-opacity=".5"' : "";
      return words(labels[scene.candidates[cell]], this.x(column + 0.5) - 0.5, (top + bottom) / 2 - 1, style);
    });
    return `<g class="labels" font-size="${size}" text-anchor="middle">${texts.join("")}</g>`;
  }

  // Boxes, ties and intruders, so that colour is never the only signal.
  marks() {
    const { scene, edges, ink, paper } = this;
    const { width, marks } = scene;
    const boxes = this.step < 8 ? [] : marks["side by side"]?.filter(([row, first]) => !this.isFaded(row * width + first));
    const ties = (scene.isRoomy && this.step >= 8 ? marks.ties ?? [] : []).flatMap(([row, first, last]) =>
      Array.from({ length: last - first }, (_, at) => {
        const [x, y] = [this.x(first + at + 1) - 0.5, (edges[row] + edges[row + 1]) / 2 - 1];
        return `<circle cx="${x}" cy="${y}" r="5.5" fill="${paper}"/>${words("=", x, y)}`;
      }),
    );
    const half = Math.min(4.5, this.step / 2);
    const intruders = this.intruders.map((cell) => `M${short(this.x((cell % width) + 0.5) - half)} ${edges[Math.floor(cell / width) + 1] - 1}h${2 * half}l${-half} ${-1.3 * half}z`);
    const frames = scene.frames.map(([first, last]) => box(this.left, edges[first] - 1, this.x(width) - this.left, edges[last + 1] - edges[first]));
    return (
      `<g fill="none" stroke="${ink}"><path stroke-width="1.2" d="${this.spans(boxes, 0.5)}"/><path stroke-width="3" d="${frames.join("")}"/></g>` +
      `<path class="intruders" stroke="${paper}" stroke-width=".6" d="${intruders.join("")}"/><g font-size="11" font-weight="700" text-anchor="middle">${ties.join("")}</g>`
    );
  }

  get intruders() {
    return this.scene.intruders[String(this.picked ?? "")] ?? [];
  }

  columnAxis() {
    const { scene, step } = this;
    if (scene.hasHeadings) {
      const y = this.top - BAR * this.levels - 4;
      const headings = this.headings.map((heading, column) => {
        const [x, faded] = [this.x(column + 0.5), this.isFaded(column) ? 'fill-opacity=".45"' : ""];
        return words(heading, x, this.areLevel ? y - 6 : y, `${faded} ${this.areLevel ? 'text-anchor="middle"' : `transform="rotate(-90 ${x} ${y})"`}`);
      });
      const bars = scene.bars.map(([first, last, colour, level]) => {
        const opacity = this.isFaded(first) || this.isFaded(last) ? 0.2 : 1;
        return `<path fill="${colour}" opacity="${opacity}" d="${box(this.x(first) + 0.5, this.top - BAR * (this.levels - level), this.x(last + 1) - this.x(first) - 2, BAR - 2)}"/>`;
      });
      return `<g font-size="11.5">${headings.join("")}</g>${bars.join("")}`;
    }
    const every = [1, 5, 10, 50].find((count) => count * step >= 22) ?? 100;
    const numbers = Array.from({ length: scene.firstPlace ? scene.width : 0 }, (_, column) => {
      const place = scene.firstPlace + column;
      return place === 1 || place % every === 0 ? words(place, Math.min(this.x(column + 0.5), this.width - lengthOf(`${place}`, 12) / 2), this.top - 9) : "";
    });
    const middle = this.left + Math.min(this.width - this.left, this.isZoomed ? 320 : Infinity) / 2;
    return `<g font-size="12" text-anchor="middle" opacity=".75">${words(scene.axisTitle, middle, 9)}${numbers.join("")}</g>`;
  }

  rowAxis() {
    const { scene, edges, top } = this;
    const tall = edges.at(-1) - top;
    const ticks = scene.rowTitle
      ? [0, 25, 50, 75, 100].map((percent) => [`${percent}%`, top + (tall * percent) / 100])
      : scene.rowLabels.map((label, row) => [clipped(label, 12, this.left - 7), (edges[row] + edges[row + 1]) / 2 - 1]);
    let lowest = -Infinity;
    const texts = ticks.filter(([, y]) => y - lowest >= LEAST_FOR_TEXT && (lowest = y)).map(([label, y]) => words(label, this.left - 6, y));
    const title = words(scene.rowTitle, 7, top + tall / 2, `text-anchor="middle" transform="rotate(-90 7 ${top + tall / 2})"`);
    return `<g font-size="12" text-anchor="end" opacity=".75">${texts.join("")}${title}</g>`;
  }

  cellAt(x, y) {
    const [column, row] = [Math.floor((x - this.left) / this.step), this.edges.findLastIndex((edge) => edge <= y)];
    const isInside = column >= 0 && column < this.scene.width && row >= 0 && row < this.scene.heights.length;
    return isInside ? row * this.scene.width + column : undefined;
  }

  beside(cell, down, across) {
    const { width, heights } = this.scene;
    return within(Math.floor(cell / width) + down, heights.length) * width + within((cell % width) + across, width);
  }

  candidateOf(cell) {
    return this.scene.candidates[cell];
  }

  boundsOf(cell) {
    const [row, column] = [Math.floor(cell / this.scene.width), cell % this.scene.width];
    return [this.x(column), this.edges[row], this.step, this.edges[row + 1] - this.edges[row]];
  }

  story(cell) {
    const { candidates, rowLabels, notes, width } = this.scene;
    const [place, story] = notes.map(([texts, index]) => texts[index[cell]]);
    return [this.names.full[candidates[cell]], `${rowLabels[Math.floor(cell / width)]}: ${place}`, story].filter(Boolean).join("\n");
  }

  // For a screen reader: each row's filled cells, from left to right.
  get rowsInWords() {
    const { rowLabels, candidates, shade, notes, width, hasHeadings } = this.scene;
    return rowLabels.map((label, row) => {
      const cells = Array.from({ length: width }, (_, column) => row * width + column).filter((cell) => shade[cell] >= 0);
      const said = cells.map((cell) => this.names.full[candidates[cell]] + (hasHeadings ? "" : ` (${notes[0][0][notes[0][1][cell]]})`));
      return `${label}: ${said.join(", ")}`;
    });
  }
}
