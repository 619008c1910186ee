// Fitting text into a picture: wrapping comes before cutting.
function wrapped(text, size, room, weight = 400) {
  const lines = [""];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`.trim();
    if (lines.at(-1) && lengthOf(longer, size, weight) > room) lines.push(word);
    else lines[lines.length - 1] = longer;
  }
  // A word that is too long by itself, or text in a script without spaces, breaks between letters.
  return lines.flatMap((line) => {
    if (lengthOf(line, size, weight) <= room) return [line];
    const parts = [""];
    for (const letter of line) {
      if (parts.at(-1) && lengthOf(parts.at(-1) + letter, size, weight) > room) parts.push(letter);
      else parts[parts.length - 1] += letter;
    }
    return parts;
  });
}

function atMost(count, lines, size, room) {
  if (lines.length <= count) return lines;
  return [...lines.slice(0, count - 1), clipped(`${lines[count - 1]}…`, size, room).replace(/…+$/, "…")];
}

// The card of these candidates, among those of the answer on show.
const cardOf = (cards, members) => cards?.find((card) => String(card.members) === String(members));
const saidOf = (card) => [card?.verdict, card?.evidence].filter(Boolean).join(": ");

// Shapes that share their paint become one path, which keeps a slider's move cheap.
class Paths {
  shapes = {};

  add(colour, opacity, shape) {
    (this.shapes[`fill="${colour}" opacity="${opacity}"`] ??= []).push(shape);
  }

  toString() {
    return Object.entries(this.shapes).map(([paint, shapes]) => `<path ${paint} d="${shapes.join("")}"/>`).join("");
  }
}
