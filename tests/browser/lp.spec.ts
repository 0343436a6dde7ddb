import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type loadHighs from "highs";
import { expect, test } from "../support/fixture.ts";
import { root } from "../support/paths.ts";

interface Case {
  id: string;
  problem: object;
  /** `null` if the problem has no plan. */
  optimum: number | null;
}

const VECTORS: Case[] = ["reference.json", "published.json"].flatMap((file) =>
  JSON.parse(readFileSync(join(root, "crates/core/tests/fixtures", file), "utf8")),
);

const ONE_EACH = { supply: [1, 1], demand: [1, 1] };

const EDGES: Case[] = [
  { id: "every route forbidden", problem: { costs: [[null]], supply: [1], demand: [1] }, optimum: null },
  { id: "nothing to ship", problem: { costs: [[null]], supply: [0], demand: [0] }, optimum: 0 },
  { id: "a spare supplier cut off", problem: { costs: [[null], [-1]], supply: [4, 3], demand: [2] }, optimum: -2 },
  {
    id: "names that look like the model",
    problem: {
      costs: Array(2).fill([1, 2]),
      ...ONE_EACH,
      suppliers: ["a\nMaximize\n x_1_1\nEnd", "\\* Қор".repeat(200)],
      consumers: ["=1+1", "b\rSubject To"],
    },
    optimum: 3,
  },
];

test("HiGHS finds the known optimum of every model that is written", async ({ opora }, info) => {
  const load: typeof loadHighs = createRequire(import.meta.url)("highs");
  const highs = await load();
  mkdirSync(info.outputDir, { recursive: true });
  const [input, output] = [info.outputPath("problem.json"), info.outputPath("model.lp")];
  expect(VECTORS).toHaveLength(86);

  for (const { id, problem, optimum } of [...VECTORS, ...EDGES]) {
    writeFileSync(input, JSON.stringify(problem));
    expect(opora(["convert", input, "-o", output]).status, id).toBe(0);
    const result = highs.solve(readFileSync(output, "utf8"));
    expect(result.Status, id).toBe(optimum === null ? "Infeasible" : "Optimal");
    if (optimum !== null) expect(result.ObjectiveValue, id).toBeCloseTo(optimum, 6);
  }
});
