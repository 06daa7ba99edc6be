// Runs in the frame of sandbox.js: starts the worker, and passes messages both ways.

addEventListener("message", ({ source, data, ports: [port] }) => {
  if (source !== parent) return;
  // Chromium starts no module from a blob in a frame that has no origin.
  const address = `data:text/javascript;charset=utf-8,${encodeURIComponent(data)}`;
  const worker = new Worker(address, { type: "module" });
  port.onmessage = (event) => worker.postMessage(event.data);
  worker.onmessage = (event) => port.postMessage(event.data);
  worker.onerror = (event) => {
    event.preventDefault();
    port.postMessage({ crash: event.message ?? "" });
  };
  addEventListener("pagehide", () => worker.terminate());
});
