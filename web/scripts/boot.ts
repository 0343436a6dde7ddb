// Loads the WebAssembly module and hands the page to it, or says in one sentence why it cannot.

/** The ids in web/locales/<language>/boot.ftl, less `boot-`. */
type Obstacle = "no-wasm" | "no-simd" | "from-disk" | "download-failed" | "start-failed";

/** What the build writes into `#boot-data`. */
interface BootData {
  page: ProgramUrls;
  files: ProgramUrls;
  workerScript: string;
  sentences: Record<string, Record<Obstacle, string>>;
}

/** `(module (func (param v128)))`, which is valid only where SIMD is. */
const SIMD_PROBE = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 1, 123, 0, 3, 2, 1, 0, 10, 4, 1, 2, 0, 11];

const app = element("app");
const data: BootData = JSON.parse(element("boot-data").textContent);

function element(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`index.html has no #${id}`);
  return found;
}

function language(): string {
  const known = Object.keys(data.sentences);
  const wanted = [new URLSearchParams(location.search).get("lang") ?? "", ...navigator.languages];
  return wanted.map((tag) => tag.toLowerCase().split("-")[0]).find((code) => known.includes(code)) ?? "en";
}

function explain(obstacle: Obstacle, cause?: unknown): void {
  if (cause !== undefined) console.error(cause);
  const code = language();
  const sentence = document.createElement("p");
  sentence.className = "boot-message";
  sentence.setAttribute("role", "alert");
  sentence.textContent = data.sentences[code][obstacle];
  document.documentElement.lang = code;
  app.textContent = "";
  app.appendChild(sentence);
}

function foreseenObstacle(): Obstacle | undefined {
  if (typeof WebAssembly !== "object") return "no-wasm";
  if (!WebAssembly.validate(new Uint8Array(SIMD_PROBE))) return "no-simd";
  if (location.protocol === "file:") return "from-disk";
  return undefined;
}

async function start(program: Program): Promise<void> {
  const script = document.createElement("script");
  script.textContent = program.glue;
  document.head.appendChild(script);
  await wasm_bindgen({ module_or_path: program.wasm });
  app.textContent = "";
  wasm_bindgen.start({ spawn: spawner(program, data.workerScript), fileJob: fileJobs(data.files, data.workerScript) });
}

const obstacle = foreseenObstacle();
if (obstacle) {
  explain(obstacle);
} else {
  download(data.page).then(
    (program) => start(program).catch((error) => explain("start-failed", error)),
    (error) => explain("download-failed", error),
  );
}
