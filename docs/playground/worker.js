// Runs the package under Pyodide, away from the page's thread. python.js is the other end.
import { loadPyodide } from "./runtime/pyodide.mjs";

const plainFetch = fetch;
const runtime = (name) => new URL(`runtime/${name}`, import.meta.url);

// Every download reports its progress. A copy is counted, so that WebAssembly still streams.
function countDownloads() {
  const sizes = plainFetch(runtime("sizes.json")).then((response) => response.json());
  let loaded = 0;
  self.fetch = async (...request) => {
    const response = await plainFetch(...request);
    if (!response.ok) postMessage({ failed: `${response.url} gave status ${response.status}` });
    const reader = response.clone().body.getReader();
    (async () => {
      const fetched = Object.entries(await sizes).filter(([name]) => !name.endsWith(".mjs"));
      const total = fetched.reduce((sum, [, size]) => sum + size, 0);
      for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
        postMessage({ progress: (loaded += chunk.value.length) / total });
      }
    })().catch(() => {});
    return response;
  };
}

async function start() {
  countDownloads();
  const archive = fetch(runtime("python.zip")).then((response) => response.arrayBuffer());
  const pyodide = await loadPyodide();
  pyodide.FS.writeFile("/python.zip", new Uint8Array(await archive));
  return pyodide.runPython(`
import sys
sys.path.insert(0, "/python.zip")
from orthotrace.playground import serve
serve`);
}

try {
  const serve = await start();
  onmessage = ({ data: [name, request] }) => {
    try {
      postMessage({ reply: serve(name, request) });
    } catch (error) {
      const cause = String(error.message).trim().split("\n").at(-1);
      postMessage({ reply: JSON.stringify({ error: `orthotrace itself failed here, with ${cause}` }) });
      console.error(error.message);
    }
  };
  postMessage({ ready: true });
} catch (error) {
  postMessage({ failed: error.message });
}
