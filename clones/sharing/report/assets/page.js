// The tabs, and the boards and figures on them.

// With no server to ask, a typed value goes to the nearest one that the file holds.
async function addBoard(place) {
  const { looks, answers, scenes } = JSON.parse(await unpacked(place.dataset.source));
  const [byValue, dark] = [new Map(answers), matchMedia("(prefers-color-scheme: dark)")];
  const board = new Board(place, {
    answerAt: (value) => byValue.get(value),
    scene: (key) => scenes[key],
    want: ({ value, slider, at }) => byValue.has(value) || board.move(slider.stops[at]),
    report: () => {},
  });
  board.show({ ...looks, isDark: dark.matches });
  dark.addEventListener("change", () => board.show({ isDark: dark.matches }));
}

// Plotly takes a moment to start, so it waits until one of its figures is on show.
let plotly;
async function addFigure(plot) {
  plotly ??= unpacked("plotly").then((code) => add(document.head, "script", "", code));
  const [{ data, layout }] = await Promise.all([unpacked(plot.dataset.source).then(JSON.parse), plotly]);
  await Plotly.newPlot(plot, data, layout, { displayModeBar: false, responsive: true });
}

const tabs = [...document.querySelectorAll("nav button")];
const filled = new Set();

async function openTab(name) {
  for (const tab of tabs) tab.setAttribute("aria-pressed", tab.value === name);
  for (const part of document.querySelectorAll("[data-tab]")) part.hidden = part.dataset.tab !== name;
  for (const place of document.querySelectorAll("section:not([hidden]) [data-source]")) {
    if (filled.has(place)) continue;
    filled.add(place);
    await (place.matches(".plot") ? addFigure : addBoard)(place);
  }
}

for (const tab of tabs) tab.onclick = () => openTab(tab.value);
// Pages that embed a report may still ask for the partition by its earlier name.
const linked = () => tabs.find((tab) => `#${tab.textContent.toLowerCase().replaceAll(" ", "-")}` === location.hash.replace(/^#groups$/, "#partition"));
onhashchange = () => openTab(linked()?.value ?? document.body.dataset.firstTab);
await onhashchange();
document.getElementById("unsupported").remove();
new Stage(document.querySelector("header") ?? document.querySelector("footer"), () => slidesIn(document.querySelector("main"), {}));
