// The notebook's port can arrive before the packed script has started, so it is caught here.
window.notebookPort = new Promise((got) => addEventListener("message", ({ source, ports }) => source === parent && ports[0] && got(ports[0])));
Promise.all(["style", "script"].map(unpacked)).then(([style, script]) => {
  document.head.append(
    Object.assign(document.createElement("style"), { textContent: style }),
    Object.assign(document.createElement("script"), { type: "module", textContent: script }),
  );
});
