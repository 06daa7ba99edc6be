// Runs in the frame of sandbox.js: starts the worker, and passes messages both ways.

addEventListener("message", ({ source, data, ports: [port] }) => {
  if (source !== parent) return;
  // Not as a module, which Chromium refuses in a frame that has no origin.
  const script = new Blob(['"use strict";', data], { type: "text/javascript" });
  const worker = new Worker(URL.createObjectURL(script));
  port.onmessage = (event) => worker.postMessage(event.data);
  worker.onmessage = (event) => port.postMessage(event.data);
  worker.onerror = (event) => {
    event.preventDefault();
    port.postMessage({ crash: event.message ?? "" });
  };
  addEventListener("pagehide", () => worker.terminate());
});
