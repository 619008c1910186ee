// The SVG text from `standalone` as a file that the browser downloads.
const PNG_SCALE = 2;

const svgFile = (svg) => new Blob([svg], { type: "image/svg+xml" });

async function pngFile(svg) {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(svgFile(svg)) });
  await image.decode();
  const canvas = Object.assign(document.createElement("canvas"), { width: PNG_SCALE * image.width, height: PNG_SCALE * image.height });
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  const file = await new Promise((done) => canvas.toBlob(done));
  if (!file) throw new Error("It is too large for a PNG. Save it as SVG.");
  return file;
}

// `format` is "png" or "svg". The link that starts the download is put in `parent` for a moment.
async function savePicture(svg, name, format, parent) {
  const href = URL.createObjectURL(format === "png" ? await pngFile(svg) : svgFile(svg));
  const link = Object.assign(add(parent, "a"), { href, download: `${name}.${format}` });
  link.click();
  link.remove();
}
