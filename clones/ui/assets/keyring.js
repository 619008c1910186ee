// Sends this tab's changes to the server, which answers with a cookie that no script can read.
const SECONDS_BEFORE_TRIES = [0, 1, 3];

async function send(route, body) {
  for (const seconds of SECONDS_BEFORE_TRIES) {
    if (seconds) await new Promise((resume) => setTimeout(resume, 1000 * seconds));
    // With keepalive, a reload straight after a change does not lose it.
    const request = { method: "POST", headers: { "Content-Type": "application/json" }, body, keepalive: true };
    const succeeds = async (address) => (await fetch(address, request).catch(() => null))?.ok;
    // A browser may drop the cookie in silence, so the server says whether it came back.
    if ((await succeeds(route)) && (await succeeds(`${route}/confirm`))) return true;
  }
  return false;
}

export default function ({ data: { route, changes }, setTriggerValue }) {
  const ring = ((window.clonesKeyrings ??= {})[route] ??= { sending: Promise.resolve() });
  const body = JSON.stringify({ changes });
  if (body === ring.body) return;
  ring.body = body;
  ring.sending = ring.sending.then(async () => (await send(route, body)) || setTriggerValue("failed", true));
}
