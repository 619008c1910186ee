// A file's words go in through textContent only, so that they stay text.
function add(parent, tag, className = "", text = "") {
  const element = Object.assign(document.createElement(tag), { className, textContent: text });
  return parent.appendChild(element);
}

export default function ({ data, parentElement, setTriggerValue }) {
  const frame = parentElement.querySelector(".frame") ?? add(parentElement, "div", "frame");
  const focused = [...frame.querySelectorAll("select")].indexOf(parentElement.activeElement);
  const scrolled = frame.scrollLeft;
  const names = JSON.stringify(data.columns.map((column) => column.name));
  const isNew = frame.dataset.names !== names;
  frame.dataset.names = names;
  frame.replaceChildren();
  const table = add(frame, "table");
  const [head, body] = [add(table, "thead"), add(table, "tbody")];
  const [roles, headings] = [add(head, "tr", "roles"), add(head, "tr", "headings")];
  const rows = (data.columns[0]?.cells ?? []).map(() => add(body, "tr"));

  data.columns.forEach((column, at) => {
    const cell = (row, tag, text = "") => {
      const element = add(row, tag, column.role);
      element.style.setProperty("--colour", column.colour);
      if (text) add(element, "div", "", text).title = text;
      return element;
    };
    const top = cell(roles, "td");
    const menu = add(top, "select");
    menu.setAttribute("aria-label", `Role of ${column.name}`);
    for (const [role, words, isOffered] of column.menu) {
      Object.assign(add(menu, "option", "", words), { value: role, disabled: !isOffered });
    }
    menu.value = column.role;
    menu.onchange = () => setTriggerValue("changed", [at, menu.value]);
    add(top, "div", "reason", column.reason).title = column.reason;
    const parts = [cell(headings, "th", column.name), ...column.cells.map((text, row) => cell(rows[row], "td", text))];
    for (const part of parts) part.onclick = () => (menu.focus(), menu.showPicker?.());
  });
  if (data.more) add(headings, "th", "more", `and ${data.more} more`);

  const menus = frame.querySelectorAll("select");
  menus[focused]?.focus({ preventScroll: true });
  // Forms put many columns before the votes, which are what there is to check.
  const first = frame.querySelector(".unsure") ?? frame.querySelector(".votes");
  const isFar = first && first.offsetLeft > frame.clientWidth / 2 && frame.scrollWidth > frame.clientWidth;
  frame.scrollLeft = isNew ? (isFar ? first.offsetLeft - frame.clientWidth / 4 : 0) : scrolled;
}
