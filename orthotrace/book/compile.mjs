// Run by runtime.py, in a folder with Pyodide. Turns sources.zip into python.zip, in which each
// module that a first drawing imports is bytecode. That includes the standard library's.
import { readFileSync, writeFileSync } from "node:fs";
import { loadPyodide } from "./pyodide.mjs";

const pyodide = await loadPyodide();
pyodide.FS.writeFile("/sources.zip", readFileSync("sources.zip"));
pyodide.runPython(`
import sys

loaded = set(sys.modules)
sys.path.insert(0, "/sources.zip")
import orthotrace.playground.drawing

needed = {name: module for name, module in sys.modules.items() if name not in loaded}

import importlib.util, marshal, zipfile

UNCHECKED = importlib.util.MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)  # PEP 552
sources = zipfile.ZipFile("/sources.zip")
files = {name: sources.read(name) for name in sources.namelist()}
for module in needed.values():
    archive = getattr(getattr(module, "__loader__", None), "archive", None)
    if archive is None:
        continue
    name = module.__file__.removeprefix(archive + "/")
    # One package cannot lie in two archives, so the library's packages stay where they are.
    if name in files or "/" not in name:
        source = module.__loader__.get_data(module.__file__)
        files[name + "c"] = UNCHECKED + marshal.dumps(compile(source, name, "exec"))
        files.pop(name, None)
with zipfile.ZipFile("/python.zip", "w", zipfile.ZIP_DEFLATED) as packed:
    for name in sorted(files):
        packed.writestr(zipfile.ZipInfo(name), files[name], zipfile.ZIP_DEFLATED)
`);
writeFileSync("python.zip", pyodide.FS.readFile("/python.zip"));
