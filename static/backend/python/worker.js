// Python, in a worker that can reach nothing. The policy of sandbox.js forbids every request,
// imports included, so the page hands it Pyodide's files and this script stands alone.

// A second barrier, behind the frame's policy and its lack of an origin.
const REMOVED = [
  ...["indexedDB", "caches", "cookieStore", "BroadcastChannel", "Notification", "Worker"],
  ...["webkitRequestFileSystem", "webkitRequestFileSystemSync", "webkitResolveLocalFileSystemURL"],
  ...["webkitResolveLocalFileSystemSyncURL", "storage", "storageBuckets", "locks", "serviceWorker"],
  ...["fetch", "XMLHttpRequest", "WebSocket", "WebSocketStream", "WebTransport", "EventSource"],
];
const SIGINT = 2;
const INSIST_MS = 50; // Python lets the first signals pass while it makes up for recording.
// Of Python's own stack. The browser's fills up long before the 5 MB that Python believes it has.
const STACK_BYTES = 150_000;
const COMPILER_STACK_BYTES = 1_000_000;
const FRAME_BYTES = 192;
// Py_tp_dealloc, which all classes share with the one made here, and Py_tp_richcompare.
const NESTING = [
  { slot: 52, arity: 1, hasResult: false, types: ["tuple", "list", "dict", "type('', (), {})"] },
  { slot: 67, arity: 3, hasResult: true, types: ["tuple", "list", "dict"] },
];

let [deadline, lastLook] = [Infinity, 0];

/** Pyodide reads this as it would shared memory, which a page served over plain HTTP cannot have. */
const signals = {
  get 0() {
    const now = Date.now(); // Python asks very often, and the exact clock is slower to read.
    if (now === lastLook) return 0;
    lastLook = now;
    if (performance.now() < deadline) return 0;
    deadline = performance.now() + INSIST_MS;
    return SIGINT;
  },
  set 0(_) {},
};

/** @param {string[]} names */
function remove(names) {
  for (const root of [self, navigator])
    for (let owner = root; owner; owner = Object.getPrototypeOf(owner))
      for (const name of names) Reflect.deleteProperty(owner, name);
}

/** The same function of Python's C code, which also takes FRAME_BYTES of Python's stack.
 * It is in WebAssembly because every tuple that is freed or compared goes through it.
 * @param {any} runtime @param {Function} inner @param {number} arity @param {boolean} hasResult */
function takingStack(runtime, inner, arity, hasResult) {
  const [I32, CALL, END, LOCAL, GET, SET, CONSTANT, ADD, SUBTRACT] = [
    0x7f, 0x10, 0x0b, 0x20, 0x23, 0x24, 0x41, 0x6a, 0x6b,
  ];
  const sized = (/** @type {number[]} */ ...bytes) => [bytes.length, ...bytes];
  const name = (/** @type {string} */ text) => sized(...new TextEncoder().encode(text));
  const bytes = [0x80 | (FRAME_BYTES & 0x7f), FRAME_BYTES >> 7];
  const shift = (/** @type {number} */ how) => [GET, 0, CONSTANT, ...bytes, how, SET, 0];
  const ranks = [...Array(arity).keys()];
  const call = [...ranks.flatMap((rank) => [LOCAL, rank]), CALL, 0];
  const signature = [0x60, ...sized(...ranks.map(() => I32)), ...(hasResult ? [1, I32] : [0])];
  const imports = [...name("c"), ...name("inner"), 0, 0, ...name("c"), ...name("top"), 3, I32, 1];
  const code = [
    [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
    [1, ...sized(1, ...signature)],
    [2, ...sized(2, ...imports)],
    [3, ...sized(1, 0)], // one function
    [7, ...sized(1, ...name("outer"), 0, 1)], // its export
    [10, ...sized(1, ...sized(0, ...shift(SUBTRACT), ...call, ...shift(ADD), END))], // its body
  ];
  const module = new WebAssembly.Module(new Uint8Array(code.flat()));
  return new WebAssembly.Instance(module, { c: { inner, top: runtime.___stack_pointer } }).exports
    .outer;
}

/** Python then raises RecursionError, or frees a long chain in parts, before the browser's stack is
 * full. It judges depth by its own stack, of which freeing and comparing take almost none.
 * @param {any} pyodide @returns {(isWide: boolean) => void} gives the compiler more room */
function protectStack({ _module: runtime, runPython }) {
  const top = runtime._emscripten_stack_get_current();
  const thread = runtime._PyThreadState_Get();
  const widen = (/** @type {boolean} */ isWide) => {
    const size = isWide ? COMPILER_STACK_BYTES : STACK_BYTES;
    runtime._PyUnstable_ThreadState_SetStackProtection(thread, top - size, size);
  };
  for (const { slot, arity, hasResult, types } of NESTING)
    for (const type of types) {
      const place = runtime._PyType_GetSlot(runPython(`id(${type})`), slot);
      const outer = takingStack(runtime, runtime.wasmTable.get(place), arity, hasResult);
      runtime.wasmTable.set(place, outer);
    }
  return widen;
}

/** @param {{files: Record<string, Blob>, modules: Record<string, string>}} given */
async function start({ files, modules }) {
  /** @param {string} name */
  const script = (name) => import(URL.createObjectURL(files[name]));
  remove(["importScripts"]); // With it, Pyodide would refuse this worker for not being a module.
  self.fetch = async (url) => new Response(files[String(url).split("/").at(-1) ?? ""]);
  const [loader, runtime] = await Promise.all([script("pyodide.mjs"), script("pyodide.asm.mjs")]);
  const pyodide = await loader.loadPyodide({
    indexURL: "given:/", // Absolute, since nothing is relative to a blob.
    createPyodideModule: runtime.default,
    jsglobals: Object.create(null),
    stdin: () => null,
    env: { PYTHONHASHSEED: "0" },
  });
  remove(REMOVED);
  pyodide.FS.mkdirTree("/home/pyodide/_trieur_student");
  for (const [name, text] of Object.entries(modules))
    pyodide.FS.writeFile(`/home/pyodide/_trieur_student/${name}`, text);
  pyodide.setInterruptBuffer(signals);
  const { run } = pyodide.pyimport("_trieur_student.recording");
  const widenStack = protectStack(pyodide);
  return (/** @type {unknown[]} */ ...given) => run(...given, widenStack);
}

/** Pyodide only logs some failures to start, and then waits for ever. @returns {Promise<never>} */
const failureToStart = () =>
  new Promise((_, reject) => {
    addEventListener("unhandledrejection", ({ reason }) => reject(reason));
    const instantiate = WebAssembly.instantiateStreaming;
    WebAssembly.instantiateStreaming = (...given) => {
      const instance = instantiate(...given);
      instance.catch(reject);
      return instance;
    };
  });

/** @type {(request: string, setAlarm: (isSet: boolean) => void) => string} */
let run;

addEventListener("message", async ({ data }) => {
  const setAlarm = (/** @type {boolean} */ isSet) => {
    deadline = isSet ? performance.now() + data.seconds * 1000 : Infinity;
  };
  try {
    if (data.files) run = await Promise.race([failureToStart(), start(data)]);
    postMessage({ answer: data.files ? "" : run(data.request, setAlarm) });
  } catch (/** @type {any} */ error) {
    postMessage({
      crash: String(error?.toString === Object.prototype.toString ? error.message : error)
        .trim()
        .split("\n")
        .at(-1),
    });
  }
});
