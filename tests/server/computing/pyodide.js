// Answers each line of standard input under Pyodide, as a site's worker would.
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { loadPyodide } from "../../../node_modules/pyodide/pyodide.mjs";
import { Python } from "../../../static/backend/site/computing/python.js";

const [numpy, solver, courses] = process.argv
  .slice(2)
  .map((path) => Uint8Array.from(readFileSync(path)));
const python = new Python(await loadPyodide({ stdout: console.error }));
// NumPy only warns when one of its own integers overflows.
python.pyodide.runPython("import warnings; warnings.simplefilter('error', RuntimeWarning)");
python.unpack(numpy);
python.unpack(solver);
python.start();

for await (const line of createInterface({ input: process.stdin })) {
  const { kind, message, text, needs_courses, hurried_by } = JSON.parse(line);
  if (needs_courses) python.unpack(courses);
  const bytes = text === undefined ? undefined : new TextEncoder().encode(text);
  const news = [];
  const isHurried = () => news.some((each) => hurried_by in each);
  const tell = (each) => news.push(JSON.parse(each));
  const reply =
    kind === "python"
      ? python.pyodide.runPython(message)
      : python.reply({ kind, message, bytes }, tell, isHurried);
  console.log(JSON.stringify({ ...JSON.parse(reply), news }));
}
