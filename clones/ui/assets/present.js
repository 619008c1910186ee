// The Present button of the dashboard. It outlives the page's runs, and so does its stage.
const stages = new WeakMap();

export default function ({ data, parentElement }) {
  if (!stages.has(parentElement)) {
    const read = () => slidesIn(document.querySelector('[data-testid="stMain"]'), stages.get(parentElement).page);
    stages.set(parentElement, new Stage(add(parentElement, "div", "presenting"), read));
  }
  stages.get(parentElement).page = data;
}
