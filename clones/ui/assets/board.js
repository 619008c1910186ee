// Connects a board, the component that draws an answer and its slider, to the dashboard's server. It fetches
// the answers at the slider's other stops, nearest first, and tells the page where the slider has come to
// rest. An answer that cannot be fetched arrives when Streamlit next runs the page.
const NEAR = 2; // The answers at this many stops on either side are fetched before the cards' pictures.

class Dashboard {
  constructor(parent) {
    this.board = new Board(parent, this);
  }

  answerAt(value) {
    return this.answers.get(value);
  }

  scene(key) {
    return this.scenes.get(key);
  }

  take({ answer, scenes }, value) {
    for (const [key, scene] of Object.entries(scenes)) if (!this.scenes.has(key)) this.scenes.set(key, scene);
    if (answer && JSON.stringify(answer) !== JSON.stringify(this.answers.get(value))) this.answers.set(value, answer);
  }

  receive({ token, address, heard, parcel, looks, choice }, send) {
    const isNew = token !== this.token;
    if (isNew) this.fetching?.abort();
    if (isNew) {
      clearTimeout(this.board.resting);
      this.board.resting = this.sent = undefined;
      Object.assign(this, { token, address, answers: new Map(), scenes: new Map(), asked: new Set() });
    }
    this.send = send;
    this.take(parcel, choice.value);
    // A run that began before the visitor's last move must not pull the slider back.
    const isBehind = this.board.resting !== undefined || (this.sent !== undefined && heard !== this.sent);
    this.board.show({ ...looks, ...(isBehind ? {} : choice), isDark: isDark(this.board.element) });
  }

  report(change) {
    const { value, picked } = this.board;
    this.hasPicked ||= "picked" in change;
    this.sent = Math.max(Date.now(), (this.sent ?? 0) + 1);
    this.send({ token: this.token, number: this.sent, value, ...(this.hasPicked && { picked }) });
  }

  *wishes({ answer, slider, at, card }) {
    const scenes = (cards) => cards.filter((one) => one?.closer && !this.scenes.has(one.closer)).map((one) => [`scene/${one.closer}`]);
    const stops = (slider?.stops ?? []).map((value, place) => [Math.abs(place - at), value]).sort(([a], [b]) => a - b);
    const within = (most) => stops.filter(([away, value]) => away <= most && !this.answers.has(value)).map(([, value]) => [`stop/${value}`, value]);
    const control = answer.control && !this.scenes.has(answer.control.scene) ? [[`scene/${answer.control.scene}`]] : [];
    yield* [...scenes([card]), ...within(NEAR), ...control, ...scenes(answer.cards), ...within(Infinity)];
  }

  async want() {
    if (this.fetching || this.isClosed) return;
    const { asked, address } = this;
    const wish = [...this.wishes(this.board)].find(([path]) => !asked.has(path));
    this.board.element.dataset.ready = !wish;
    if (!wish) return;
    const [path, value] = wish;
    asked.add(path);
    this.fetching = new AbortController();
    const parcel = await fetch(`${address}/${path}`, { priority: "low", signal: this.fetching.signal }).then((reply) => (reply.ok ? reply.json() : null)).catch(() => null);
    this.fetching = null;
    if (parcel && asked === this.asked) this.take(this.answers.has(value) ? { scenes: parcel.scenes } : parcel, value);
    this.board.update();
  }
}

function isDark(element) {
  const [red, green, blue] = getComputedStyle(element).color.match(/[\d.]+/g).map(Number);
  return red + green + blue > 384;
}

const dashboards = new WeakMap();

export default function ({ data: bytes, parentElement, setStateValue }) {
  const data = JSON.parse(new TextDecoder().decode(bytes));
  if (!dashboards.has(parentElement)) dashboards.set(parentElement, new Dashboard(parentElement));
  const dashboard = dashboards.get(parentElement);
  dashboard.isClosed = false;
  dashboard.receive(data, (said) => setStateValue("said", said));
  // The Share menu finds the pictures here.
  (window.cloneBoards ??= {})[data.name] = dashboard.board;
  return () => {
    dashboard.isClosed = true;
    clearTimeout(dashboard.board.resting);
  };
}
