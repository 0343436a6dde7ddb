// Works through an exercise in the page, with the moves that the command finds for the same table.

import { expect, type Frame, type Page } from "@playwright/test";
import type { Outcome } from "./fixture.ts";

type View = Page | Frame;
type Cell = [number, number];
type Symbolic = { number: number };

/** The fields of `opora solve --steps` that a student's moves are made from. */
interface Step {
  kind: "fill" | "pricing" | "exchange";
  cell: Cell;
  amount: number;
  either_line: boolean;
  reason: { marks?: number[][]; rows?: ({ gap: Symbolic } | null)[]; columns?: ({ gap: Symbolic } | null)[] };
  u: Symbolic[];
  v: Symbolic[];
  entering: Cell | null;
  cycle: Cell[];
  theta: number;
  tied: Cell[];
  leaving: Cell;
}

/** A cell or a named button to press, or numbers to give. */
export type Move = { press: Cell | string } | { numbers: number[] };

function movesOf(step: Step, isFirst: boolean): Move[] {
  if (step.kind === "pricing") {
    return [
      { numbers: [...step.u.slice(1), ...step.v].map((it) => it.number) },
      { press: step.entering ?? "The plan is optimal" },
    ];
  }
  if (step.kind === "exchange") {
    const leaving = step.tied.length > 1 ? [{ press: step.leaving }] : [];
    return [...step.cycle.slice(1).map((press) => ({ press })), { numbers: [step.theta] }, ...leaving];
  }
  const { marks, rows = [], columns = [] } = step.reason;
  const gaps = [...rows, ...columns].flatMap((penalty) => (penalty ? [penalty.gap.number] : []));
  const marked = (marks ?? []).flatMap((line, row) =>
    line.flatMap((count, column) => Array<Move>(count).fill({ press: [row, column] })),
  );
  return [
    ...(marks && isFirst ? [...marked, { press: "Check" }] : []),
    ...(gaps.length > 0 ? [{ numbers: gaps }] : []),
    { press: step.cell },
    { numbers: [step.amount] },
    ...(step.either_line ? [{ press: "row " }] : []),
  ];
}

/** Every move of the exercise that `view` shows at its start. */
export async function solution(
  view: View,
  method: string,
  opora: (args: string[], stdin: string) => Outcome,
): Promise<Move[]> {
  const table = await view.locator(".desk table").evaluate((node: HTMLTableElement) => {
    const cells = [...node.tBodies[0].rows].map((row) => [...row.cells].slice(1));
    const rows = cells.filter((row) => row[0].querySelector(".corner"));
    const width = rows[0].filter((cell) => cell.querySelector(".corner")).length;
    return {
      costs: rows.map((row) => row.slice(0, width).map((cell) => Number(cell.querySelector(".corner")?.textContent))),
      supply: rows.map((row) => Number(row[width].textContent)),
      demand: cells[rows.length].slice(0, width).map((cell) => Number(cell.textContent)),
    };
  });
  const { steps } = JSON.parse(opora(["solve", "-", "--steps", "--start", method], JSON.stringify(table)).stdout);
  return steps.flatMap((step: Step, at: number) => movesOf(step, at === 0));
}

export async function play(view: View, moves: Move[], how: "click" | "tap" | "keys" = "click"): Promise<void> {
  for (const move of moves) {
    for (const [at, value] of ("numbers" in move ? move.numbers : []).entries()) {
      await view.locator(`#figure-${at}`).fill(String(value));
    }
    const name = "press" in move ? move.press : "Check";
    const target =
      typeof name === "string"
        ? view.locator(".desk .actions").getByRole("button", { name })
        : view.locator(`#cell-${name.join("-")}`);
    await (how === "keys" ? target.press("Enter") : target[how]());
    await expect(view.locator("#feedback .alert")).toHaveCount(0);
  }
}
