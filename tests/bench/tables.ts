// The benchmark's results as Markdown.

export interface Row {
  family: string;
  size: string;
  routes: number;
  lines: number;
  /** Each solver's best round, averaged over the problems. */
  ms: Record<string, number>;
  /** Our native solver's peak memory besides the problem. */
  bytes: number;
}

const figure = (value?: number) => (value ? String(Number(value.toPrecision(value < 10 ? 2 : 3))) : "");
const times = (ratio: number) => (ratio ? `${figure(ratio)}×` : "");
const against = ({ ms }: Row, ours: string) => Math.min(ms.lemon, ms.pot) / ms[ours];
const geometricMean = (values: number[]) => values.reduce((product, value) => product * value) ** (1 / values.length);

function table(headings: string[], rows: string[][]): string {
  const rule = headings.map((_, column) => (column < 2 ? "---" : "--:"));
  return [headings, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

export function tables(rows: Row[], starts: string[]): string {
  const sizes = [...new Set(rows.map((row) => row.size))].map((size) => rows.filter((row) => row.size === size));
  const named = (row: Row) => [row.size.replace("x", "×"), row.family];
  const whole = sizes.flatMap((group) => [
    ...group.map((row) => [
      ...named(row),
      ...["native", "wasm", "lemon", "pot", "ortools", "highs"].map((name) => figure(row.ms[name])),
      ...[against(row, "native"), against(row, "wasm"), row.ms.highs / row.ms.wasm].map(times),
      figure(row.bytes / row.lines),
    ]),
    [
      "",
      "**geometric mean**",
      ...Array(6).fill(""),
      ...["native", "wasm"].map((ours) => `**${times(geometricMean(group.map((row) => against(row, ours))))}**`),
      "",
      "",
    ],
  ]);
  const start = (row: Row, name: string) => `${figure(row.ms[name])} (${figure((row.ms[name] * 1e6) / row.routes)})`;
  const startRows = rows.filter((row) => /^(300|1000|3000)x/.test(row.size));
  return [
    table(
      [
        "Size",
        "Family",
        "Native",
        "Wasm",
        "LEMON",
        "POT",
        "OR-Tools",
        "highs",
        "Native gain",
        "Wasm gain",
        "Gain on highs",
        "Bytes a line",
      ],
      whole,
    ),
    table(
      ["Size", "Family", ...starts, "LEMON"],
      startRows.map((row) => [...named(row), ...starts.map((name) => start(row, name)), figure(row.ms.lemon)]),
    ),
  ].join("\n\n");
}
