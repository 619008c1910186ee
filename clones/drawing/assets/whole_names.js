// Pages cut long names with "…", at the end or in the middle. A file has room to give them whole.
const isLetter = (character = "") => /[\p{L}\p{N}]/u.test(character);

// If the "…" at index `dots` of `text` could be part of a shortened `name`, returns where that short form
// starts and ends. Otherwise returns undefined.
function cutFormOf(name, text, dots) {
  let start = Math.max(0, dots - name.length + 1);
  const opensName = () => !isLetter(text[start - 1]) && name.startsWith(text.slice(start, dots));
  while (start < dots && !opensName()) start++;
  if (start === dots) return undefined;
  if (!isLetter(text[dots + 1])) return { start, end: dots + 1 };
  // The middle is gone, so what follows is the name's end, or a later part of it that is cut again.
  const rest = name.slice(dots - start);
  let end = dots + 1;
  while (end < text.length && rest.includes(text.slice(dots + 1, end + 1))) end++;
  if (text[end] === "…") return { start, end: end + 1 };
  while (end > dots + 1 && !rest.endsWith(text.slice(dots + 1, end))) end--;
  return end > dots + 1 ? { start, end } : undefined;
}

// Each of `named` has the `spellings` of one thing, shortest first, and the `colours` of the groups that hold it.
// Where a cut form fits several, the one in the group of this `colour` is meant.
// If that does not settle it, the form stays cut: a wrong name would be worse.
function withWholeNames(text, named, colour) {
  for (let dots = text.indexOf("…"); dots >= 0; dots = text.indexOf("…", dots + 1)) {
    const fits = named.flatMap(({ spellings, colours }) => {
      const forms = spellings.map((name) => ({ name, colours, ...cutFormOf(name, text, dots) })).filter((form) => form.end);
      return forms.sort((a, b) => b.end - b.start - (a.end - a.start)).slice(0, 1);
    });
    const longest = Math.max(...fits.map(({ start, end }) => end - start));
    const best = fits.filter(({ start, end }) => end - start === longest);
    const meant = colour ? best.filter(({ colours }) => colours.includes(colour)) : [];
    const choices = meant.length ? meant : best;
    if (new Set(choices.map(({ name }) => name)).size !== 1) continue;
    const [{ name, start, end }] = choices;
    text = text.slice(0, start) + name + text.slice(end);
    dots = start + name.length - 1;
  }
  return text;
}

// A caption from Python, made ready for `standalone`.
const captionWithWholeNames = (caption) => ({ ...caption, whole: (text, colour) => withWholeNames(text, caption.named, colour) });
