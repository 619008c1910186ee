// Present: a page's answer on the full screen, in type for the back row.
const [SLIDE_WIDTH, SLIDE_HEIGHT] = [960, 540]; // A slide is laid out for so many pixels, and enlarged to the screen.
const FOLLOW_MS = 200; // How often the slide is compared with the page, which goes on running behind it.
const KEY_STEPS = { ArrowLeft: -1, ArrowUp: -1, PageUp: -1, ArrowRight: 1, ArrowDown: 1, PageDown: 1 };

class Stage {
  // It puts its button in `parent`. `read()` gives the page's slides as they are now.
  constructor(parent, read) {
    Object.assign(this, { read, staged: [] });
    this.button = Object.assign(add(parent, "button", "present", "Present"), { title: "Show the answer on the full screen", onclick: () => this.open() });
    this.dialog = Object.assign(add(parent, "dialog", "stage"), { ariaLabel: "Presentation", onclose: () => this.closed() });
    // A dialog cannot itself take the full screen.
    this.screen = Object.assign(add(this.dialog, "div", "screen"), { tabIndex: -1 });
    this.screen.addEventListener("fullscreenchange", () => document.fullscreenElement || this.dialog.close());
    this.slide = add(this.screen, "div", "slide");
    const corner = add(this.screen, "div", "corner");
    const button = (parent, sign, ariaLabel, onclick) => Object.assign(add(parent, "button", "", sign), { ariaLabel, title: ariaLabel, onclick });
    this.pager = add(corner, "span");
    button(this.pager, "‹", "Previous slide", () => this.turn(-1));
    this.place = add(this.pager, "span");
    button(this.pager, "›", "Next slide", () => this.turn(1));
    button(corner, "×", "Stop presenting", () => this.dialog.close());
    this.onKey = (event) => this.press(event);
  }

  open() {
    const isInView = ({ pictures }) => pictures[0]?.source.getBoundingClientRect().bottom > innerHeight / 4;
    this.at = Math.max(0, this.read().findIndex(isInView));
    this.dialog.showModal();
    this.screen.focus();
    // Where this is refused, as in a frame or on an iPhone, the dialog still fills the window.
    this.screen.requestFullscreen?.().catch(() => {});
    addEventListener("keydown", this.onKey, true);
    this.following = setInterval(() => this.follow(), FOLLOW_MS);
    this.follow();
  }

  closed() {
    clearInterval(this.following);
    removeEventListener("keydown", this.onKey, true);
    if (this.screen.matches(":fullscreen")) document.exitFullscreen();
    this.clear();
  }

  clear() {
    for (const thing of this.staged) thing.leave?.();
    this.slide.replaceChildren();
    [this.staged, this.contents] = [[], undefined];
  }

  follow() {
    if (!this.dialog.isConnected) return this.closed();
    const slides = this.read();
    this.count = slides.length;
    // The page may have fewer slides for a moment while it runs, so the wanted one is remembered.
    const at = Math.min(this.at, this.count - 1);
    const scale = Math.max(1, Math.min(innerWidth / SLIDE_WIDTH, innerHeight / SLIDE_HEIGHT));
    this.screen.style.setProperty("--scale", scale);
    this.pager.hidden = this.count < 2;
    this.place.textContent = `${at + 1} / ${this.count}`;
    const contents = contentsOf(slides[at]);
    // Drawing the slide again would take a stand-in slider from under the pointer.
    if (!isSame(contents, this.contents) && !this.slide.querySelector(".control :active")) {
      this.draw(slides[at]);
      this.contents = contents;
    }
    for (const thing of this.staged) thing.fit(scale);
  }

  draw({ topic, headline, lead, words, beside, controls, pictures }) {
    this.clear();
    const above = add(this.slide, "div", "above");
    for (const [tag, name, text] of [["p", "topic", topic], ["h1", "headline", headline], ["p", "lead", lead]]) if (text) add(above, tag, name, text);
    above.append(...words.map((piece) => piece.cloneNode(true)));
    const standIns = controls.map((source) => new (source.querySelector('[type="range"]') ? StagedSlider : StagedChoice)(above, source));
    const row = add(this.slide, "div", "row");
    for (const source of beside) this.staged.push(new StagedHtml(add(row, "div", "beside"), source));
    for (const { source, title } of pictures) {
      const place = add(row, "div");
      if (title) add(place, "h2", "title", title);
      this.staged.push(source.board ? new StagedBoard(place, source.board) : new (source.layout ? StagedChart : StagedHtml)(place, source));
    }
    this.staged.push(...standIns);
    const key = new Set(pictures.flatMap(({ source }) => source.layout?.meta?.key ?? []));
    if (key.size) add(this.slide, "p", "key", [...key].join(" "));
  }

  turn(by) {
    this.at = Math.max(0, Math.min(this.count - 1, Math.min(this.at, this.count - 1) + by));
    this.follow();
  }

  // A clicker sends PageUp and PageDown. They turn the slides, or act as the arrows if there is only one.
  press(event) {
    const by = KEY_STEPS[event.key];
    if (!event.isTrusted) return; // It is a stand-in's key press, on its way to the page's own slider.
    if (!by || event.altKey || event.ctrlKey || event.metaKey || event.composedPath()[0].type === "number") return;
    event.preventDefault();
    event.stopPropagation();
    const isTurning = event.key.startsWith("Page") && this.count > 1;
    const isAcross = !["ArrowUp", "ArrowDown"].includes(event.key);
    if (isTurning || !this.staged.some((thing) => thing.step?.(by, isAcross))) this.turn(by);
    else setTimeout(() => this.dialog.open && this.follow());
  }
}
