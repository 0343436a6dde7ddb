// Runs the jobs of the module that writes files, which is downloaded when the first one is asked for.

interface FilesModule {
  program: Program;
  spawn(): Worker;
}

/** One request, from its start to its last reply or its cancelling. */
class FileJob {
  // Only declared: ES2017 has no class fields.
  declare private request: unknown;
  /** Absent once the job is over. */
  declare private reply: ((message: unknown) => void) | undefined;
  declare private worker: Worker | undefined;

  constructor(request: unknown, reply: (message: unknown) => void) {
    this.request = request;
    this.reply = reply;
  }

  end(): void {
    this.reply = undefined;
    // A module's memory never shrinks, so no worker is kept for the next job.
    this.worker?.terminate();
  }

  tell(message: unknown): void {
    const { reply } = this;
    if (!("Progress" in Object(message))) this.end();
    reply?.(message);
  }

  run({ program, spawn }: FilesModule): void {
    if (!this.reply) return;
    try {
      this.worker = spawn();
      this.worker.postMessage(this.request);
    } catch {
      this.runHere(program);
      return;
    }
    let hasAnswered = false;
    this.worker.onmessage = ({ data }) => {
      hasAnswered = true;
      this.tell(data);
    };
    this.worker.onmessageerror = () => this.tell({ crashed: "a reply could not be read" });
    this.worker.onerror = (event) => {
      event.preventDefault();
      // A worker that a policy forbids is made without complaint, and then fails before its first word.
      if (hasAnswered) this.tell({ crashed: String(event.message) });
      else this.runHere(program);
    };
  }

  private async runHere({ glue, wasm }: Program): Promise<void> {
    this.worker?.terminate();
    try {
      const bindings = evaluate(glue);
      await bindings({ module_or_path: wasm });
      if (this.reply) bindings.serve(this.request, (message) => this.tell(message));
    } catch (error) {
      this.tell({ crashed: String(error) });
    }
  }
}

// biome-ignore lint/correctness/noUnusedVariables: the page's scripts share one scope.
function fileJobs(urls: ProgramUrls, workerScript: string): Host["fileJob"] {
  let loaded: Promise<FilesModule> | undefined;

  async function load(): Promise<FilesModule> {
    const program = await download(urls);
    // Some servers answer for a missing file with a page, which must not be kept as the module.
    if (!WebAssembly.validate(program.wasm)) throw new Error("the download is not a WebAssembly module");
    return { program, spawn: spawner(program, workerScript) };
  }

  return (request, reply) => {
    const job = new FileJob(request, reply);
    loaded ??= load().catch((error) => {
      loaded = undefined;
      throw error;
    });
    loaded.then(
      (module) => job.run(module),
      (error) => job.tell({ unavailable: String(error) }),
    );
    return () => job.end();
  };
}
