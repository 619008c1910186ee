// This is the frame's `onload`, and all that runs in the notebook's own page. It tells the frame the theme,
// and gives it the height that it asks for. Each frame has a channel of its own.
const { port1, port2 } = new MessageChannel();
port1.onmessage = ({ data: height }) => {
  this.style.height = `${Number(height)}px`;
  this.previousElementSibling.style.display = "none";
};
// The frame has a transition on the text's colour, so a change of theme ends in this event.
this.ontransitionend = () => {
  const [red, green, blue] = getComputedStyle(this).color.match(/[\d.]+/g) ?? [];
  port1.postMessage(Number(red) + Number(green) + Number(blue) > 384);
};
this.contentWindow.postMessage("", "*", [port2]);
this.ontransitionend();
