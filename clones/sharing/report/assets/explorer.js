// The look-alikes and the slider's partitions. Names go in through textContent only, so that they stay text.
function add(parent, tag, textContent = "", className = "") {
  return parent.appendChild(Object.assign(document.createElement(tag), { textContent, className }));
}

// Gives the function that shows a tab.
function explorer(data) {
  const part = (id) => document.getElementById(id);
  const [label, slider, value] = part("setting").children;
  let view, picked;
  const heatmap = new (data.isApproval ? ApprovalHeatmap : RankingHeatmap)(data, pick);

  function pick(group) {
    picked = group && String(group.members) !== picked ? String(group.members) : undefined;
    paint();
  }

  function paint() {
    const focus = view.groups.findIndex((group) => String(group.members) === picked);
    [...part("cards").children].forEach((card, number) => card.setAttribute("aria-pressed", number === focus));
    heatmap.show(view, focus);
  }

  function addCard(group) {
    const card = add(part("cards"), "button");
    card.style.setProperty("--colour", group.colour);
    card.title = group.full;
    card.onclick = () => {
      pick(group);
      heatmap.scrollToFocus();
      part("window").scrollIntoView({ block: "nearest" }); // On a phone the cards are below the picture.
    };
    add(card, "span", group.title, "title");
    for (const line of group.lines.filter(Boolean)) add(card, "span", line);
    add(add(card, "span", `${group.ratio}: `), group.striking ? "b" : "i", group.verdict);
    if (group.budget) add(card, "span", group.budget);
    const bar = add(card, "span", "", "bar");
    add(bar, "span", "", "support").style.width = `${100 * group.support}%`;
    add(bar, "span", "", "expected").style.left = `calc(${100 * group.expected}% - 1px)`;
  }

  function show(next) {
    view = next;
    const [isGood, verdict] = view.verdict ?? [];
    const carded = view.groups.filter((group) => group.title);
    value.textContent = view.value ?? "";
    slider.setAttribute("aria-valuetext", view.value ?? "");
    part("headline").textContent = view.headline;
    part("lead").textContent = view.lead;
    part("verdict").textContent = verdict ? `${isGood ? "✓" : "⚠"} ${verdict}` : "";
    part("verdict").className = isGood ? "good" : "";
    part("cards").replaceChildren();
    carded.forEach(addCard);
    part("aside").textContent = [
      carded.length < view.groups.length && `The first ${carded.length} of ${view.groups.length} have a card.`,
      view.alone,
      carded.length && "Pick a group to bring it forward. Its bar is its support, and the tick is what popularity alone would give.",
      view.value && !carded.length && data.slider.views.some((other) => other.groups.length) && "Move the slider to find some.",
    ].filter(Boolean).join(" ");
    paint();
  }

  label.textContent = data.slider.label;
  slider.max = data.slider.views.length - 1;
  slider.value = data.slider.start;
  slider.oninput = () => show(data.slider.views[slider.value]);
  for (const note of [...data.lookalikes.method, ...data.lookalikes.limits]) add(part("notes").lastChild, "li", note);

  return (tab) => {
    part("setting").hidden = tab !== "partition";
    part("notes").hidden = tab !== "look-alikes";
    part("explorer").hidden = part("setting").hidden && part("notes").hidden;
    if (!part("explorer").hidden) show(tab === "partition" ? data.slider.views[slider.value] : data.lookalikes);
  };
}
