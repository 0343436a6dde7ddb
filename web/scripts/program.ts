// Downloads a WebAssembly module and runs it in workers.

/** Where a module's two files are. */
interface ProgramUrls {
  glue: string;
  wasm: string;
}

/** The text of wasm-bindgen's glue and the module's bytes: all that the page or a worker needs. */
interface Program {
  glue: string;
  wasm: ArrayBuffer;
}

async function get(url: string): Promise<Response> {
  // The one-file build holds its modules in place of their addresses.
  if (url.startsWith("gzip:")) {
    const text = atob(url.slice("gzip:".length));
    const bytes = new Uint8Array(text.length);
    for (let at = 0; at < text.length; at += 1) bytes[at] = text.charCodeAt(at);
    return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")));
  }
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url}: HTTP status ${response.status}`);
  return response;
}

// biome-ignore lint/correctness/noUnusedVariables: the page's scripts share one scope.
async function download(urls: ProgramUrls): Promise<Program> {
  // Bytes, not a stream: streaming compilation refuses a wrong MIME type, and workers need the bytes anyway.
  const [glue, wasm] = await Promise.all([
    get(urls.glue).then((response) => response.text()),
    get(urls.wasm).then((response) => response.arrayBuffer()),
  ]);
  return { glue, wasm };
}

/** Returns a function that starts a worker for `program`, and throws where the browser refuses workers. */
// biome-ignore lint/correctness/noUnusedVariables: the page's scripts share one scope.
function spawner({ glue, wasm }: Program, workerScript: string): () => Worker {
  // A classic worker from a Blob is the one kind allowed in a sandboxed frame and in a file opened from disk.
  const url = URL.createObjectURL(new Blob([glue, "\n;", workerScript], { type: "text/javascript" }));
  return () => {
    const worker = new Worker(url);
    worker.postMessage(wasm);
    return worker;
  };
}

/** Runs `glue` in a scope of its own, so that several modules can share the page. */
// biome-ignore lint/correctness/noUnusedVariables: the page's scripts share one scope.
function evaluate(glue: string): typeof wasm_bindgen {
  const script: HTMLScriptElement & { bindings?: typeof wasm_bindgen } = document.createElement("script");
  script.textContent = `document.currentScript.bindings = (() => {${glue}\n;return wasm_bindgen})()`;
  document.head.appendChild(script).remove();
  if (!script.bindings) throw new Error("the module's script did not run");
  return script.bindings;
}
