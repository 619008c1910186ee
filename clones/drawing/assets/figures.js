// A picture in the page: its SVG, its key, and its answers to the pointer and the keyboard.
const ARROWS = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0] };
const PICTURES = { ballots: Heatmap, blocks: BlocksPicture, rows: RowsPicture };
const MOST_WITH_FIGURES = 4;
const COMPLETE_AFTER_MS = 150;
const MOST_CARDS_BESIDE_ROWS = 3;

class Figure {
  constructor(parent, board, className) {
    this.board = board;
    this.element = add(parent, "figure", className);
    this.title = add(this.element, "h2");
    this.window = add(this.element, "div", "window");
    this.svg = this.window.appendChild(document.createElementNS("http://www.w3.org/2000/svg", "svg"));
    this.svg.setAttribute("role", "img");
    this.svg.setAttribute("font-family", FONT);
    this.caption = add(this.element, "figcaption");
    this.svg.onpointerleave = (event) => event.pointerType === "mouse" && board.tell();
  }

  fill(body, attributes) {
    const fresh = Object.assign(this.svg.cloneNode(), { innerHTML: body });
    for (const [name, value] of Object.entries(attributes)) fresh.setAttribute(name, value);
    patch(this.svg, fresh);
  }
}

class HeatmapFigure extends Figure {
  constructor(parent, board) {
    super(parent, board, "heatmap");
    [this.legend, this.key] = [add(this.caption, "div", "legend"), add(this.caption, "span")];
    this.more = add(this.caption, "button", "quiet", "Full key");
    this.more.onclick = () => {
      this.isKeyOpen = true;
      this.writeKey();
    };
    this.zoom = add(this.caption, "button", "quiet");
    this.zoom.onclick = () => {
      this.isZoomed = !this.isZoomed;
      board.paint();
    };
    this.back = Object.assign(add(this.element, "button", "quiet back", "Show them all again"), { onclick: () => board.toggle() });
    this.swap = add(this.element, "button", "quiet back");
    this.swap.onclick = () => {
      this.wantsControl = !this.wantsControl;
      board.paint();
    };
    this.element.prepend(this.back, this.swap);
    this.inWords = add(this.caption, "details", "in-words");
    add(this.inWords, "summary", "", "Read the picture as text");
    this.inWords.ontoggle = () => this.writeOut();
    this.cursor = add(this.window, "div", "cursor");
    this.svg.tabIndex = 0;
    this.svg.onpointermove = (event) => event.pointerType === "mouse" && this.point(this.cellAt(event));
    this.svg.onclick = (event) => {
      const cell = this.cellAt(event);
      const members = this.drawn.membersAt?.(...this.placeOf(event));
      if (members && !board.answer.isList) return board.toggle(String(members));
      // A finger cannot hover, so its tap asks about the cell. It picks by the cards, or by the names that replace them.
      if (matchMedia("(hover: hover)").matches || this.drawn.isName?.(cell)) board.pickAround(this.drawn.candidateOf(cell));
      this.point(cell);
    };
    this.svg.onkeydown = (event) => this.press(event);
    this.svg.onblur = () => this.point();
    new ResizeObserver(() => this.room !== this.element.clientWidth && requestAnimationFrame(() => board.paint())).observe(this.element);
  }

  cellAt(event) {
    return this.drawn.cellAt(...this.placeOf(event));
  }

  placeOf({ clientX, clientY }) {
    const { left, top } = this.svg.getBoundingClientRect();
    return [(clientX - left) / this.scale, (clientY - top) / this.scale];
  }

  point(cell, isByKey = false) {
    this.cell = cell;
    this.cursor.hidden = cell === undefined || !isByKey;
    if (cell === undefined) return this.board.tell();
    const [x, y, width, height] = this.drawn.boundsOf(cell).map((length) => length * this.scale);
    Object.assign(this.cursor.style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
    const { left, top } = this.svg.getBoundingClientRect();
    this.board.tell(this.drawn.story(cell), left + x + width / 2, top + y + height);
  }

  press(event) {
    if (event.key === "Enter") this.board.pickAround(this.drawn.candidateOf(this.cell));
    if (event.key === "Escape") this.point();
    if (!ARROWS[event.key]) return;
    event.preventDefault();
    this.point(this.cell === undefined ? 0 : this.drawn.beside(this.cell, ...ARROWS[event.key]), true);
  }

  writeKey() {
    const { brief } = this.drawn.scene;
    this.key.textContent = `${this.isKeyOpen ? this.fullKey : brief} `;
    this.more.hidden = this.isKeyOpen || brief === this.fullKey;
  }

  writeOut() {
    this.inWords.querySelector("ol")?.remove();
    const list = add(this.inWords, "ol");
    if (this.inWords.open) for (const row of this.drawn.rowsInWords) add(list, "li", "", row);
  }

  // Where the sorting of the voters makes a pattern by itself, reshuffled ballots can take the scene's place.
  offerControl(scene) {
    const { control } = this.board.answer;
    const other = scene.isSortedBySets && control && this.board.source.scene(control.scene);
    this.swap.hidden = !other;
    this.swap.textContent = this.wantsControl ? "Back to the real ballots" : "What would reshuffled ballots look like?";
    return other && this.wantsControl ? [control.title, other] : undefined;
  }

  arrangeBoard(scene) {
    const { element, answer, card } = this.board;
    const isList = scene.form === "rows" && !answer.isList && answer.cards.length > MOST_CARDS_BESIDE_ROWS;
    element.dataset.form = scene.form;
    element.classList.toggle("rows-are-list", isList);
    this.back.hidden = !(isList && card);
  }

  draw(realTitle, realScene, look, hasCards) {
    const isFirst = this === this.board.heatmaps[0];
    if (isFirst) this.arrangeBoard(realScene);
    else this.back.hidden = true;
    const [title, scene] = this.offerControl(realScene) ?? [realTitle, realScene];
    // The cards' figures are of the real ballots, so a reshuffle's picture must not bear them.
    this.cards = isFirst && scene === realScene && scene.form !== "ballots" ? this.board.answer.cards : [];
    // At a `scale` above 1 the picture is laid out for less room and then enlarged, so its type grows.
    const scale = (this.scale = look.scale ?? 1);
    // Reading the width lays the page out, which a slider's move cannot afford. An observer notices if it has changed.
    if (!(this.board.isMoving && this.room)) this.room = this.element.clientWidth;
    const width = this.room / scale;
    const state = [title, scene, width, look.mostHeight, look.mustFit, look.isDark, String(look.picked), this.isZoomed, this.cards.map((card) => card.verdict + card.evidence).join()];
    if (!width || state.every((part, at) => part === this.state?.[at])) return;
    this.state = state;
    const before = this.drawn;
    const drawn = (this.drawn = new PICTURES[scene.form](scene, this.board.names, { ...look, cards: this.cards, width, mostHeight: look.mostHeight / scale, isZoomed: this.isZoomed }));
    const hasNewMarks = look.picked && drawn.intruders?.length && !scene.intruders[""];
    this.fullKey = `${scene.key}${hasNewMarks ? " ▲ An intruder: ranked in among its members." : ""} ${this.cards[0]?.gloss ?? ""}`.trim();
    this.writeKey();
    this.title.textContent = title;
    const attributes = { width: scale * drawn.width, height: scale * drawn.height, viewBox: `0 0 ${drawn.width} ${drawn.height}`, fill: look.ink, "aria-label": `Heatmap. ${scene.key} Arrow keys read its cells.` };
    // While the slider moves it is on the screen, so the lower part of a long list is not, and can wait.
    const canWait = this.board.isMoving && drawn.bodyAbove && drawn.height > look.mostHeight && drawn.width === before?.width && !look.mustFit;
    // So can its new height, for which the whole page would be laid out again.
    if (canWait) this.fill(drawn.bodyAbove(look.mostHeight + 60), {});
    else this.fill(drawn.body, attributes);
    clearTimeout(this.completing);
    if (canWait) this.completing = setTimeout(() => this.fill(drawn.body, attributes), COMPLETE_AFTER_MS);
    this.legend.replaceChildren();
    for (const [colour, name] of hasCards || drawn.gutter ? [] : scene.legend.slice(0, 12)) add(this.legend, "span", "", name).style.setProperty("--colour", colour);
    this.zoom.hidden = !drawn.isCramped;
    this.zoom.textContent = this.isZoomed ? "Fit the screen" : "Zoom in on the names";
    this.cursor.hidden = true;
    this.cell = undefined;
    if (this.inWords.open) this.writeOut();
  }

  // A picture of few ballots has no room for its groups' figures, which on the page are on the cards.
  legendWithFigures({ form, legend }) {
    const cards = form === "ballots" && !this.title.textContent && legend.length <= MOST_WITH_FIGURES ? this.board.answer.cards : [];
    return legend.map(([colour, name]) => {
      const own = cards.filter((card) => card.colour === colour);
      return [colour, own.length === 1 ? `${name} · ${saidOf(own[0])}` : name];
    });
  }

  // The picture drawn afresh for a file, where `look` has the inks, the width and the most height.
  forExport(look) {
    const { scene: shown, picked } = this.drawn;
    // A file travels further than the page, and must not say who cast which ballot.
    const scene = shown.mayNamePeople ? { ...shown, rowLabels: shown.rowLabels.map(() => "") } : shown;
    const drawnAt = (scale) => new PICTURES[scene.form](scene, this.board.names, { ...look, width: look.width / scale, mostHeight: look.mostHeight / scale, picked, cards: this.cards, isAlone: true });
    // Few rows get larger type, and smaller type is better than leaving rows out.
    const scale = (look.mustFit && scene.form === "rows" ? [1.3, 1.15, 1, 0.9] : [1]).find((each) => !drawnAt(each).leftOut) ?? 0.82;
    const { body, width, height, leftOut } = drawnAt(scale);
    return { body: `<g transform="scale(${scale})">${body}</g>`, width: scale * width, height: scale * height, title: this.title.textContent, legend: this.legendWithFigures(scene), key: this.fullKey, isPartial: Boolean(leftOut) };
  }
}

class MapFigure extends Figure {
  constructor(parent, board) {
    super(parent, board, "map");
    const tell = ({ target, clientX, clientY }) => board.tell(board.names.full[target.dataset.candidate], clientX, clientY);
    this.svg.onpointermove = (event) => event.pointerType === "mouse" && tell(event);
    this.svg.onclick = (event) => {
      const { members, candidate } = event.target.dataset;
      if (members) board.toggle(members);
      else board.pickAround(Number(candidate));
      tell(event);
    };
  }

  draw(map, look) {
    Object.assign(this, { map, look });
    this.element.style.setProperty("--width", `${map.width}px`);
    const names = map.dots.slice(0, 40).map(([candidate]) => this.board.names.full[candidate]).join(", ");
    this.fill(mapBody(map, look), { viewBox: `0 0 ${map.width} ${map.height}`, "aria-label": `Map. ${map.key} In order along the main line: ${names}.` });
    this.caption.textContent = map.key;
  }

  forExport(look) {
    const { map } = this;
    const scale = Math.min(look.width / map.width, look.mostHeight / map.height);
    const body = `<g transform="scale(${scale})">${mapBody(map, { ...look, picked: this.look.picked })}</g>`;
    return { body, width: scale * map.width, height: scale * map.height, title: "", legend: this.board.heatmaps[0].drawn.scene.legend, key: map.key };
  }
}
