// The Share menu's pictures: a preview, the words to edit, and the files. Only the browser has the drawn figures.
const TYPING_PAUSE_MS = 200;

// This state is global, since the menu is built anew each time it opens. The visitor's edits to a caption are
// stored under the answer that they belong to.
const kept = (window.clonePublishing ??= { edits: new Map() });

// An SVG that is shown as an image sees only the fonts inside it, so it gets a copy of the page's own.
async function embeddedTypeface() {
  const isOurs = (rule) => rule instanceof CSSFontFaceRule && rule.style.fontFamily.includes("Source Sans") && rule.style.fontStyle !== "italic";
  const sheets = [...document.styleSheets].filter((sheet) => sheet.href?.startsWith(`${location.origin}/`));
  const rule = sheets.flatMap((sheet) => [...sheet.cssRules]).find(isOurs);
  const address = new URL(rule.style.getPropertyValue("src").match(/url\("?([^")]+)/)[1], rule.parentStyleSheet.href);
  const reply = await fetch(address);
  if (!reply.ok) throw new Error(reply.statusText);
  const letters = btoa(Array.from(new Uint8Array(await reply.arrayBuffer()), (byte) => String.fromCharCode(byte)).join(""));
  const notice = "/* Source Sans is by Adobe, under the SIL Open Font License 1.1. */";
  return `${notice}@font-face { font-family: 'Source Sans'; font-weight: 100 900; src: url(data:font/woff2;base64,${letters}); }`;
}

// A page may draw one chart for each of several counts. The heading just above a chart then says which it is.
function headingAbove(plot) {
  const holder = plot.closest('[data-testid="stLayoutWrapper"]');
  return holder?.previousElementSibling?.querySelector("h2.answer")?.textContent ?? "";
}

async function chartPicture(name, key, caption, look) {
  const plot = document.querySelector(`.st-key-figure-${CSS.escape(name)} .js-plotly-plot`);
  return { ...(await plotlyPicture(plot, key, caption, look)), title: headingAbove(plot) };
}

// Lists the page's pictures. Each has a `name`, a `caption`, and a function `draw` that renders it.
function picturesOn({ boards, figures }) {
  const drawn = boards.flatMap(({ name: board, caption }) =>
    Object.entries(window.cloneBoards?.[board]?.exports ?? {}).map(([name, draw]) => ({ name: board === "main" ? name : `${board}-${name}`, caption: captionWithWholeNames(caption), draw })),
  );
  const charts = figures.map(({ name, key, caption }) => {
    const full = captionWithWholeNames(caption);
    return { name, caption: full, draw: (look) => chartPicture(name, key, full, look) };
  });
  return [...drawn, ...charts];
}

class Publisher {
  constructor(parent) {
    this.element = add(parent, "div", "publisher");
    this.pictureChoice = Object.assign(add(this.element, "div", "choice"), { role: "group", ariaLabel: "Picture" });
    const editor = add(this.element, "div", "editor");
    this.preview = Object.assign(add(editor, "img"), { alt: "Preview of the picture" });
    this.fields = {
      title: this.field(editor, "title", "Title", "textarea"),
      election: this.field(editor, "election", "Line under it", "input"),
      source: this.field(editor, "source", "Source", "input"),
    };
    this.trouble = Object.assign(add(this.element, "p"), { role: "alert" });
    const row = add(this.element, "div", "row");
    this.shapeChoice = Object.assign(add(row, "div", "choice"), { role: "group", ariaLabel: "Shape" });
    this.shapes = Object.entries(SHAPES).map(([shape, { label }]) => this.option(this.shapeChoice, label, shape, () => (kept.shape = shape)));
    this.savers = ["png", "svg"].map((format) => {
      const onclick = () => this.save(format).catch((error) => this.complain(error));
      return Object.assign(add(row, "button", "", format.toUpperCase()), { onclick });
    });
  }

  field(parent, part, label, tag) {
    const input = add(add(parent, "label", "", label), tag);
    input.oninput = () => {
      kept.edits.set(this.answer, { ...kept.edits.get(this.answer), [part]: input.value });
      clearTimeout(this.typing);
      this.typing = setTimeout(() => this.refresh(), TYPING_PAUSE_MS);
    };
    // Streamlit cannot see that this is a text field, and would take some letters for its shortcuts.
    input.onkeydown = input.onkeyup = (event) => event.key.length === 1 && event.stopPropagation();
    return input;
  }

  option(parent, label, value, choose) {
    const onclick = () => {
      choose();
      this.refresh();
    };
    return Object.assign(add(parent, "button", "", label), { value, onclick });
  }

  show(data) {
    [this.answer, this.pictures] = [data.answer, picturesOn(data)];
    this.element.hidden = !this.pictures.length;
    this.pictureChoice.hidden = this.pictures.length < 2;
    this.pictureChoice.replaceChildren();
    for (const { name } of this.pictures) {
      this.option(this.pictureChoice, name[0].toUpperCase() + name.slice(1).replaceAll("-", " "), name, () => (this.chosen = name));
    }
    if (this.pictures.length) this.refresh();
  }

  get picture() {
    return this.pictures.find(({ name }) => name === this.chosen) ?? this.pictures[0];
  }

  get caption() {
    const { caption } = this.picture;
    return { ...caption, title: caption.whole(caption.title), ...kept.edits.get(this.answer) };
  }

  // The file as it is now set up. The tall shape is on offer only for a picture that the wide one cramps.
  async made() {
    const { picture, caption } = this;
    const [red, green, blue] = getComputedStyle(this.fields.title).color.match(/[\d.]+/g).map(Number);
    const inks = inksFor(red + green + blue > 384);
    const fontFace = (await (kept.typeface ??= embeddedTypeface().catch(() => void delete kept.typeface))) ?? "";
    const inShape = (shape) => standalone(picture.draw, caption, SHAPES[shape], inks, fontFace);
    const wide = await inShape("wide");
    const wanted = kept.shape ?? (wide.isLegible ? "wide" : "tall");
    const shape = wanted === "tall" && !wide.isCramped ? "wide" : wanted;
    const { svg } = shape === "wide" ? wide : await inShape(shape);
    return { svg, shape, offersTall: wide.isCramped, name: [...new Set([...caption.fileName, picture.name, shape])].join("-") };
  }

  async refresh() {
    const { picture, caption } = this;
    for (const [part, input] of Object.entries(this.fields)) if (input.value !== caption[part]) input.value = caption[part];
    for (const button of this.pictureChoice.children) button.ariaPressed = String(button.value === picture.name);
    for (const button of this.savers) button.ariaLabel = `Picture: ${picture.name.replaceAll("-", " ")} as ${button.textContent}`;
    this.element.ariaBusy = "true";
    const making = (this.making = this.made());
    const made = await making.catch((error) => this.complain(error));
    if (making !== this.making) return;
    this.element.ariaBusy = "false";
    if (!made) return this.preview.removeAttribute("src");
    this.trouble.textContent = "";
    for (const button of this.shapes) Object.assign(button, { ariaPressed: String(button.value === made.shape), hidden: button.value === "tall" && !made.offersTall });
    URL.revokeObjectURL(this.preview.src);
    this.preview.src = URL.createObjectURL(svgFile(made.svg));
  }

  async save(format) {
    const { svg, name } = await this.made();
    // The link goes inside the menu, since a click outside it would close it.
    await savePicture(svg, name, format, this.element);
  }

  complain(error) {
    this.trouble.textContent = `The picture could not be made. ${error.message}`;
  }
}

const publishers = new WeakMap();

export default function ({ data, parentElement }) {
  if (!publishers.has(parentElement)) publishers.set(parentElement, new Publisher(parentElement));
  publishers.get(parentElement).show(data);
}
