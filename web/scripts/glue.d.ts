/** What the page's Rust code needs from the script that loaded it. */
interface Host {
  /** Starts a worker that runs the same module. Throws where the browser refuses workers. */
  spawn(): Worker;
  /**
   * Has the module that writes files do one job, and returns a function that cancels it.
   *
   * `reply` gets each of the module's messages, never before this call returns or after cancelling. In place of the
   * last one it may get `{ unavailable: cause }`, if the module could not be downloaded, or `{ crashed: cause }`.
   */
  fileJob(request: unknown, reply: (message: unknown) => void): () => void;
  /** The whole app as one HTML file. */
  oneFile(): Promise<Uint8Array>;
  /** `scorm.ts`, compiled. */
  scormScript: string;
}

/** Tells a module that the address has changed, and whether it is now that module's to draw. */
type Show = (own: boolean) => void;

/** The global that wasm-bindgen's glue defines: call it to initialise the module, then use the exports. */
declare const wasm_bindgen: {
  (options: { module_or_path: ArrayBuffer }): Promise<unknown>;
  /** Mounts the module's pages in `#app`, hidden. The module that handles files lacks this. */
  start(host: Host): Show;
  /** Does one job in a worker, calling `reply` any number of times. */
  serve(request: unknown, reply: (message: unknown, transfer?: Transferable[]) => void): void;
};
