// Draws a crowd's rankings as nested blocks. Python has counted and ordered them; this decides only pixels.
const HEADINGS = 24;
const STRIP = 18; // The height of a block that is not drawn to scale.
const BAND_GAP = 14;
const LEAST_BAND = 76;
const LEAST_COLUMN = 112;
const CAPTION_LINE = 15;

// The card of these candidates, among those of the answer on show.
const cardOf = (cards, members) => cards?.find((card) => String(card.members) === String(members));
const saidOf = (card) => [card?.verdict, card?.evidence].filter(Boolean).join(": ");

class BlocksPicture {
  // `look` has the width and the most height in pixels, the inks, the picked candidates and the cards.
  constructor(scene, names, look) {
    Object.assign(this, { scene, names }, look);
    const { bands, headings } = scene;
    const brackets = bands.flatMap((band) => band.brackets);
    this.levels = Math.max(0, ...brackets.map(({ depth }) => depth + 1));
    this.gutter = this.levels && this.width >= 520 ? Math.round(Math.min(this.mustFit || this.isAlone ? 230 : 160, 0.21 * this.width)) : 0;
    this.left = this.gutter + 6 * this.levels + (this.levels ? 2 : 0);
    this.columns = Math.min(headings.length, Math.max(3, Math.floor((this.width - this.left) / LEAST_COLUMN - 0.3)));
    this.step = (this.width - this.left) / (this.columns + 0.3); // The first column is wider, for whole names.
    const strips = bands.flatMap(({ tiles, toScale }) => tiles.filter(([, , above]) => above >= toScale)).length;
    const shared = (this.mostHeight - HEADINGS - STRIP * strips - BAND_GAP * (bands.length - 1)) / bands.length;
    const tall = this.mustFit ? shared : Math.max(shared, bands.length > 1 ? LEAST_BAND : 420);
    [this.cells, this.brackets, this.frames] = [[], [], []];
    this.height = bands.reduce((top, band) => this.placeBand(band, top, tall) + BAND_GAP, HEADINGS) - BAND_GAP + 2;
  }

  x(column) {
    return this.left + Math.round(this.step * (column && column + 0.3));
  }

  placeBand({ tiles, brackets, toScale, framed }, top, tall) {
    const y = (voters) => top + (tall * voters) / toScale;
    let bottom = top + tall;
    for (const [column, columns, above, voters, candidate, shade, label, share, story, note, member] of tiles) {
      if (column >= this.columns) continue;
      const [from, to] = above < toScale ? [y(above), y(above + voters)] : [bottom, (bottom += STRIP)];
      const [left, right] = [this.x(column), this.x(Math.min(this.columns, column + columns))];
      this.cells.push({ column, left, top: from, width: right - left, height: to - from, candidate, shade: this.scene.shades[shade], label, share, story, note, member });
    }
    for (const bracket of brackets) this.brackets.push({ ...bracket, top: y(bracket.above), bottom: y(bracket.above + bracket.voters) });
    if (framed) this.frames.push(box(this.left, top, this.width - this.left - 2, y(framed) - top));
    return bottom;
  }

  opacity({ shade, member }) {
    const own = shade?.[this.isDark ? 2 : 1] ?? 0;
    return this.picked && !this.picked.includes(member) ? Math.min(own, FADED) : own;
  }

  get body() {
    const paths = new Paths();
    for (const cell of this.cells) {
      const gap = cell.height >= 4 ? 1 : cell.height / 4;
      if (cell.shade) paths.add(cell.shade[0], this.opacity(cell), box(cell.left, cell.top, cell.width - 2, cell.height - gap));
    }
    for (const { top, bottom, depth, colour } of this.brackets) paths.add(colour, 1, box(this.gutter + 6 * depth + 1, top, 4, Math.max(1, bottom - top - 1)));
    const headings = this.scene.headings.slice(0, this.columns).map((heading, column) => words(clipped(heading, 13, this.x(column + 1) - this.x(column) - 4), this.x(column) + 6, 11));
    const unit = "% of all";
    for (const [column, heading] of this.scene.headings.slice(0, this.columns).entries()) {
      if (lengthOf(heading + unit, 13) + 30 < this.x(column + 1) - this.x(column)) headings.push(words(unit, this.x(column + 1) - 8, 11, 'font-size="12" text-anchor="end"'));
    }
    return (
      `<g class="cells">${paths}</g><path fill="none" stroke="${this.ink}" stroke-width="3" d="${this.frames.join("")}"/>` +
      `<g class="labels">${this.cells.map((cell) => this.label(cell)).join("")}</g>` +
      `<g font-size="13" opacity=".75">${headings.join("")}</g><g class="captions" text-anchor="end">${this.captions()}</g>`
    );
  }

  // The name on the left and the share on the right, always inside the block's own area.
  label(cell) {
    if (cell.height < 10) return "";
    const opacity = this.opacity(cell);
    const [isStrong, isNamed] = [opacity === 1, cell.candidate >= 0];
    const size = short(Math.min(cell.height - 0.5, this.step < 100 ? 12 : cell.column || !isNamed ? 13 : 15));
    const weight = isStrong ? 600 : 400;
    const pad = this.step < 100 ? 3 : 6;
    const whole = this.x(cell.column + 1) - cell.left - 2 - 2 * pad;
    const beside = whole - lengthOf(cell.share, size) - 5;
    const most = Math.floor((cell.height - 2) / (1.15 * size)) || 1;
    const wanted = isNamed ? [this.names.whole, this.names.short].slice(cell.column ? 1 : 0).map((all) => all[cell.candidate]) : [cell.label];
    const inLines = (room) => (text) => wrapped(text, room, size, weight);
    const fits = (lines, at) => lines.length <= most && lines.join(" ") === wanted[at];
    let lines = wanted.map(inLines(beside)).find((each) => each.length === 1) ?? wanted.map(inLines(beside)).find(fits);
    const hasShare = Boolean(lines);
    lines ??= wanted.map(inLines(whole)).find(fits) ?? (isNamed ? atMost(most, inLines(whole)(wanted.at(-1)), size, 0.94 * whole) : []);
    const party = !cell.column && isNamed && lines.length < most ? cell.note || this.names.parties[cell.candidate] : "";
    const isBelow = !hasShare && lines.length > 0 && lines.length < most;
    const extra = isBelow ? cell.share : party && clipped(party, 12, whole);
    const top = cell.top + (cell.height - 1) / 2 - ((Math.max(1, lines.length) + Boolean(extra) - 1) * 1.15 * size) / 2;
    const paint = isStrong ? `class="strong" fill="${cell.shade[3]}"` : opacity <= 0.2 ? 'fill-opacity=".65"' : "";
    return (
      `<g font-size="${size}" ${paint}>${lines.map((line, at) => words(line, cell.left + pad, top + at * 1.15 * size, `font-weight="${weight}"`)).join("")}` +
      (extra ? words(extra, cell.left + pad, top + lines.length * 1.15 * size, 'font-size="12" opacity=".85"') : "") +
      `${hasShare || !lines.length ? words(cell.share, cell.left + pad + whole, top, 'text-anchor="end"') : ""}</g>`
    );
  }

  // Beside each outermost bracket. They push each other apart, and lose lines if they would not all fit.
  captions() {
    if (!this.gutter) return "";
    const room = this.gutter - 12;
    const drafts = this.brackets.filter(({ depth }) => !depth).map((bracket) => {
      const card = cardOf(this.cards, bracket.members);
      const parts = [[card?.name || bracket.title, 14, 700], [bracket.note, 13, 400], [this.mustFit || this.isAlone ? saidOf(card) : "", 12, 400]];
      return { bracket, parts: parts.map(([text, size, weight]) => wrapped(text, room, size, weight).map((line) => [line, size, weight])) };
    });
    const space = (this.height - HEADINGS) / CAPTION_LINE;
    const needed = () => drafts.reduce((sum, { parts }) => sum + parts.flat().length + 0.4, 0);
    const smallestFirst = drafts.toSorted((a, b) => a.bracket.voters - b.bracket.voters);
    // A caption that is much taller than its bracket would push the others far from theirs.
    for (const { bracket, parts } of drafts) if (parts.flat().length * CAPTION_LINE > bracket.bottom - bracket.top + 3 * CAPTION_LINE && drafts.length > 3) parts[2] = [];
    for (const draft of smallestFirst) if (needed() > space) draft.parts[2] = [];
    for (const draft of smallestFirst) if (needed() > space) draft.parts = [];
    const shown = drafts.filter(({ parts }) => parts.length).toSorted((a, b) => a.bracket.top - b.bracket.top);
    let edge = HEADINGS;
    for (const draft of shown) {
      draft.height = draft.parts.flat().length * CAPTION_LINE;
      draft.top = Math.max(edge, (draft.bracket.top + draft.bracket.bottom - draft.height) / 2);
      edge = draft.top + draft.height + 0.4 * CAPTION_LINE;
    }
    edge = this.height;
    for (const draft of shown.toReversed()) edge = (draft.top = Math.min(draft.top, edge - draft.height)) - 0.4 * CAPTION_LINE;
    return shown.map(({ bracket, parts, top, height }) => {
      const lines = parts.flat().map(([line, size, weight], at) => words(line, room, top + (at + 0.5) * CAPTION_LINE, `font-size="${size}" font-weight="${weight}" ${size < 13 ? 'opacity=".75"' : ""}`));
      const isBeside = top >= bracket.top - 1 && top + height <= bracket.bottom + 1;
      const middle = short((bracket.top + bracket.bottom) / 2);
      const leader = `<path fill="none" stroke="${bracket.colour}" stroke-width="1.5" d="M${room + 3} ${short(top + CAPTION_LINE / 2)}L${this.gutter + 2} ${middle}"/>`;
      return lines.join("") + (isBeside ? "" : leader);
    }).join("");
  }

  cellAt(x, y) {
    const at = this.cells.findIndex(({ left, top, width, height }) => x >= left && x < left + width && y >= top && y < top + height);
    return at < 0 ? undefined : at;
  }

  // The group of the bracket there. Its caption stands for an outermost one.
  membersAt(x, y) {
    const level = Math.max(0, Math.floor((x - this.gutter) / 6));
    return x < this.left ? this.brackets.findLast(({ depth, top, bottom }) => depth <= level && y >= top && y < bottom)?.members : undefined;
  }

  boundsOf(cell) {
    const { left, top, width, height } = this.cells[cell];
    return [left, top, width, height];
  }

  beside(cell, down, across) {
    const [left, top, width, height] = this.boundsOf(cell);
    if (across) return this.cellAt(across > 0 ? left + width + 1 : left - 1, top + 0.01) ?? cell;
    const inColumn = this.cells.filter((other) => other.left <= left && other.left + other.width > left).toSorted((a, b) => a.top - b.top);
    const next = inColumn[inColumn.indexOf(this.cells[cell]) + down];
    return next ? this.cells.indexOf(next) : cell;
  }

  candidateOf(cell) {
    return this.cells[cell]?.member;
  }

  story(cell) {
    return this.cells[cell].story;
  }

  get rowsInWords() {
    return this.cells.map(({ story }) => story.replaceAll("\n", ". "));
  }
}
