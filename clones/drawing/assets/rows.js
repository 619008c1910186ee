// Draws a row for each candidate and a column for each block of voters. This decides only pixels.
const ROW_LINE = 15;
const BADGE = 17; // The side of the square that bears a group's letter.
const NESTING = 18; // How far a group is indented within its bloc.
const MOST_LEVEL = 6; // Among so few columns, a label that does not fit is left out, and the others stay level.
const SLANT = 50;

class RowsPicture {
  // `look` has the width and the most height in pixels, the inks, the picked candidates and the cards.
  constructor(scene, names, look) {
    Object.assign(this, { scene, names }, look);
    const rows = scene.sections.flatMap((section) => section.rows);
    const longest = Math.max(0, ...rows.map(([candidate]) => lengthOf(names.whole[candidate], 13)));
    this.indent = Math.max(...scene.sections.map(this.indentOf));
    // On a narrow screen, long names go above their rows.
    this.isStacked = this.width < 640 && longest > 0.33 * this.width;
    this.left = this.indent + (this.isStacked ? 0 : Math.ceil(Math.min(longest + 12, (this.width > 1100 ? 0.5 : 0.43) * this.width)));
    this.right = this.width - (this.width < 640 ? 78 : Math.min(150, 0.13 * this.width));
    let across = 0;
    this.edges = [this.left, ...scene.columns.map(({ width }) => this.left + (this.right - this.left) * (across += width))];
    this.most = Math.max(1, ...rows.map(([, chosen]) => chosen.reduce((sum, count) => sum + count, 0)));
    this.placeLabels();
    this.placeRows(rows.length);
  }

  indentOf({ depth }) {
    return 12 + NESTING * depth;
  }

  // Level where they fit, or else all slanted. Those of framed columns are placed first.
  placeLabels() {
    const { columns, sections, columnsTitle } = this.scene;
    const room = (at) => this.edges[at + 1] - this.edges[at];
    // The last label may wrap, since it can be a sentence.
    const misfits = columns.filter(({ label, colour }, at) => !colour && lengthOf(label, 12) > room(at) * (at === columns.length - 1 ? 1.8 : 1));
    this.isSlanted = misfits.length > 0 && !this.scene.isSortedBySets && columns.length > MOST_LEVEL;
    const middle = (at) => (this.edges[at] + this.edges[at + 1]) / 2;
    this.labels = [];
    if (this.scene.isSortedBySets) {
      this.placeLetters(middle);
    } else {
      for (const at of [...sections.flatMap(({ framed }) => framed ?? []), ...columns.keys()]) {
        if (columns[at].label && this.labels.every(({ x }) => Math.abs(x - middle(at)) >= 14)) this.labels.push({ ...columns[at], x: middle(at), room: room(at) });
      }
    }
    if (!this.isSlanted) this.labels = this.labels.flatMap((each) => (each.room && each.room < 24 ? [] : each.room ? wrapped(each.label, each.room + 1, 12).toReversed().map((label, at) => ({ ...each, label, lift: 12 * at - 3 })) : [each]));
    this.title = wrapped(columnsTitle, this.width - this.left, 13);
    const slanted = Math.max(0, ...this.labels.map(({ label }) => lengthOf(label, 12))) * Math.sin((SLANT * Math.PI) / 180);
    this.top = ROW_LINE * this.title.length + (this.isSlanted ? slanted + 18 : this.labels.length ? 32 : 20);
  }

  // Narrow columns would hide each other's letters, so a letter may stand a little to the side, or be left out.
  placeLetters(middle) {
    const { columns } = this.scene;
    const last = columns.length - 1;
    let end = this.right;
    if (columns[last].label && !columns[last].colour) {
      const lines = wrapped(columns[last].label, Math.max(84, this.right - this.edges[last]), 12);
      const half = Math.max(...lines.map((line) => lengthOf(line, 12))) / 2;
      const x = Math.min(middle(last), this.right - half);
      this.labels.push(...lines.map((label, at) => ({ label, x, lift: 12 * (lines.length - 1 - at) - 3 })));
      end = x - half - 3;
    }
    let free = this.left;
    columns.forEach((column, at) => {
      const x = Math.max(free + BADGE / 2, middle(at));
      if (!column.colour || x - middle(at) > BADGE || x + BADGE / 2 > end) return;
      this.labels.push({ ...column, x, to: middle(at) });
      free = x + BADGE / 2 + 1;
    });
  }

  placeRows(count) {
    const { sections } = this.scene;
    const [nameRoom, headingRoom] = [this.isStacked ? this.width - this.indent : this.left - this.indent - 8, this.width - this.indent - BADGE - 8];
    let drafts = sections.map((section) => {
      const card = cardOf(this.cards, section.members);
      const said = saidOf(card);
      const heading = section.title && (said ? `${section.title} · ${said}` : section.title);
      const names = section.rows.map(([candidate]) => wrapped(this.names.whole[candidate], nameRoom, 13));
      const lines = wrapped(heading, headingRoom, 13, 600);
      const least = (lines.length ? ROW_LINE * lines.length + 10 : 8) + names.reduce((sum, name) => sum + ROW_LINE * (name.length + this.isStacked) + 3, 0);
      return { section, card, lines, names, least };
    });
    const room = this.mostHeight - this.top;
    const needed = () => drafts.reduce((sum, { least }) => sum + least, 0);
    if (this.mustFit && needed() > room) drafts = this.fitting(drafts, room - 22);
    const shown = drafts.reduce((sum, { names }) => sum + names.length, 0);
    const spare = Math.max(0, Math.min(this.mustFit ? 26 : 14, (room - needed() - (shown < count ? 22 : 0)) / shown));
    let y = this.top;
    this.rows = [];
    this.sections = drafts.map(({ section, card, lines, names }) => {
      const top = y;
      y += lines.length ? ROW_LINE * lines.length + 10 : 8;
      const start = y;
      names.forEach((name, at) => {
        const height = ROW_LINE * (name.length + this.isStacked) + 3 + spare;
        const above = this.isStacked ? ROW_LINE * name.length + 1 : 0;
        this.rows.push({ section, card, name, data: section.rows[at], nameTop: y, top: y + above, height: height - above });
        y += height;
      });
      return { ...section, card, lines, top, start, bottom: y };
    });
    this.leftOut = shown < count ? `There is room for ${shown} of the ${count} rows.` : "";
    this.height = y + (this.leftOut ? 22 : 2);
  }

  // An outermost group is drawn whole or not at all. Only if none fits is the first one cut short.
  fitting(drafts, room) {
    const runs = [];
    for (const draft of drafts) (draft.section.depth && runs.length ? runs.at(-1) : runs[runs.push([]) - 1]).push(draft);
    let left = room;
    const kept = runs.filter((run) => {
      const height = run.reduce((sum, { least }) => sum + least, 0);
      return height <= left && (left -= height) >= 0;
    });
    if (kept.length) return kept.flat();
    const only = drafts.find(({ names }) => names.length);
    while (only.least > room && only.names.length > 1) only.least -= ROW_LINE * (only.names.pop().length + this.isStacked) + 3;
    return [only];
  }

  get body() {
    return this.bodyAbove(Infinity);
  }

  bodyAbove(limit) {
    const [paths, numbers, names] = [new Paths(), [], []];
    const longestBar = this.width - this.right - 46;
    for (const { section, name, data, nameTop, top, height } of this.rows.filter(({ nameTop }) => nameTop < limit)) {
      const [candidate, chosen, strengths, together, share] = data;
      const fading = this.picked && !this.picked.includes(candidate) ? 0.2 : 1;
      const middle = top + (height - 1) / 2;
      paths.add(section.colour, 0.04 * fading, box(this.left, top, this.right - this.left - 1, height - 1));
      strengths.forEach((strength, column) => {
        if (!chosen[column]) return;
        const [left, width] = [this.edges[column], this.edges[column + 1] - this.edges[column]];
        const opacity = Math.round(25 * fading * strength) / 25;
        if (opacity) paths.add(section.colour, opacity, box(left, top, width - (width > 4 ? 1 : 0), height - 1));
        const percent = Math.round((100 * chosen[column]) / this.scene.columns[column].voters);
        const isFull = percent === 100 && chosen[column] < this.scene.columns[column].voters;
        const ink = strength * fading > 0.7 ? `fill="${section.ink}"` : strength < 0.2 ? 'opacity=".6"' : "";
        if (percent && width >= (percent === 100 ? 21 : 17)) numbers.push(words(`${isFull ? 99 : percent}${width >= 30 ? "%" : ""}`, left + width / 2 - 0.5, middle, ink));
      });
      const [all, part] = [chosen.reduce((sum, count) => sum + count, 0), together].map((voters) => (longestBar * voters) / this.most);
      const thick = Math.min(12, height - 5);
      paths.add(section.colour, fading, box(this.right + 8, middle - thick / 2, part, thick));
      paths.add(section.colour, 0.35 * fading, box(this.right + 8 + part, middle - thick / 2, all - part, thick));
      names.push(words(share, this.right + 12 + all, middle, 'font-weight="600"'));
      const first = this.isStacked ? nameTop + ROW_LINE / 2 + 1 : middle - ((name.length - 1) * ROW_LINE) / 2;
      names.push(...name.map((line, at) => words(line, this.indentOf(section), first + at * ROW_LINE)));
    }
    const sections = this.sections.filter(({ top }) => top < limit).map((section) => this.heading(section, paths));
    return (
      `<g class="cells">${paths}</g><g font-size="11" text-anchor="middle">${numbers.join("")}</g><g class="labels" font-size="13">${names.join("")}</g>` +
      `<g font-size="13">${sections.join("")}${words(this.leftOut, this.indent, this.height - 9, 'opacity=".75"')}</g>${this.columnAxis()}`
    );
  }

  badge(label, x, y, colour, ink) {
    return `<path fill="${colour}" d="${box(x - BADGE / 2, y - BADGE / 2, BADGE, BADGE)}"/>${words(label, x, y, `fill="${ink}" font-size="12" font-weight="700" text-anchor="middle"`)}`;
  }

  heading({ title, members, colour, ink, depth, label, lines, top, start, bottom, framed }, paths) {
    if (members.length) {
      const inside = this.sections.filter((other) => other.members.length && other.members.every((c) => members.includes(c)));
      const end = lines.length ? Math.max(bottom, ...inside.map((other) => other.bottom)) : bottom;
      paths.add(colour, 1, box(NESTING * depth, top + 7, 4, end - top - 8));
    }
    const x = this.indentOf({ depth }) + (label ? BADGE + 5 : 0);
    const texts = lines.map((line, at) => {
      const [bold, rest] = at ? ["", line] : [line.slice(0, title.length), line.slice(title.length)];
      return `<text class="heading" x="${x}" y="${short(top + 15 + at * ROW_LINE)}" dy=".35em"><tspan font-weight="700">${escaped(bold)}</tspan>${escaped(rest)}</text>`;
    });
    const frame = framed === null ? "" : `<path fill="none" stroke="${this.ink}" stroke-width="2" d="${box(this.edges[framed], start, this.edges[framed + 1] - this.edges[framed] - 1, bottom - start - 1)}"/>`;
    return (label && lines.length ? this.badge(label, this.indentOf({ depth }) + BADGE / 2, top + 15, colour, ink) : "") + texts.join("") + frame;
  }

  columnAxis() {
    const y = this.top - (this.isSlanted ? 3 : 13);
    const labels = this.labels.map(({ label, colour, ink, x, to, lift = 0 }) => {
      if (colour) return `${this.badge(label, x, y, colour, ink)}<path stroke="${colour}" d="M${short(x)} ${short(y + BADGE / 2)}L${short(to)} ${short(this.top + 3)}"/>`;
      return words(label, x, y - lift, this.isSlanted ? `transform="rotate(-${SLANT} ${short(x)} ${short(y)})"` : 'text-anchor="middle"');
    });
    const title = this.title.map((line, at) => words(line, this.left, 8 + at * ROW_LINE));
    const totals = words(this.scene.totalsTitle, ...(this.isSlanted ? [this.width, this.top - 6, 'text-anchor="end"'] : [this.right + 8, this.top - 11]));
    return `<g font-size="12">${labels.join("")}</g><g font-size="13" opacity=".75">${title.join("")}${totals}</g>`;
  }

  // A row's cells are numbered across its columns. One more stands for its name and its bar.
  get across() {
    return this.scene.columns.length + 1;
  }

  cellAt(x, y) {
    if (y < this.top) return undefined;
    const row = this.rows.findIndex(({ top, height }) => y < top + height);
    if (row < 0) return undefined;
    const isOnCell = x >= this.left && x < this.right && y >= this.rows[row].top;
    return row * this.across + (isOnCell ? this.edges.findLastIndex((edge) => edge <= x) + 1 : 0);
  }

  boundsOf(cell) {
    const [{ top, height }, column] = [this.rows[Math.floor(cell / this.across)], cell % this.across];
    return column ? [this.edges[column - 1], top, this.edges[column] - this.edges[column - 1], height] : [0, top, this.left, height];
  }

  beside(cell, down, across) {
    return within(Math.floor(cell / this.across) + down, this.rows.length) * this.across + within((cell % this.across) + across, this.across);
  }

  isName(cell) {
    return cell % this.across === 0;
  }

  candidateOf(cell) {
    return this.rows[Math.floor(cell / this.across)]?.data[0];
  }

  story(cell) {
    const [{ data, card }, column] = [this.rows[Math.floor(cell / this.across)], (cell % this.across) - 1];
    const [candidate, chosen, , , share] = data;
    const { totalsTitle, columns } = this.scene;
    const count = (voters) => voters.toLocaleString("en");
    const lines = column < 0 ? [`${totalsTitle} ${count(chosen.reduce((sum, each) => sum + each, 0))} (${share})`, ...(card?.lines ?? [])] : [columns[column].story, `${totalsTitle} ${count(chosen[column])} of them`];
    return [this.names.full[candidate], ...lines].join("\n");
  }

  get rowsInWords() {
    return this.rows.map((_, row) => this.story(row * this.across).replaceAll("\n", ". "));
  }
}
