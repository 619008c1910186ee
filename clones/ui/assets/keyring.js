// Applies this tab's changes to the cookie as it is now, so that another tab's secrets stay.
export default function ({ data: { cookie, seconds, most, changes } }) {
  let held = document.cookie.match(`(?:^|; )${cookie}=([^;]*)`)?.[1].split(".").filter(Boolean) ?? [];
  for (const [secret, isKept] of changes) held = [...(isKept ? [secret] : []), ...held.filter((other) => other !== secret)];
  const life = seconds ? `; Max-Age=${seconds}` : "";
  const secure = location.protocol === "https:" ? "; Secure" : "";
  document.cookie = `${cookie}=${held.slice(0, most).join(".")}; Path=/; SameSite=Strict${life}${secure}`;
}
