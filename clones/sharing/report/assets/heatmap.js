// The heatmap, on a canvas: Plotly would take several times longer than a slider's move may.
const GREY = "#8A8F98";
const LEAST_FOR_TEXT = 12; // Pixels.
const MOST_ROOMY = 45; // More rows than this get no labels and marks of their own.

// Each sort of ballot has a subclass, with its cells, their shades and stories, and the marks over them.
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
    const { sheets, ballots } = this.data;
    const closer = sheets[view.groups[focus]?.closer];
    const sheet = closer ?? sheets[view.sheet];
    const homes = new Map(view.groups.flatMap((group, number) => group.members.map((member) => [member, number])));
    const total = sheet.heights.reduce((sum, height) => sum + height);
    let above = 0;
    this.rows = sheet.rows.map((number, row) => {
      const intruders = view.groups.map((_, home) => (closer ? (home === focus ? closer.intruders?.[0] : undefined) : sheet.intruders?.[home])?.[row]);
      const accepted = view.groups.map((group, home) => this.accepts(ballots[number], group, intruders[home]));
      const cells = this.cellsOf(ballots[number], sheet, homes);
      for (const cell of cells) {
        cell.home = homes.get(cell.candidate) ?? view.groups.length;
        cell.group = view.groups[cell.home];
        cell.intruders = intruders[cell.home];
        cell.isAccepted = accepted[cell.home] ?? false;
        cell.isBehind = focus >= 0 && cell.home !== focus;
      }
      const isFramed = view.sharesVoters && accepted.every(Boolean);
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
    this.isRoomy = rows.length <= MOST_ROOMY;
    pen.font = "12px system-ui, sans-serif";
    const longest = this.isRoomy ? Math.max(...rows.map((row) => pen.measureText(row.label).width)) : 32;
    this.left = Math.min(longest + 10, width / 4);
    const fitted = (width - this.left - 2) / this.data.width;
    this.zoom.hidden = fitted >= 0.75 * this.zoomedCell;
    this.zoom.textContent = this.isZoomed ? "Fit the screen" : "Zoom in on the names";
    this.step = this.isZoomed && !this.zoom.hidden ? this.zoomedCell : fitted;
    const room = Math.min(520, Math.max(280, innerHeight - 295 - this.top));
    const thinnest = Math.min(...rows.map((row) => row.bottom - row.top));
    const least = this.isRoomy ? rows.length * (rows.length <= 30 ? 14 : 9) : 0;
    this.height = Math.min(Math.max(40 * rows.length, 24 / thinnest), Math.max(room, least));
    // The canvas is only as wide as the window, and is drawn again as that scrolls.
    this.paper.style.width = `${Math.floor(this.left + 2 + this.step * this.data.width)}px`;
    const height = this.top + this.height + 8;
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
    return Math.round((this.top + share * this.height) * devicePixelRatio) / devicePixelRatio;
  }

  draw() {
    if (!this.rows || !this.window.clientWidth) return;
    this.layOut();
    this.ink = this.dark.matches ? "#F2F3F5" : "#1F2328";
    Object.assign(this.pen, { textAlign: "center", textBaseline: "middle" });
    this.paintCells();
    const key = this.annotate();
    this.drawRowLabels();
    const { groups } = this.view;
    const notes = [
      this.rows.some((row) => row.isFramed) && `Bar at the left: this ${this.data.voter} accepts every group.`,
      new Set(groups.map((group) => group.colour)).size < groups.length && "With this many groups, colours repeat.",
    ];
    this.key.textContent = [this.note, ...key, ...notes, this.data.note].filter(Boolean).join(" ");
    this.canvas.setAttribute("aria-label", `Heatmap. ${this.key.textContent}`);
  }

  // Thin rows share one rectangle down a run of equal cells, which is several times quicker.
  paintCells() {
    const { pen, rows } = this;
    const [across, down] = [this.step >= 8 ? 1 : 0, this.isRoomy ? 2 : 0];
    for (const column of this.columns) {
      const [from, to] = [column, column + 1].map((edge) => Math.round(this.x(edge)));
      const shades = rows.map((row) => this.shade(row.cells[column]));
      let top = this.y(0);
      shades.forEach(([colour, opacity], number) => {
        const next = shades[number + 1];
        if (!this.isRoomy && next?.[0] === colour && next[1] === opacity) return;
        const bottom = this.y(rows[number].bottom);
        [pen.fillStyle, pen.globalAlpha] = [colour, opacity];
        pen.fillRect(from, top, to - from - across, Math.max(0.5, bottom - top - down));
        top = bottom;
      });
    }
  }

  drawRowLabels() {
    const { pen } = this;
    pen.clearRect(0, 0, this.left, this.top + this.height + 8);
    Object.assign(pen, { globalAlpha: 1, fillStyle: this.ink });
    pen.font = "12px system-ui, sans-serif";
    for (const row of this.rows.filter((row) => row.isFramed)) {
      pen.fillRect(this.left - 5, this.y(row.top), 4, this.y(row.bottom) - this.y(row.top));
    }
    pen.globalAlpha = 0.8;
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

  nameOf(group) {
    return group.title ?? group.members.map((member) => this.data.names[member]).join(" + ");
  }

  cellAt({ offsetX, offsetY }) {
    const share = (offsetY - this.top) / this.height;
    const row = this.rows.find((row) => row.top <= share && share < row.bottom);
    const cell = offsetX >= this.left && row?.cells[Math.floor((offsetX - this.origin) / this.step)];
    return cell ? { ...cell, label: row.label } : undefined;
  }

  tell(event) {
    const cell = this.cellAt(event);
    this.hover.hidden = !cell;
    if (!cell) return;
    this.hover.textContent = this.story(cell).filter(Boolean).join("\n");
    const { offsetWidth, offsetHeight } = this.hover;
    const isLow = event.clientY + offsetHeight + 20 > innerHeight;
    this.hover.style.left = `${Math.max(4, Math.min(event.clientX + 12, innerWidth - offsetWidth - 20))}px`;
    this.hover.style.top = `${event.clientY + (isLow ? -offsetHeight - 12 : 16)}px`;
  }
}
