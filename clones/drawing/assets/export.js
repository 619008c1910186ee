// A picture by itself, with its title above, and its colours and key below.
function standalone({ body, width, height }, { title, legend, key }, { ink, paper }) {
  const [margin, parts] = [16, []];
  const whole = Math.max(width, 640);
  let y = margin;
  const paragraph = (text, size, weight) => {
    const lines = [""];
    for (const word of text.split(" ")) {
      if (lines.at(-1) && lengthOf(`${lines.at(-1)} ${word}`, size, weight) > whole) lines.push(word);
      else lines[lines.length - 1] = `${lines.at(-1)} ${word}`.trim();
    }
    for (const line of lines.filter(Boolean)) {
      parts.push(words(line, margin, y + size * 0.7, `font-size="${size}" font-weight="${weight}"`));
      y += size * 1.4;
    }
    y += 8;
  };
  paragraph(title, 20, 700);
  parts.push(`<g transform="translate(${margin} ${y})">${body}</g>`);
  y += height + 10;
  let x = margin;
  for (const [colour, name] of legend) {
    if (x > margin && x + 18 + lengthOf(name, 13) > whole + margin) [x, y] = [margin, y + 20];
    parts.push(`<path d="${box(x, y, 13, 13)}" fill="${colour}"/>`, words(name, x + 18, y + 6.5, 'font-size="13"'));
    x += 36 + lengthOf(name, 13);
  }
  y += legend.length ? 24 : 0;
  paragraph(key, 12, 400);
  const size = `width="${whole + 2 * margin}" height="${Math.ceil(y)}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="${FONT}" fill="${ink}"><rect ${size} fill="${paper}"/>${parts.join("")}</svg>`;
}

// Each picture on show, by name, as a function that gives its SVG file.
function exportsOf(board) {
  const file = (figure, title) => {
    const picture = figure.forExport({ ...inksFor(board.isDark), width: 1100, mostHeight: 560 });
    const heading = [board.answer.headline || title, picture.title].filter(Boolean).join(". ");
    return standalone(picture, { ...picture, title: heading }, inksFor(board.isDark));
  };
  return Object.fromEntries(board.figuresOnShow.map(([name, figure]) => [name, (title) => file(figure, title)]));
}
