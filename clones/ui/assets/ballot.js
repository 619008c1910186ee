// A voter's ballot paper. Options go in through textContent only, so that they stay text.
const form = document.querySelector("form");
const [list, progress, problem, undo, send, thanks, change, how] =
  ["options", "progress", "problem", "undo", "send", "thanks", "change", "how"].map((id) => document.getElementById(id));
const buttons = [...list.querySelectorAll("button")];
const isRanking = form.dataset.ballot === "ranking";
const storageKey = `clones ballot ${form.dataset.code}`;

function recall() {
  try {
    return JSON.parse(localStorage.getItem(storageKey));
  } catch {
    return null; // Storage is switched off, so the ballot can be replaced only until a reload.
  }
}

function remember() {
  try {
    localStorage.setItem(storageKey, JSON.stringify(mine));
  } catch {}
}

const random = (count) => [...crypto.getRandomValues(new Uint32Array(count))];
const mine = recall() ?? { voter: random(4).join("-"), lots: random(buttons.length), saved: null };
remember();
let chosen = [...(mine.saved ?? [])];
let isSending = false;

// Each voter gets an order of their own, or neighbours on the screen would pass for look-alikes.
const lot = (button) => mine.lots[buttons.indexOf(button)];
list.append(...[...buttons].sort((a, b) => lot(a) - lot(b)).map((button) => button.parentElement));

function draw(news = "") {
  for (const button of buttons) {
    const place = chosen.indexOf(button.value) + 1;
    button.setAttribute("aria-pressed", place > 0);
    button.firstChild.textContent = !place ? "" : isRanking ? place : "✓";
    button.lastChild.textContent = place && isRanking ? `, place ${place}` : "";
  }
  const count = `${chosen.length} of ${buttons.length} ${isRanking ? "ranked" : "chosen"}.`;
  const rest = isRanking && chosen.length && chosen.length < buttons.length ? " The rest tie for last." : "";
  const spoken = Object.assign(document.createElement("span"), { className: "unseen", textContent: news });
  progress.replaceChildren(spoken, count + rest);
  // A button that is really disabled would drop the keyboard's focus.
  for (const button of [undo, send]) button.setAttribute("aria-disabled", !chosen.length || isSending);
  send.textContent = isSending ? "Sending…" : "Send";
}

function toggle(option) {
  if (isSending || option === undefined) return;
  const wasChosen = chosen.includes(option);
  chosen = wasChosen ? chosen.filter((other) => other !== option) : [...chosen, option];
  problem.textContent = "";
  draw(`${option}: ${wasChosen ? "removed" : isRanking ? `place ${chosen.length}` : "chosen"}. `);
}

function showThanks(isShown) {
  [form.hidden, thanks.hidden] = [isShown, !isShown];
  const items = mine.saved.map((textContent) => Object.assign(document.createElement("li"), { textContent }));
  thanks.querySelector("ol, ul").replaceChildren(...items);
  (isShown ? thanks.querySelector("h2") : how).focus();
}

// Gives the reason why the ballot may not be saved, or nothing if it is.
async function post() {
  const patience = new AbortController();
  setTimeout(() => patience.abort(), 20000);
  try {
    const response = await fetch(location.pathname, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify({ voter: mine.voter, choices: chosen }),
      signal: patience.signal,
    });
    const answer = await response.json();
    if (answer.saved === true) return "";
    if (answer.error) return `Not counted. ${answer.error}`;
  } catch {}
  return "The server did not confirm your ballot. Check your connection and press Send again: it counts only once.";
}

form.onsubmit = async (event) => {
  event.preventDefault();
  if (isSending) return;
  problem.textContent = chosen.length ? "" : "Tap at least one option first.";
  if (!chosen.length) return;
  isSending = true;
  draw();
  const failure = await post();
  isSending = false;
  draw();
  problem.textContent = failure;
  if (failure) return;
  mine.saved = [...chosen];
  remember();
  showThanks(true);
};
for (const button of buttons) button.onclick = () => toggle(button.value);
undo.onclick = () => toggle(chosen.at(-1));
change.onclick = () => showThanks(false);
draw();
if (mine.saved) showThanks(true);
