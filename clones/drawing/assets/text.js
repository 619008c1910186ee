// Fitting text into a picture, where wrapping comes before cutting.

// A word that is too long for `room` by itself breaks between its letters.
function wrapped(text, room, size, weight = 400) {
  const lines = [];
  const fits = (line) => lengthOf(line, size, weight) <= room;
  for (const word of text.split(/\s+/).filter(Boolean)) {
    if (lines.length && fits(`${lines.at(-1)} ${word}`)) lines.push(`${lines.pop()} ${word}`);
    else if (fits(word)) lines.push(word);
    else {
      lines.push("");
      for (const letter of word) lines.push(fits(lines.at(-1) + letter) ? lines.pop() + letter : letter);
    }
  }
  return lines;
}

function atMost(count, lines, size, room) {
  if (lines.length <= count) return lines;
  return [...lines.slice(0, count - 1), clipped(`${lines[count - 1]}…`, size, room).replace(/…+$/, "…")];
}
