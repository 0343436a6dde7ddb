/** What the page's Rust code needs from the script that loaded it. */
interface Host {
  /** Starts a worker that runs the same module. Throws where the browser refuses workers. */
  spawn(): Worker;
}

/** The global that wasm-bindgen's glue defines: call it to initialise the module, then use the exports. */
declare const wasm_bindgen: {
  (options: { module_or_path: ArrayBuffer }): Promise<unknown>;
  /** Mounts the page in `#app`. */
  start(host: Host): void;
  /** Does one job in a worker, calling `reply` any number of times. */
  serve(request: unknown, reply: (message: unknown, transfer?: Transferable[]) => void): void;
};
