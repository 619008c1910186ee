// The tabs, and unpacking what the file holds.
async function unpacked(name) {
  const letters = atob(document.getElementById(`packed-${name}`).textContent);
  const bytes = new Uint8Array(letters.length);
  for (let at = 0; at < letters.length; at++) bytes[at] = letters.charCodeAt(at);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
}

// Plotly takes a moment to start, so it waits until one of its figures is on show.
let plotly;
async function drawFigures() {
  for (const plot of document.querySelectorAll("section:not([hidden]) .plot:empty")) {
    plotly ??= unpacked("plotly").then((code) => add(document.head, "script", code));
    const [{ data, layout }] = await Promise.all([unpacked(plot.dataset.source).then(JSON.parse), plotly]);
    await Plotly.newPlot(plot, data, layout, { displayModeBar: false, responsive: true });
  }
}

const tabs = [...document.querySelectorAll("nav button")];
const showInExplorer = tabs.length ? explorer(JSON.parse(await unpacked("explorer"))) : () => {};

function openTab(name) {
  for (const tab of tabs) tab.setAttribute("aria-pressed", tab.value === name);
  for (const part of document.querySelectorAll("[data-tab]")) part.hidden = part.dataset.tab !== name;
  showInExplorer(name);
  return drawFigures();
}

for (const tab of tabs) tab.onclick = () => openTab(tab.value);
const linked = () => tabs.find((tab) => `#${tab.textContent.toLowerCase().replaceAll(" ", "-")}` === location.hash);
onhashchange = () => openTab(linked()?.value ?? document.body.dataset.firstTab);
await onhashchange();
document.getElementById("unsupported").remove();
