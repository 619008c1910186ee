// The dashboard's Present button. Streamlit calls this on every rerun of the page, so the full-screen view
// (the stage) is kept between calls, and a presentation goes on undisturbed.
const stages = new WeakMap();

export default function ({ data, parentElement }) {
  if (!stages.has(parentElement)) {
    const read = () => slidesIn(document.querySelector('[data-testid="stMain"]'), stages.get(parentElement).page);
    stages.set(parentElement, new Stage(add(parentElement, "div", "presenting"), read));
  }
  stages.get(parentElement).page = data;
}
