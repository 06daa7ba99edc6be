// For test_recording.py: what the site's backend answers, given its files and some requests.
import { json } from "node:stream/consumers";
import { useBackend } from "../../../static/backend/backend.js";
import { SiteRun } from "../../../static/backend/site/run.js";

const { files, requests } = await json(process.stdin);
globalThis.fetch = async (path) => new Response(Buffer.from(files[path], "base64"));
useBackend({}, { sliding: { default_algorithm: "shortest" } });
const computing = { run: () => ({ result: Promise.reject("computed") }) };

async function replay({ starts = [], ...request }) {
  const run = new SiteRun(request, async () => computing);
  const [result, moves, outline] = await Promise.all([run.result, run.moves(), run.outline()]);
  const windows = await Promise.all(starts.map((start) => run.trace(start)));
  return { result, moves, outline, windows };
}

const answers = requests.map((request) => replay(request).catch((problem) => problem));
console.log(JSON.stringify(await Promise.all(answers)));
