// The text that `packed` in embedding.py put in the page under this name.
async function unpacked(name) {
  const letters = atob(document.getElementById(`packed-${name}`).textContent);
  const bytes = new Uint8Array(letters.length);
  for (let at = 0; at < letters.length; at++) bytes[at] = letters.charCodeAt(at);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
}
