/** Runs the package in Pyodide, apart from the page, and answers one request at a time. */

import { loadPyodide, type PyodideAPI } from "pyodide";
import createPyodideModule from "pyodide/pyodide.asm.mjs";

import type { About, Answer, FromWorker, Loading, Request, ToWorker } from "./messages";

const FOLDER = new URL("python/", import.meta.url).href;
const PACKAGES = "/packages";
const PDF_ENGINE = "typst.zip";

let python: Promise<PyodideAPI>;
let hasPdfEngine = false;

function tell(message: FromWorker): void {
  postMessage(message);
}

/** Pyodide fetches its own files and reports no progress, so every fetch is counted. */
function countFetchedBytes(sizes: About["bytes"]): void {
  const plainFetch = fetch.bind(globalThis);
  const typst = sizes[PDF_ENGINE] ?? 0;
  const total = { typst, python: Object.values(sizes).reduce((a, b) => a + b) - typst };
  const fetched = { typst: 0, python: 0 };

  globalThis.fetch = async (resource, options) => {
    const response = await plainFetch(resource, options);
    if (!response.ok || !response.body) throw new Error(`${response.url}: ${response.status}`);
    const loading: Loading = response.url.endsWith(PDF_ENGINE) ? "typst" : "python";
    const counter = new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, stream) {
        fetched[loading] += chunk.length;
        tell({ loading, share: fetched[loading] / total[loading] });
        stream.enqueue(chunk);
      },
    });
    // Not every host knows this type, and a browser compiles nothing without it.
    const type = response.url.endsWith(".wasm") ? "application/wasm" : "application/octet-stream";
    return new Response(response.body.pipeThrough(counter), { headers: { "content-type": type } });
  };
}

async function archive(name: string): Promise<ArrayBuffer> {
  return (await fetch(FOLDER + name)).arrayBuffer();
}

async function start(): Promise<PyodideAPI> {
  const [pyodide, packages] = await Promise.all([
    loadPyodide({ indexURL: FOLDER, packageBaseUrl: FOLDER, createPyodideModule }),
    archive("packages.bin"),
  ]);
  pyodide.unpackArchive(packages, "gztar", { extractDir: PACKAGES });
  pyodide.runPython(`
    import os, sys
    sys.path.append("${PACKAGES}")
    os.chdir("${PACKAGES}/examples")
    from tracer.browser.actions import answer
  `);
  return pyodide;
}

async function answer(request: Request): Promise<Answer> {
  const pyodide = await python;
  if (request.action === "download" && request.format === "pdf" && !hasPdfEngine) {
    pyodide.unpackArchive(await archive(PDF_ENGINE), "zip", { extractDir: PACKAGES });
    pyodide.runPython("import importlib; importlib.invalidate_caches()");
    hasPdfEngine = true;
  }
  tell({ working: true });
  const inPython = pyodide.runPython("answer") as (request: string) => string;
  return JSON.parse(inPython(JSON.stringify(request))) as Answer;
}

function fail(error: unknown): void {
  tell({ failure: error instanceof Error ? error.message : String(error) });
}

// Pyodide lets some failures to load go unhandled, and would then wait for ever.
addEventListener("unhandledrejection", (event) => {
  fail(event.reason);
});

addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
  if ("bytes" in data) {
    countFetchedBytes(data.bytes);
    python = start();
  } else {
    answer(data.request).then((made) => {
      tell({ answer: made });
    }, fail);
  }
});
