// Starts the playground where it can run. Modules and workers do not load from a disk.
(() => {
  const able = location.protocol.startsWith("http") && window.Worker && window.WebAssembly;
  // Python takes longest, so it starts before the page is whole. Its news waits in a channel.
  const script = new URL("worker.js", document.currentScript.src);
  window.startPython = () => {
    const [worker, { port1, port2 }] = [new Worker(script, { type: "module" }), new MessageChannel()];
    worker.onmessage = ({ data }) => port1.postMessage(data);
    worker.onerror = ({ message }) => port1.postMessage({ failed: message ?? "its files did not load" });
    return { worker, news: port2 };
  };
  if (able) window.earlyPython = startPython();
  // Without its box, the theme builds no search index, which would hold Python up.
  for (const part of document.querySelectorAll(".md-search, .md-header [for=__search]")) part.remove();
  document.addEventListener("DOMContentLoaded", () => {
    if (able) import("./playground.js");
    else document.querySelector("#pg").dataset.tab = "none";
  });
})();
