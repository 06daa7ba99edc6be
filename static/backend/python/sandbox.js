// A worker that can reach neither storage nor the network, whatever headers the host sends.
//
// A hidden frame starts it. The frame is sandboxed, so it has no origin and no storage, and the
// worker inherits its policy, which allows no request. The page's own policy applies as well.

const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' blob: 'wasm-unsafe-eval'; worker-src blob:";

export class Sandbox {
  #frame = document.createElement("iframe");

  /** @param {{frame: string, worker: string}} scripts The texts of frame.js and of the worker. */
  constructor(scripts) {
    const [frame, { port1, port2 }] = [this.#frame, new MessageChannel()];
    /** To the worker and from it. A worker that fails sends `{crash}`. */
    this.port = port1;
    frame.hidden = true;
    frame.setAttribute("sandbox", "allow-scripts");
    frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${scripts.frame}</script>`;
    frame.onload = () => frame.contentWindow?.postMessage(scripts.worker, "*", [port2]);
    document.body.append(frame);
  }

  terminate() {
    this.port.close();
    this.#frame.remove();
  }
}
