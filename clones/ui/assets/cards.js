// Names go in through textContent only, so that they stay text.
function add(parent, tag, className, text = "") {
  const element = Object.assign(document.createElement(tag), { className, textContent: text });
  return parent.appendChild(element);
}

export default function ({ data, parentElement, setTriggerValue }) {
  const list = parentElement.querySelector(".cards") ?? add(parentElement, "div", "cards");
  const focused = [...list.children].indexOf(parentElement.activeElement);
  list.classList.toggle("strip", data.strip);
  list.replaceChildren();
  for (const card of data.cards) {
    const button = add(list, "button", "");
    button.style.setProperty("--colour", card.colour);
    button.setAttribute("aria-pressed", card.picked);
    button.title = card.full;
    button.onclick = () => setTriggerValue("clicked", card.members);
    add(button, "span", "title", card.title);
    for (const line of card.lines.filter(Boolean)) add(button, "span", "line", line);
    const verdict = add(button, "span", "line", `${card.ratio}: `);
    add(verdict, "span", card.striking ? "striking" : "explained", card.verdict);
    if (card.budget) add(button, "span", "line", card.budget);
    const bar = add(button, "div", "bar");
    add(bar, "div", "support").style.width = `${100 * card.support}%`;
    add(bar, "div", "expected").style.left = `calc(${100 * card.expected}% - 1px)`;
  }
  list.children[focused]?.focus({ preventScroll: true });
}
