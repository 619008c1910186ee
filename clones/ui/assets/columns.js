// A file's words go in through textContent only, so that they stay text.
function add(parent, tag, className = "", text = "") {
  const element = Object.assign(document.createElement(tag), { className, textContent: text });
  return parent.appendChild(element);
}

function button(parent, text, onclick, className = "") {
  return Object.assign(add(parent, "button", className, text), { type: "button", onclick });
}

class Sheet {
  constructor(parent) {
    this.root = add(parent, "div", "sheet");
    this.root.sheet = this;
    const tools = add(this.root, "div", "tools");
    add(tools, "span", "", "A click marks:");
    this.brushes = add(tools, "span", "brushes");
    // A phone has no Shift key, so this button stands in for it.
    this.range = button(tools, "Up to…", () => ((this.isRange = !this.isRange), this.paint()), "plain");
    this.range.title = "Mark all columns from the last one that you clicked to the next one.";
    this.clear = button(tools, "Clear the columns", () => (this.roles.clear(), this.send()), "plain");
    this.noHeader = button(tools, "No header row", () => this.setHeader(0), "plain");
    this.frame = add(this.root, "div", "frame");
    this.click = 0;
    this.frame.onpointerdown = (event) => this.press(event);
    this.frame.onpointermove = (event) => this.drag(event);
    this.frame.onclick = (event) => {
      const at = this.columnAt(event.target);
      if (at !== null && !(this.wasDragged && event.detail)) this.mark(at, event.shiftKey || this.isRange);
    };
    this.frame.onkeydown = (event) => this.move(event);
  }

  update(data, tell) {
    Object.assign(this, { data, tell });
    // An answer to an earlier click must not undo the clicks that came since.
    if (data.click >= this.click && !this.dragged) {
      [this.header, this.roles] = [data.header, new Map(data.roles)];
    }
    if (String(data.offered) !== this.offered) {
      this.offered = String(data.offered);
      this.brush = data.offered[0];
      this.brushes.replaceChildren();
      for (const role of data.offered) {
        button(this.brushes, "", () => ((this.brush = role), this.paint())).value = role;
      }
    }
    const cells = JSON.stringify([data.columns, data.rows]);
    const isNew = cells !== this.cells;
    this.cells = cells;
    if (isNew) this.build();
    this.frame.classList.toggle("tall", data.isTall);
    this.paint();
    if (isNew) requestAnimationFrame(() => this.showTheVotes());
  }

  build() {
    const { columns, rows } = this.data;
    this.frame.replaceChildren();
    this.anchor = null;
    const table = add(this.frame, "table");
    const [group, top, body] = [add(table, "colgroup"), add(add(table, "thead"), "tr"), add(table, "tbody")];
    add(group, "col");
    add(top, "td", "corner");
    this.tints = columns.map(() => add(group, "col"));
    this.tops = columns.map(([at, letter], index) => {
      const one = button(add(top, "th"), "", null);
      const hidden = index ? at - columns[index - 1][0] - 1 : 0;
      add(one, "span", "letter", hidden ? `(${hidden} more) ${letter}` : letter);
      add(one, "span", "role");
      return one;
    });
    this.sides = rows.map(([number, texts]) => {
      const row = add(body, "tr");
      const side = button(add(row, "th"), number, () => this.setHeader(number === this.header ? 0 : number));
      side.setAttribute("aria-label", `Row ${number} is the header`);
      for (const text of texts) {
        const cell = add(row, "td");
        if (text) add(cell, "div", "", text).title = text;
      }
      return side;
    });
    for (const line of [this.tops, this.sides]) line.forEach((one, index) => (one.tabIndex = index ? -1 : 0));
  }

  paint() {
    const { columns, rows, looks, reasons } = this.data;
    const headings = rows.find(([number]) => number === this.header)?.[1] ?? [];
    columns.forEach(([at, letter], index) => {
      const top = this.tops[index];
      const [words, colour] = looks[this.roles.get(at)] ?? ["", "transparent"];
      for (const part of [top, this.tints[index]]) part.style.setProperty("--colour", colour);
      top.lastChild.textContent = words;
      top.title = reasons[at] ? `This column ${reasons[at]}.` : "";
      top.setAttribute("aria-label", [`Column ${letter}`, headings[index], words].filter(Boolean).join(", "));
      top.setAttribute("aria-pressed", this.roles.get(at) === this.brush);
    });
    rows.forEach(([number], index) => {
      const side = this.sides[index];
      side.closest("tr").className = number === this.header ? "header" : number < this.header ? "above" : "";
      side.setAttribute("aria-pressed", number === this.header);
    });
    for (const brush of this.brushes.children) {
      const [words, colour] = looks[brush.value];
      const many = [...this.roles.values()].filter((role) => role === brush.value).length;
      brush.textContent = many > 1 ? `${words} (${many} columns)` : words;
      brush.style.setProperty("--colour", colour);
      brush.setAttribute("aria-pressed", brush.value === this.brush);
    }
    this.noHeader.setAttribute("aria-pressed", !this.header);
    this.range.setAttribute("aria-pressed", Boolean(this.isRange));
    this.range.disabled = this.anchor === null || !this.data.several.includes(this.brush);
    this.clear.disabled = !this.roles.size;
  }

  // Forms put many columns before the votes, which are what there is to check.
  showTheVotes() {
    const having = (role) => this.tops[this.data.columns.findIndex(([at]) => this.roles.get(at) === role)];
    const left = (having("unsure") ?? having("votes"))?.parentElement.offsetLeft ?? 0;
    this.frame.scrollLeft = left > this.frame.clientWidth / 2 ? left - this.frame.clientWidth / 4 : 0;
    const top = this.frame.querySelector(".header")?.offsetTop ?? 0;
    this.frame.scrollTop = top > this.frame.clientHeight / 2 ? top - 60 : 0;
  }

  columnAt(element) {
    const index = element?.closest("td, th")?.cellIndex;
    return index ? this.data.columns[index - 1][0] : null;
  }

  fill(from, to, isOn) {
    for (let at = Math.min(from, to); at <= Math.max(from, to); at++) {
      if (isOn) this.roles.set(at, this.brush);
      else if (this.roles.get(at) === this.brush) this.roles.delete(at);
    }
  }

  mark(at, isRange) {
    const { offered, several } = this.data;
    const takesSeveral = several.includes(this.brush);
    if (isRange && takesSeveral && this.anchor !== null) {
      this.fill(this.anchor, at, this.roles.get(this.anchor) === this.brush);
    } else {
      const isOn = this.roles.get(at) !== this.brush;
      if (!takesSeveral) this.fill(0, this.data.columns.at(-1)[0], false);
      this.fill(at, at, isOn);
      // A table with a row for each vote has just one column for each role, so the next click marks the next
      // role.
      if (isOn && offered.includes("voter")) {
        const taken = new Set(this.roles.values());
        this.brush = offered.find((role) => role !== "count" && !taken.has(role)) ?? this.brush;
      }
    }
    [this.anchor, this.isRange] = [at, false];
    this.send();
  }

  // A finger scrolls the sheet, so only a mouse drags.
  press(event) {
    const at = this.columnAt(event.target);
    this.wasDragged = false;
    if (at === null || event.pointerType === "touch" || event.button || event.shiftKey) return;
    if (!this.data.several.includes(this.brush)) return;
    this.dragged = { from: at, to: at, before: new Map(this.roles) };
    const release = () => {
      this.dragged = null;
      if (this.wasDragged) this.send();
    };
    window.addEventListener("pointerup", release, { once: true });
  }

  drag(event) {
    const at = this.columnAt(event.target);
    if (!this.dragged || at === null) return;
    const { left, right } = this.frame.getBoundingClientRect();
    this.frame.scrollLeft += event.clientX > right - 50 ? 30 : event.clientX < left + 70 ? -30 : 0;
    if (at === this.dragged.to) return;
    const { from, before } = this.dragged;
    [this.dragged.to, this.anchor, this.wasDragged, this.roles] = [at, from, true, new Map(before)];
    this.fill(from, at, before.get(from) !== this.brush);
    this.paint();
  }

  // The columns are one stop for the Tab key and the rows another. Arrows move within them.
  move(event) {
    const line = this.tops.includes(event.target) ? this.tops : this.sides;
    const index = line.indexOf(event.target);
    if (index < 0) return;
    if (line === this.tops && event.shiftKey && [" ", "Enter"].includes(event.key)) {
      event.preventDefault();
      return this.mark(this.data.columns[index][0], true);
    }
    const steps = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1, PageUp: -10, PageDown: 10 };
    const step = { ...steps, Home: -Infinity, End: Infinity }[event.key];
    if (!step) return;
    event.preventDefault();
    const next = line[Math.max(0, Math.min(line.length - 1, index + step))];
    for (const one of line) one.tabIndex = one === next ? 0 : -1;
    next.focus();
  }

  setHeader(number) {
    this.header = number;
    this.send();
  }

  send() {
    this.click = Math.max(this.click, this.data.click) + 1;
    this.paint();
    this.tell("changed", { click: this.click, header: this.header, roles: [...this.roles] });
  }
}

export default function ({ data, parentElement, setTriggerValue }) {
  const sheet = parentElement.querySelector(".sheet")?.sheet ?? new Sheet(parentElement);
  sheet.update(data, setTriggerValue);
}
