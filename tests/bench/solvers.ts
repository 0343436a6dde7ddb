// The solvers of the benchmark, behind one interface.
//
// A problem is a file of little-endian 32-bit integers: rows, columns, supplies, demands, and the costs row by row.
// A native solver is a process that reads a path on each line, and answers "milliseconds optimum [peak bytes]".

import { spawn } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import type { Page } from "@playwright/test";
import { dist, root } from "../support/paths.ts";

export interface Measurement {
  ms: number;
  cost: number;
  /** The most memory held at once, besides the problem. */
  bytes?: number;
}

export interface Solver {
  run(path: string): Promise<Measurement>;
  close?(): void;
}

export function native(program: string, ...args: string[]): Solver {
  const env = { ...process.env, OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1" };
  const child = spawn(program, args, { env, stdio: ["pipe", "pipe", "inherit"] });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  return {
    async run(path) {
      child.stdin.write(`${path}\n`);
      const line = await lines.next();
      if (line.done) throw new Error(`${program} ${args.join(" ")} stopped on ${path}`);
      const [ms, cost, bytes] = line.value.split(" ").map(Number);
      return { ms, cost, bytes };
    },
    close: () => child.stdin.end(),
  };
}

/** Runs in the page. */
async function solveInPage([solver, path]: string[]): Promise<Measurement> {
  const numbers = new Int32Array(await (await fetch(`file?${encodeURIComponent(path)}`)).arrayBuffer());
  const [rows, columns] = numbers;
  const [supply, demand] = [numbers.subarray(2, 2 + rows), numbers.subarray(2 + rows, 2 + rows + columns)];
  const costs = numbers.subarray(2 + rows + columns);
  const loaded = await import(`${location.origin}/${solver}.js`);
  if (solver === "opora") {
    const { solve_ms, cost } = loaded.solve({ costs, supply, demand }, { time: true });
    return { ms: solve_ms, cost };
  }
  const terms = Array.from(costs, (cost, at) => `${cost} x${at}`);
  const sums = [
    ...Array.from(
      supply,
      (amount, row) => `${Array.from(demand, (_, at) => `x${row * columns + at}`).join(" + ")} = ${amount}`,
    ),
    ...Array.from(
      demand,
      (amount, column) => `${Array.from(supply, (_, at) => `x${at * columns + column}`).join(" + ")} = ${amount}`,
    ),
  ];
  const model = `Minimize\n${terms.join("\n+ ")}\nSubject To\n${sums.join("\n")}\nEnd`;
  const kept = globalThis as { highs?: { solve(model: string, options: object): { ObjectiveValue: number } } };
  kept.highs ??= await loaded.default({ locateFile: String });
  const begun = performance.now();
  const cost = Math.round(kept.highs?.solve(model, { output_flag: false }).ObjectiveValue ?? Number.NaN);
  return { ms: performance.now() - begun, cost };
}

/** Our npm package and `highs`, in one page. The page is isolated, which makes its clock fine enough. */
export async function inBrowser(page: Page, siteUrl: string): Promise<Record<"opora" | "highs", Solver>> {
  const highs = join(root, "tests/node_modules/highs/build");
  const files: Record<string, string> = {
    "/opora.js": join(dist, "npm/index.js"),
    "/highs.js": join(highs, "highs.mjs"),
    "/highs.wasm": join(highs, "highs.wasm"),
  };
  const headers = { "cross-origin-opener-policy": "same-origin", "cross-origin-embedder-policy": "require-corp" };
  await page.route("**/*", (route) => {
    const { pathname, search } = new URL(route.request().url());
    const path = pathname === "/file" ? decodeURIComponent(search.slice(1)) : files[pathname];
    return route.fulfill(path ? { path } : { body: "", contentType: "text/html", headers });
  });
  await page.goto(new URL("/", siteUrl).href);
  const solver = (name: string) => ({ run: (path: string) => page.evaluate(solveInPage, [name, path]) });
  return { opora: solver("opora"), highs: solver("highs") };
}
