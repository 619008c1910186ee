// One answer on show: its slider, sentence, cards and pictures. It knows nothing of what they mean.
const REST_MS = 350; // How long the slider must stand still to count as resting.

class Board {
  // The `source` gives what is ready: `answerAt(value)` and `scene(key)`. `want(board)` asks it for more,
  // and `report(change)` tells it what the visitor has settled on.
  constructor(parent, source) {
    this.source = source;
    const root = (this.element = add(parent, "div", "board"));
    // Present finds a page's boards by this mark.
    Object.assign(parent.host ?? parent, { board: this }).dataset.board = "";
    this.words = add(root, "div", "words");
    this.words.setAttribute("aria-live", "polite");
    this.makeSlider(add(root, "div", "setting"));
    this.verdict = add(root, "p", "verdict");
    const parts = add(root, "div", "parts");
    this.legend = add(parts, "div", "side");
    this.cards = add(this.legend, "div", "cards");
    this.cards.onclick = ({ target }) => target.closest("button") && this.toggle(target.closest("button").value);
    this.more = Object.assign(add(this.legend, "button", "quiet more"), { hidden: true });
    this.more.onclick = () => {
      this.cards.classList.toggle("all");
      this.paint();
    };
    this.aside = add(this.legend, "p", "aside");
    this.pictures = add(parts, "div", "pictures");
    this.waiting = add(this.pictures, "progress");
    this.waiting.setAttribute("aria-label", "Working out this setting");
    this.heatmaps = [0, 1].map(() => new HeatmapFigure(this.pictures, this));
    this.map = new MapFigure(this.pictures, this);
    this.hover = Object.assign(add(root, "div", "hover"), { role: "status", hidden: true });
    this.resizing = new ResizeObserver(() => requestAnimationFrame(() => this.resized()));
    for (const watched of [root, this.range]) this.resizing.observe(watched);
  }

  makeSlider(row) {
    this.setting = row;
    this.curve = add(row, "div", "curve");
    this.label = add(row, "label");
    this.range = Object.assign(add(row, "input"), { type: "range", min: 0 });
    this.number = Object.assign(add(row, "input"), { type: "number" });
    this.unit = add(row, "span", "unit");
    this.marks = add(row, "div", "marks");
    this.range.oninput = () => this.move(this.slider.stops[this.range.value]);
    // Told any later, the page would run again just as the visitor leaves it, and cancel that click.
    for (const input of [this.range, this.number]) input.onblur = input.onpointerup = input.onkeyup = () => this.rest();
    this.number.onchange = () => {
      if (this.number.value === "" || !this.number.reportValidity()) return;
      this.move(Number((this.number.valueAsNumber / this.slider.scale).toPrecision(15)));
    };
  }

  // `data` has the `names`, the `slider` if any, the present `value`, what is `picked`, and the `layout`.
  show(data) {
    Object.assign(this, data);
    this.element.dataset.layout = this.layout;
    this.setting.hidden = !this.slider;
    if (this.slider) {
      const { label, help, least, most, scale } = this.slider;
      Object.assign(this.label, { textContent: label, title: help });
      Object.assign(this.number, { min: least * scale, max: most * scale, step: scale > 1 ? "any" : 1 });
      this.range.setAttribute("aria-label", label);
      this.number.setAttribute("aria-label", `${label}, exactly`);
    }
    this.drawMarks();
    this.update();
  }

  move(value) {
    this.value = value;
    this.words.style.minHeight = `${this.words.offsetHeight}px`; // Or a shorter sentence would move the slider.
    this.isMoving = true;
    this.update();
    this.isMoving = false;
    clearTimeout(this.resting);
    this.resting = setTimeout(() => this.rest(), this.source.answerAt(value)?.isFinal ? REST_MS : REST_MS / 10);
  }

  rest() {
    if (this.resting === undefined) return;
    clearTimeout(this.resting);
    this.resting = undefined;
    this.source.report({ value: this.value });
  }

  // Called again whenever the source has more.
  update() {
    const answer = this.source.answerAt(this.value);
    if (this.slider) this.placeSlider();
    if (answer && answer !== this.answer) this.write((this.answer = answer));
    this.paint();
    this.source.want(this);
  }

  placeSlider() {
    const { stops, scale } = this.slider;
    const distance = (at) => Math.abs(stops[at] - this.value);
    this.at = stops.reduce((nearest, _, at) => (distance(at) < distance(nearest) ? at : nearest), 0);
    Object.assign(this.range, { max: stops.length - 1, value: this.at, disabled: stops.length < 2 });
    const number = Number((this.value * scale).toPrecision(15));
    // A stop that arrives must not wipe out what the visitor is typing.
    if (number !== this.placed || !this.number.matches(":focus")) this.number.value = number;
    this.placed = number;
    this.unit.textContent = this.slider.unit;
    this.range.setAttribute("aria-valuetext", `${number} ${this.slider.unit}`);
  }

  drawMarks() {
    this.marks.innerHTML = this.slider && this.rangeWidth ? marksUnder(this.slider, this.rangeWidth) : "";
  }

  drawCurve() {
    this.curve.hidden = !(this.slider && this.answer.curve && this.rangeWidth);
    if (this.curve.hidden) return;
    const points = this.slider.stops.map((value) => this.source.answerAt(value)?.curve);
    patch(this.curve, Object.assign(this.curve.cloneNode(), { innerHTML: curveOver(points, this.at, this.rangeWidth) }));
  }

  write({ headline, lead, verdict, cards, aside }) {
    this.words.replaceChildren();
    if (headline) add(this.words, `h${this.level}`, "answer", headline);
    if (lead) add(this.words, "p", "lead", [this.subject, lead].filter(Boolean).join(" "));
    const [isGood, sentence] = verdict ?? [];
    this.verdict.textContent = sentence ? `${isGood ? "✓" : "⚠"} ${sentence}` : "";
    this.verdict.classList.toggle("good", Boolean(isGood));
    this.aside.textContent = aside;
    const around = [this.cards.cloneNode()];
    this.longestBar = Math.max(1e-9, ...cards.flatMap((card) => card.bar ?? []));
    for (const card of cards) this.addCard(card, (around[card.depth + 1] = add(around[card.depth], "div", "card")));
    patch(this.cards, around[0]);
    this.buttons = [...this.cards.querySelectorAll("button")];
  }

  addCard(card, holder) {
    holder.style.setProperty("--colour", card.colour);
    holder.classList.toggle("muted", card.is_muted);
    const button = Object.assign(add(holder, "button"), { title: card.full, value: card.members, ariaPressed: "false" });
    add(button, "span", "title", card.title);
    if (card.verdict) add(button, "b", "", card.verdict);
    for (const line of card.lines) add(button, "span", "line", line);
    if (card.bar) {
      const bar = Object.assign(add(button, "span", "bar"), { title: "The tick is what popularity alone would give" });
      add(bar, "span", "support").style.width = `${(100 * card.bar[0]) / this.longestBar}%`;
      add(bar, "span", "expected").style.left = `calc(${(100 * card.bar[1]) / this.longestBar}% - 1px)`;
    }
  }

  get card() {
    const { cards, isList } = this.answer;
    return cards.find((card) => String(card.members) === String(this.picked)) ?? (isList ? cards[0] : undefined);
  }

  toggle(members) {
    const isAgain = members === String(this.card?.members) && !this.answer.isList;
    this.picked = members && !isAgain ? members.split(",").map(Number) : null;
    this.update();
    this.source.report({ picked: this.picked });
  }

  // The innermost group of that candidate, or none.
  pickAround(candidate) {
    const card = this.answer.cards.findLast(({ members }) => members.includes(candidate));
    if (!this.answer.isList && (card || this.card)) this.toggle(card && String(card.members));
  }

  // Sizes are read here and kept, since reading one in mid-move would lay the page out once more.
  resized() {
    this.rangeWidth = this.range.offsetWidth;
    this.drawMarks();
    this.paint();
  }

  paint() {
    const { answer, source } = this;
    if (!answer) return;
    this.drawCurve();
    const { card } = this;
    const closer = card?.closer && source.scene(card.closer);
    const isStale = source.answerAt(this.value) !== answer || (answer.isList && card && !closer);
    this.element.classList.toggle("stale", Boolean(isStale));
    this.element.classList.toggle("has-cards", Boolean(answer.cards.length || answer.aside));
    this.buttons.forEach((button, at) => (button.ariaPressed = String(answer.cards[at] === card)));
    const look = { ...inksFor(this.isDark), picked: answer.isList ? undefined : card?.members, mostHeight: this.mostHeight, ...this.stageLook };
    this.map.element.hidden = !answer.map || Boolean(look.hidesMap);
    if (answer.map) this.map.draw(answer.map, look);
    this.heatmaps.forEach((figure, at) => (figure.element.hidden = !answer.pictures[at]));
    answer.pictures.forEach(({ title, scene }, at) => {
      const shown = closer || source.scene(scene);
      if (shown) this.heatmaps[at].draw(title, shown, closer ? { ...look, picked: undefined } : look, answer.cards.length);
    });
    if (this.layout === "above" && !this.stageLook) this.offerMore();
  }

  // Many browsers show no scroll bar, and then nothing says that there are more cards.
  offerMore() {
    const isAll = this.cards.classList.contains("all");
    this.more.hidden = !isAll && this.cards.scrollHeight <= this.cards.clientHeight + 1;
    this.more.textContent = isAll ? "Show fewer cards" : `Show all ${this.buttons.length} cards`;
  }

  get mostHeight() {
    return this.height ?? Math.min(540, Math.max(300, innerHeight - (this.layout === "beside" ? 400 : 440)));
  }

  tell(text, x, y) {
    this.hover.hidden = !text;
    if (!text) return;
    this.hover.textContent = text;
    const { offsetWidth, offsetHeight } = this.hover;
    const origin = this.element.getBoundingClientRect();
    const isLow = y + offsetHeight + 20 > innerHeight;
    this.hover.style.left = `${Math.max(0, Math.min(x + 10 - origin.left, origin.width - offsetWidth))}px`;
    this.hover.style.top = `${y - origin.top + (isLow ? -offsetHeight - 30 : 12)}px`;
  }

  get figuresOnShow() {
    const figures = { heatmap: this.heatmaps[0], reshuffled: this.heatmaps[1], map: this.map };
    return Object.entries(figures).filter(([, figure]) => !figure.element.hidden);
  }

  get exports() {
    return exportsOf(this);
  }
}
