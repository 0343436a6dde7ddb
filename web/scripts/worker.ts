// Runs in a worker, after wasm-bindgen's glue. The first message is the module's bytes; each later one is a job.

let initialised: Promise<unknown> | undefined;

function reply(message: unknown, transfer?: Transferable[]): void {
  postMessage(message, transfer ?? []);
}

addEventListener("message", async ({ data }) => {
  try {
    if (initialised) {
      // Jobs that come early queue on this promise, and resume in the order they came.
      await initialised;
      wasm_bindgen.serve(data, reply);
    } else {
      initialised = wasm_bindgen({ module_or_path: data });
      await initialised;
    }
  } catch (error) {
    reply({ crashed: String(error) });
  }
});
