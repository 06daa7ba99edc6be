// Trieur's own Python inside Pyodide. The worker uses it, and so do the tests under Node.

const HOME = "/trieur";
const UPLOAD = "/tmp/upload";
const SIGINT = 2;
const TICK_MS = 100;

/** @typedef {{kind: string, message: object, bytes?: Uint8Array}} Request `bytes` are a file's. */

/** Pyodide reads this as it would shared memory. solver/native/browser.py says what a tick is for. */
function ticking() {
  let due = 0;
  return {
    get 0() {
      const now = Date.now();
      if (now < due && due - now <= TICK_MS) return 0;
      due = now + TICK_MS;
      return SIGINT;
    },
    set 0(_) {},
  };
}

export class Python {
  /** @type {any} */
  #entry = null;

  /** @param {any} pyodide */
  constructor(pyodide) {
    this.pyodide = pyodide;
    pyodide.runPython(`import sys; sys.path.insert(0, "${HOME}"); sys.dont_write_bytecode = True`);
  }

  /** One of the archives of server/computing/files.py. @param {Uint8Array} bytes */
  unpack(bytes) {
    this.pyodide.unpackArchive(bytes, "zip", { extractDir: HOME });
    this.pyodide.runPython("import importlib; importlib.invalidate_caches()");
  }

  /** Once NumPy and the solver are unpacked. */
  start() {
    this.#entry = this.pyodide.pyimport("server.computing.in_browser");
    this.#entry.start();
    this.pyodide.setInterruptBuffer(ticking());
  }

  /** The JSON of `{answer}` or `{error}`.
   * @param {Request} request @param {(news: string) => void} tell @param {() => boolean} isHurried
   * @returns {string} */
  reply({ kind, message, bytes }, tell, isHurried) {
    if (bytes) this.pyodide.FS.writeFile(UPLOAD, bytes);
    try {
      const text = JSON.stringify(bytes ? { ...message, path: UPLOAD } : message);
      return this.#entry.reply(kind, text, tell, isHurried);
    } finally {
      if (bytes) this.pyodide.FS.unlink(UPLOAD);
    }
  }
}
