// One result inside its frame: the board or a chart, and the buttons that save each picture.
const PICTURE_HEIGHT = 400; // The board would go by the window's height, which here follows the board's.
const { looks, answers, scenes, caption: plainCaption, chart } = JSON.parse(await unpacked("content"));
const [main, caption] = [document.querySelector("main"), captionWithWholeNames(plainCaption)];
const board = new Board(main, { answerAt: () => answers[0][1], scene: (key) => scenes[key], want: () => {}, report: () => {} });
const plot = chart && add(main, "div", "plot");
if (chart) {
  add(main, "p", "key", chart.key);
  add(document.head, "script", "", await unpacked("plotly"));
}
const footer = add(main, "footer");
const trouble = Object.assign(add(main, "p"), { role: "alert" });

const pictures = () => (chart ? { chart: (look) => plotlyPicture(plot, chart.key, caption, look) } : board.exports);

async function save(name, format) {
  const title = caption.whole(caption.title);
  const inShape = (shape) => standalone(pictures()[name], { ...caption, title }, SHAPES[shape], inksFor(board.isDark), "");
  const wide = await inShape("wide");
  const { svg } = wide.isLegible ? wide : await inShape("tall");
  await savePicture(svg, [...caption.fileName, name].join("-"), format, footer);
}

function offerSaving() {
  add(footer, "span", "credit", caption.source);
  for (const name of Object.keys(pictures())) {
    const what = name === "map" ? "map" : "picture";
    const group = add(footer, "span", "", `Save the ${what} as`);
    for (const format of ["png", "svg"]) {
      const onclick = () => save(name, format).catch((error) => (trouble.textContent = `The picture could not be made. ${error.message}`));
      Object.assign(add(group, "button", "", format.toUpperCase()), { onclick, ariaLabel: `Save the ${what} as ${format.toUpperCase()}` });
    }
  }
}

async function draw(isDark) {
  document.documentElement.classList.toggle("dark", isDark);
  board.show({ ...looks, isDark, height: PICTURE_HEIGHT });
  if (!chart) return;
  const { ink, paper } = inksFor(isDark);
  const axis = { gridcolor: `${GREY}40`, zerolinecolor: `${GREY}80` };
  const template = { layout: { font: { color: ink }, paper_bgcolor: paper, plot_bgcolor: paper, xaxis: axis, yaxis: axis } };
  await Plotly.react(plot, chart.data, { ...chart.layout, template }, { displayModeBar: false, responsive: true });
}

const port = await notebookPort;
await new Promise((drawn) => (port.onmessage = ({ data: isDark }) => draw(isDark).then(drawn)));
offerSaving();
// A browser may pause the observers of a frame that is out of sight, so the first height is sent at once.
const tellHeight = () => main.offsetHeight && port.postMessage(Math.ceil(main.getBoundingClientRect().height));
tellHeight();
new ResizeObserver(tellHeight).observe(main);
