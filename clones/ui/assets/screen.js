export default function ({ data, setStateValue }) {
  const query = matchMedia("(max-width: 640px)");
  const report = () => query.matches !== data.narrow && setStateValue("narrow", query.matches);
  report();
  query.onchange = report;
  return () => (query.onchange = null);
}
