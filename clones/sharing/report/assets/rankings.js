// A column is a place in the ranking.
class RankingHeatmap extends Heatmap {
  top = 36;
  zoomedCell = 64;

  // From best to worst. Among equals, a group's members go together.
  cellsOf(ballot, sheet, homes) {
    const cells = ballot.order.map((candidate, place) => {
      const first = ballot.first?.[place] ?? Math.min(place, ballot.ranked);
      return { candidate, first, last: ballot.last?.[place] ?? first, isUnranked: first >= ballot.ranked };
    });
    const home = (cell) => homes.get(cell.candidate) ?? homes.size;
    return cells.sort((a, b) => a.first - b.first || home(a) - home(b)).slice(0, this.data.width);
  }

  accepts(ballot, group, intruders) {
    return intruders <= group.allowed;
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

  annotate() {
    this.writeNames();
    const marks = this.mark();
    this.writePlaces();
    return [...this.colourKey(), ...marks];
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
    }
    return marks;
  }

  writePlaces() {
    const { pen } = this;
    Object.assign(pen, { globalAlpha: 0.8, font: "12px system-ui, sans-serif" });
    pen.fillText("place in the ranking (1 = best)", (this.left + this.width) / 2, 9);
    const every = [1, 5, 10, 50].find((count) => count * this.step >= 20) ?? 100;
    for (const column of this.columns) {
      if (!column || (column + 1) % every === 0) pen.fillText(column + 1, this.x(column + 0.5), this.top - 9);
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
    ];
  }

  story({ candidate, label, first, last, isUnranked, group, intruders, isAccepted }) {
    const place = isUnranked ? "not ranked" : last > first ? `tied in places ${first + 1} to ${last + 1}` : `place ${first + 1}`;
    return [
      this.data.names[candidate],
      `${label}: ${place}`,
      group && `Group: ${this.nameOf(group)}`,
      intruders === 0 && "Side by side here",
      intruders > 0 && `${intruders} intruder${intruders > 1 ? "s" : ""} here: ${isAccepted ? "close enough" : "split"}`,
    ];
  }
}
