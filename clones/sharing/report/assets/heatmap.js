// The heatmap, on a canvas: Plotly would take several times longer than a slider's move may.
const GREY = "#8A8F98";
const [TOP, ZOOMED_CELL, LEAST_FOR_TEXT, ROOMY_ROW] = [36, 64, 12, 9];

class Heatmap {
  constructor(data, onPick) {
    this.data = data;
    [this.window, this.paper, this.zoom, this.key, this.hover] =
      ["window", "sheet", "zoom", "key", "hover"].map((id) => document.getElementById(id));
    this.canvas = this.paper.firstChild;
    this.pen = this.canvas.getContext("2d");
    this.dark = matchMedia("(prefers-color-scheme: dark)");
    this.window.onscroll = this.dark.onchange = onresize = () => this.draw();
    this.zoom.onclick = () => {
      this.isZoomed = !this.isZoomed;
      this.draw();
      this.scrollToFocus();
    };
    this.canvas.onpointermove = (event) => event.pointerType === "mouse" && this.tell(event);
    this.canvas.onmouseleave = onscroll = () => (this.hover.hidden = true);
    this.canvas.onclick = (event) => {
      // A finger cannot hover, so its tap asks about the cell, and the cards do the picking.
      if (matchMedia("(hover: hover)").matches) onPick(this.cellAt(event)?.group);
      this.tell(event);
    };
  }

  show(view, focus) {
    const { sheets, ballots, width } = this.data;
    const closer = sheets[view.groups[focus]?.closer];
    const sheet = closer ?? sheets[view.sheet];
    const homes = new Map(view.groups.flatMap((group, number) => group.members.map((member) => [member, number])));
    const total = sheet.heights.reduce((sum, height) => sum + height);
    let above = 0;
    this.rows = sheet.rows.map((number, row) => {
      const intruders = (home) => (closer ? (home === focus ? closer.intruders[0][row] : undefined) : sheet.intruders[home]?.[row]);
      const cells = rankingCells(ballots[number], homes).slice(0, width);
      for (const cell of cells) {
        cell.group = view.groups[cell.home];
        cell.intruders = intruders(cell.home);
        cell.isAccepted = cell.intruders <= cell.group?.allowed;
        cell.isBehind = focus >= 0 && cell.home !== focus;
      }
      const isFramed = view.sharesVoters && view.groups.every((group, home) => intruders(home) <= group.allowed);
      const top = above / total;
      above += sheet.heights[row];
      return { label: ballots[number].label, cells, isFramed, top, bottom: above / total };
    });
    Object.assign(this, { view, focus, note: sheet.note });
    this.hover.hidden = true;
    this.draw();
  }

  scrollToFocus() {
    const places = this.rows.map((row) => row.cells.findIndex((cell) => cell.home === this.focus)).filter((place) => place >= 0);
    const usual = places.sort((a, b) => a - b)[places.length >> 1];
    if (usual !== undefined) this.window.scrollLeft = (usual + 1) * this.step - (this.width - this.left) / 2;
  }

  layOut() {
    const { pen, rows } = this;
    const width = this.window.clientWidth;
    const room = Math.min(520, Math.max(280, innerHeight - 330));
    const thinnest = Math.min(...rows.map((row) => row.bottom - row.top));
    this.height = Math.min(Math.max(40 * rows.length, 24 / thinnest), Math.max(room, rows.length <= 30 ? 14 * rows.length : 0));
    this.isRoomy = this.height / rows.length >= ROOMY_ROW;
    pen.font = "12px system-ui, sans-serif";
    const longest = this.isRoomy ? Math.max(...rows.map((row) => pen.measureText(row.label).width)) : 32;
    this.left = Math.min(longest + 10, width / 4);
    const fitted = (width - this.left - 2) / this.data.width;
    this.zoom.hidden = fitted >= 0.75 * ZOOMED_CELL;
    this.zoom.textContent = this.isZoomed ? "Fit the screen" : "Zoom in on the names";
    this.step = this.isZoomed && !this.zoom.hidden ? ZOOMED_CELL : fitted;
    // The canvas is only as wide as the window, and is drawn again as that scrolls.
    this.paper.style.width = `${Math.floor(this.left + 2 + this.step * this.data.width)}px`;
    const height = TOP + this.height + 8;
    Object.assign(this.canvas.style, { width: `${width}px`, height: `${height}px` });
    Object.assign(this.canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
    pen.scale(devicePixelRatio, devicePixelRatio);
    this.width = width;
    this.origin = this.left - this.window.scrollLeft;
    this.columns = [...Array(this.data.width).keys()].filter((column) => this.x(column + 1) > this.left && this.x(column) < width);
  }

  x(column) {
    return this.origin + column * this.step;
  }

  y(share) {
    return Math.round((TOP + share * this.height) * devicePixelRatio) / devicePixelRatio;
  }

  draw() {
    if (!this.rows || !this.window.clientWidth) return;
    this.layOut();
    this.ink = this.dark.matches ? "#F2F3F5" : "#1F2328";
    Object.assign(this.pen, { textAlign: "center", textBaseline: "middle" });
    this.paintCells();
    this.writeNames();
    const marks = this.mark();
    this.drawAxes();
    this.key.textContent = [this.note, ...this.colourKey(), ...marks, this.data.note].filter(Boolean).join(" ");
    this.canvas.setAttribute("aria-label", `Heatmap. ${this.key.textContent}`);
  }

  // A cell's colour, its opacity, and the ink that reads on it where it is strong.
  shade(cell) {
    if (cell.isUnranked && (!cell.isAccepted || cell.isBehind)) return [GREY, 0.06];
    const [tint, ink] = this.view.tints?.[cell.candidate] ?? [];
    if (tint) return [tint, 1, ink];
    if (cell.isBehind) return [cell.group?.colour ?? GREY, 0.1];
    if (!cell.group) return [GREY, this.isRoomy ? 0.14 : 0.3];
    if (cell.isAccepted) return [cell.group.colour, 1, cell.group.ink];
    return [cell.group.colour, this.isRoomy && !this.dark.matches ? 0.24 : 0.4];
  }

  paintCells() {
    const { pen } = this;
    const [across, down] = [this.step >= 8 ? 1 : 0, this.isRoomy ? 2 : 0];
    for (const row of this.rows) {
      const [top, bottom] = [this.y(row.top), this.y(row.bottom)];
      for (const column of this.columns) {
        [pen.fillStyle, pen.globalAlpha] = this.shade(row.cells[column]);
        const [from, to] = [column, column + 1].map((edge) => Math.round(this.x(edge)));
        pen.fillRect(from, top, to - from - across, Math.max(0.5, bottom - top - down));
      }
    }
  }

  // Thin rows share one label down a run of equal cells.
  writeNames() {
    const { pen, rows } = this;
    if (this.step < 19) return;
    const size = Math.min(14, Math.max(8, this.step / 3), Math.max(LEAST_FOR_TEXT, this.height / rows.length) - 2);
    const fitting = Object.keys(this.data.labels).findLast((letters) => letters * 0.56 * size <= this.step - 4);
    const labels = this.data.labels[fitting ?? 3];
    const runs = { 400: [], 700: [] };
    for (const column of this.columns) {
      let top = 0;
      rows.forEach((row, number) => {
        const [cell, next] = [row.cells[column], rows[number + 1]?.cells[column]];
        const isAlike = next && ["candidate", "isAccepted", "isUnranked"].every((side) => next[side] === cell[side]);
        if (isAlike && !this.isRoomy) return;
        const ink = this.shade(cell)[2];
        if ((row.bottom - top) * this.height >= LEAST_FOR_TEXT && (ink || !cell.isUnranked)) {
          runs[ink ? 700 : 400].push([cell, ink, this.x(column + 0.5), this.y((top + row.bottom) / 2)]);
        }
        top = row.bottom;
      });
    }
    for (const [weight, spots] of Object.entries(runs)) {
      pen.font = `${weight} ${size}px system-ui, sans-serif`;
      for (const [cell, ink, x, y] of spots) {
        [pen.fillStyle, pen.globalAlpha] = [ink ?? this.ink, cell.isBehind ? 0.5 : 1];
        pen.fillText(labels[cell.candidate], x, y, this.step - 3);
      }
    }
  }

  // Boxes, ties and intruders, so that colour is never the only signal. Gives their explanations.
  mark() {
    const { pen } = this;
    const marks = new Set();
    Object.assign(pen, { globalAlpha: 1, fillStyle: this.ink, strokeStyle: this.ink, lineWidth: 1.2 });
    pen.font = "700 11px system-ui, sans-serif";
    for (const { cells, ...row } of this.rows) {
      const [top, bottom] = [this.y(row.top), this.y(row.bottom) - 2];
      const members = cells.flatMap((cell, column) => (cell.home === this.focus && !cell.isUnranked ? [column] : []));
      let start = 0;
      cells.forEach((cell, column) => {
        const next = cells[column + 1];
        if (cell.isUnranked) marks.add("Nearly blank: not ranked.");
        if (!this.isRoomy || this.step < 8) return;
        if (!cell.isUnranked && next?.first === cell.first) {
          pen.fillText("=", this.x(column + 1), (top + bottom) / 2);
          marks.add("An = sign: tied.");
        }
        if (cell.isBehind && column > members[0] && column < members.at(-1)) {
          const x = this.x(column + 0.5);
          pen.fill(new Path2D(`M${x - 4} ${bottom}h8l-4 -6z`));
          marks.add("▲ An intruder: ranked in among the group's members.");
        }
        if (next?.home === cell.home) return;
        if (cell.intruders === 0 && !cell.isBehind) {
          pen.strokeRect(this.x(start) + 0.5, top + 0.5, (column + 1 - start) * this.step - 2, bottom - top - 1);
          if (cell.group.allowed) marks.add("Boxed: side by side.");
        }
        start = column + 1;
      });
      if (row.isFramed) marks.add(`Bar at the left: every group is side by side for this ${this.data.voter}.`);
    }
    return marks;
  }

  drawAxes() {
    const { pen } = this;
    pen.clearRect(0, 0, this.left, TOP + this.height + 8);
    pen.font = "12px system-ui, sans-serif";
    for (const row of this.rows.filter((row) => row.isFramed)) {
      pen.fillRect(this.left - 5, this.y(row.top), 4, this.y(row.bottom) - this.y(row.top));
    }
    pen.globalAlpha = 0.8;
    pen.fillText("place in the ranking (1 = best)", (this.left + this.width) / 2, 9);
    const every = [1, 5, 10, 50].find((count) => count * this.step >= 20) ?? 100;
    for (const column of this.columns) {
      const x = this.x(column + 0.5);
      if (x > this.left && (!column || (column + 1) % every === 0)) pen.fillText(column + 1, x, TOP - 9);
    }
    pen.textAlign = "right";
    const ticks = this.isRoomy
      ? this.rows.map((row) => [row.label, (row.top + row.bottom) / 2])
      : [0, 25, 50, 75, 100].map((percent) => [`${percent}%`, percent / 100]);
    let lowest = 0;
    for (const [label, share] of ticks) {
      if (this.y(share) - lowest < LEAST_FOR_TEXT) continue;
      lowest = this.y(share);
      pen.fillText(label, this.left - 7, lowest, this.left - 7);
    }
  }

  colourKey() {
    const { groups, tints } = this.view;
    if (!groups.length) return [tints && "Colour follows the name."];
    const how = groups.some((group) => group.allowed) ? "close enough together" : "side by side";
    return [
      `Strong colour: this ${this.data.voter} ranks the group ${how}.`,
      `${this.dark.matches ? "Dim" : "Pale"}: the group is split.`,
      "Grey: on its own.",
      new Set(groups.map((group) => group.colour)).size < groups.length && "With this many groups, colours repeat.",
    ];
  }

  cellAt({ offsetX, offsetY }) {
    const share = (offsetY - TOP) / this.height;
    const row = this.rows.find((row) => row.top <= share && share < row.bottom);
    const cell = offsetX >= this.left && row?.cells[Math.floor((offsetX - this.origin) / this.step)];
    return cell ? { ...cell, label: row.label } : undefined;
  }

  tell(event) {
    const cell = this.cellAt(event);
    this.hover.hidden = !cell;
    if (!cell) return;
    this.hover.textContent = rankingStory(cell, this.data.names).join("\n");
    const { offsetWidth, offsetHeight } = this.hover;
    const isLow = event.clientY + offsetHeight + 20 > innerHeight;
    this.hover.style.left = `${Math.max(4, Math.min(event.clientX + 12, innerWidth - offsetWidth - 20))}px`;
    this.hover.style.top = `${event.clientY + (isLow ? -offsetHeight - 12 : 16)}px`;
  }
}

// A ballot's candidates from best to worst. Among equals, a group's members go together.
function rankingCells(ballot, homes) {
  const cells = ballot.order.map((candidate, place) => {
    const first = ballot.first?.[place] ?? Math.min(place, ballot.ranked);
    const last = ballot.last?.[place] ?? first;
    return { candidate, first, last, home: homes.get(candidate) ?? homes.size, isUnranked: first >= ballot.ranked };
  });
  return cells.sort((a, b) => a.first - b.first || a.home - b.home);
}

function rankingStory({ candidate, label, first, last, isUnranked, group, intruders, isAccepted }, names) {
  const place = isUnranked ? "not ranked" : last > first ? `tied in places ${first + 1} to ${last + 1}` : `place ${first + 1}`;
  const lines = [names[candidate], `${label}: ${place}`];
  if (group) lines.push(`Group: ${group.title ?? group.members.map((member) => names[member]).join(" + ")}`);
  if (intruders === 0) lines.push("Side by side here");
  if (intruders > 0) lines.push(`${intruders} intruder${intruders > 1 ? "s" : ""} here: ${isAccepted ? "close enough" : "split"}`);
  return lines;
}
