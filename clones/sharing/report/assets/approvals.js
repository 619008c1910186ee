// A column is a candidate, and a group's columns stand together.
class ApprovalHeatmap extends Heatmap {
  zoomedCell = 17;
  longestName = 6 * this.data.headings.reduce((most, name) => Math.max(most, name.length), 0); // Pixels.

  get areNamesLevel() {
    return this.longestName + 4 <= this.step;
  }

  get top() {
    return this.step < LEAST_FOR_TEXT ? 14 : 22 + (this.areNamesLevel ? 10 : this.longestName);
  }

  cellsOf(ballot, sheet) {
    return sheet.columns.map((candidate) => ({ candidate, isChosen: ballot.chosen.includes(candidate) }));
  }

  accepts(ballot, group) {
    const isChosen = (member) => ballot.chosen.includes(member);
    return group.members.every(isChosen) || !group.members.some(isChosen);
  }

  shade({ isChosen, isBehind, isAccepted, group }) {
    if (!isChosen) return [GREY, 0.06];
    if (!this.view.groups.length) return ["#0072B2", 1];
    return !group || isBehind ? [GREY, 0.5] : [group.colour, isAccepted ? 1 : 0.4];
  }

  annotate() {
    const { pen } = this;
    const { cells } = this.rows[0];
    Object.assign(pen, { globalAlpha: 1, textAlign: this.areNamesLevel ? "center" : "left", font: "12px system-ui, sans-serif" });
    for (const column of this.columns) {
      const { candidate, group, home, isBehind } = cells[column];
      if (group) {
        const gap = cells[column + 1]?.home === home ? -0.5 : Math.min(4, this.step / 3);
        pen.fillStyle = isBehind ? GREY : group.colour;
        pen.fillRect(this.x(column), this.top - 10, this.step - gap, 6);
      }
      if (this.step < LEAST_FOR_TEXT) continue;
      pen.save();
      pen.translate(this.x(column + 0.5), this.top - (this.areNamesLevel ? 20 : 15));
      if (!this.areNamesLevel) pen.rotate(-Math.PI / 2);
      pen.fillStyle = this.ink;
      pen.fillText(this.data.headings[candidate], 0, 0, this.longestName + 4);
      pen.restore();
    }
    const pale = this.dark.matches ? "Dim" : "Pale";
    return [
      `A cell is filled if that ${this.data.voter} made that choice.`,
      this.view.groups.length && `A bar spans each group. Strong colour: the whole group was chosen. ${pale}: only part of it.`,
    ];
  }

  story({ candidate, label, isChosen, isAccepted, group }) {
    return [
      this.data.names[candidate],
      `${label}: ${isChosen ? "chosen" : "not chosen"}`,
      group && `Group: ${this.nameOf(group)}`,
      group && isChosen && (isAccepted ? "Here, with its whole group" : "Here, without the rest of its group"),
    ];
  }
}
