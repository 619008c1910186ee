// The things that a slide can hold. Each may `fit` itself to the stage, `step` with the arrow keys, and `leave`.
const LEAST_BALLOT_ROW = 12.5; // A row for one ballot is too thin for its names below this height.
const MOST_SQUEEZED = 0.8; // A chart's labels collide if it gets much less than the height it was made for.
const MOST_STRETCHED = 1.3;

// The page's own board, borrowed, so that its slider and its cards go on working.
class StagedBoard {
  constructor(parent, board) {
    this.board = board;
    this.gap = document.createElement("div");
    this.gap.style.height = `${board.element.offsetHeight}px`;
    board.element.replaceWith(this.gap);
    parent.append(board.element);
    this.unshown = add(board.legend, "p", "unshown");
    this.resizing = new ResizeObserver(() => requestAnimationFrame(() => this.measure()));
    for (const figure of board.heatmaps) this.resizing.observe(figure.window);
    board.words.style.minHeight = "";
  }

  fit(scale) {
    const { board } = this;
    const state = [scale, innerWidth, innerHeight, board.answer, board.card];
    // Fitting reads the layout, so it waits until the slider rests.
    if (board.resting !== undefined || isSame(state, this.state)) return;
    [this.state, this.scale] = [state, scale];
    // A map's small names would take room from the picture, so it stays only where there are no cards to tell the answer.
    const hidesMap = board.answer.cards.length > 0 || board.element.dataset.form === "rows";
    board.stageLook = { ...board.stageLook, hidesMap, mustFit: true };
    board.paint();
    this.fitCards();
    this.measure();
  }

  measure() {
    const { board } = this;
    const heights = board.heatmaps.map((figure) => figure.window.clientHeight).filter(Boolean);
    if (!this.gap || !this.scale || !heights.length) return;
    const mostHeight = Math.min(...heights);
    const scene = board.heatmaps[0].drawn?.scene;
    const needed = scene?.isRoomy && !scene.hasHeadings ? (scene.heights.length + 4) * LEAST_BALLOT_ROW : 0;
    Object.assign(board.stageLook, { scale: Math.max(1, Math.min(this.scale, mostHeight / needed)), mostHeight });
    board.resized();
  }

  // Cards first shrink to their titles. Then the last ones give way, but never the picked one.
  fitCards() {
    const { cards, element, buttons } = this.board;
    const isCut = () => cards.scrollHeight > cards.clientHeight + 1;
    this.showAllCards();
    element.classList.toggle("brief", isCut());
    let count = 0;
    for (const { parentElement: card } of [...buttons].reverse()) {
      if (!isCut()) break;
      if (card.querySelector('[aria-pressed="true"]')) continue;
      card.hidden = true;
      this.unshown.textContent = `and ${++count} more: press ↓`;
    }
  }

  showAllCards() {
    this.board.element.classList.remove("brief");
    this.unshown.textContent = "";
    for (const button of this.board.buttons) button.parentElement.hidden = false;
  }

  // Across moves the slider, and down picks a card. A list without a slider takes both.
  step(by, isAcross) {
    const { board } = this;
    const { cards, isList } = board.answer;
    if (isAcross && board.slider) {
      const value = board.slider.stops[board.at + by];
      if (value !== undefined) board.move(value);
      return true;
    }
    if (!cards.length || (isAcross && !isList)) return false;
    const at = cards.indexOf(board.card) + by;
    if (cards[at]) board.toggle(String(cards[at].members));
    else if (at === -1 && !isList) board.toggle();
    return true;
  }

  leave() {
    const { board } = this;
    this.resizing.disconnect();
    this.showAllCards();
    this.unshown.remove();
    this.gap.replaceWith(board.element);
    this.gap = board.stageLook = undefined;
    board.words.style.minHeight = "";
    board.tell();
    board.resized();
  }
}

// A copy of a Plotly chart, laid out for less room and then enlarged.
class StagedChart {
  constructor(parent, source) {
    this.source = source;
    this.room = add(parent, "div", "room");
    this.plot = add(this.room, "div");
  }

  fit(mostScale) {
    const { clientWidth, clientHeight } = this.room;
    const state = [mostScale, clientWidth, clientHeight];
    if (isSame(state, this.state)) return;
    this.state = state;
    const { data, layout } = JSON.parse(JSON.stringify({ data: this.source.data, layout: this.source.layout }));
    const usual = layout.height ?? this.source.offsetHeight;
    const scale = Math.min(mostScale, clientHeight / (MOST_SQUEEZED * usual));
    const [width, height] = [clientWidth / scale, Math.min(clientHeight / scale, MOST_STRETCHED * usual)];
    Object.assign(this.plot.style, { width: `${width}px`, transform: `scale(${scale})` });
    Plotly.react(this.plot, data, { ...layout, width, height, autosize: false, dragmode: false }, { displayModeBar: false });
  }

  leave() {
    Plotly.purge(this.plot);
  }
}

// A copy of a page's HTML, as large as its room allows.
class StagedHtml {
  constructor(parent, source) {
    this.room = add(parent, "div", "room");
    this.copy = this.room.appendChild(source.cloneNode(true));
  }

  fit(scale) {
    const { room, copy } = this;
    const state = [scale, room.clientWidth, room.clientHeight];
    if (isSame(state, this.state)) return;
    this.state = state;
    do copy.style.zoom = scale;
    while (room.scrollHeight > room.clientHeight && (scale *= 0.95) > 0.4);
  }
}

// Stands in for one of Streamlit's sliders, which cannot leave its page.
class StagedSlider {
  constructor(parent, source) {
    this.source = source;
    const label = add(parent, "label", "control", source.querySelector("label").textContent);
    this.range = Object.assign(add(label, "input"), { type: "range" });
    this.value = add(label, "b");
    this.range.oninput = () => this.pass();
  }

  get real() {
    return this.source.querySelector("input");
  }

  fit() {
    const { min, max, step, value, ariaValueText } = this.real;
    if (!this.range.matches(":active")) Object.assign(this.range, { min, max, step, value });
    this.value.textContent = ariaValueText ?? value;
  }

  // Streamlit hears of a value only at the end of a drag or a key press, so the keys are pressed for it.
  async pass() {
    const steps = Math.round((this.range.value - this.real.value) / this.real.step);
    for (let left = Math.abs(steps); left > 0; left--) {
      await this.real.dispatchEvent(new KeyboardEvent("keydown", { key: steps > 0 ? "ArrowRight" : "ArrowLeft", bubbles: true }));
    }
  }

  step(by, isAcross) {
    if (!isAcross) return false;
    this.range.stepUp(by);
    this.pass();
    return true;
  }
}

// The same for its radio buttons.
class StagedChoice {
  constructor(parent, source) {
    const row = add(parent, "div", "control", source.querySelector("label").textContent);
    this.options = [...source.querySelectorAll("input")];
    this.buttons = this.options.map((option) => Object.assign(add(row, "button", "", option.closest("label").textContent), { onclick: () => option.click() }));
  }

  fit() {
    this.buttons.forEach((button, at) => (button.ariaPressed = String(this.options[at].checked)));
  }

  step(by, isAcross) {
    if (isAcross) this.options[this.options.findIndex((option) => option.checked) + by]?.click();
    return isAcross;
  }
}

function isSame(parts, others) {
  return parts.length === others?.length && parts.every((part, at) => part === others[at]);
}
