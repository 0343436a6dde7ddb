import { join } from "node:path";
import { expect, test } from "../support/fixture.ts";
import { coloursOf, finished, rowsOf, table2 } from "../support/pages.ts";
import { root } from "../support/paths.ts";
import { saved } from "../support/solve.ts";

const ALL =
  "northwest,least-cost,double-preference,vogel,double-preference-marks,row-minima,column-minima,russell,tocm-vogel,guided-vogel";

test("all ten methods give the command's results on every problem, with several workers", async ({
  page,
  open,
  opora,
}) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 3 }));
  await open(`#/compare?family=map&sizes=37x41&count=600&methods=${ALL}&view=report`);
  await finished(page);
  expect(page.workers()).toHaveLength(3);
  const here = JSON.parse((await saved(page, "Save the experiment")).toString());
  const there = JSON.parse(
    opora(["experiment", "--family", "map", "--sizes", "37x41", "--count", "600", "--methods", ALL, "--save", "-"])
      .stdout,
  );
  expect(here.groups[0].problems).toHaveLength(600);
  expect(here.groups[0].problems).toEqual(there.groups[0].problems);
  expect(await coloursOf(page, "deviation")).toHaveLength(10);
});

test("the statistics say which differences are clear, and profile the times", async ({ page, open }) => {
  await open("#/compare?sizes=8x8&count=40");
  await page.getByRole("button", { name: "Statistics" }).click();
  await expect(page.locator("#pairs")).toContainText(
    /Vogel does better than North-west corner \(wins 40, ties 0, losses 0; p\s<\s0.001\)/,
  );
  await expect(page.locator("#pairs")).toContainText("No clear difference between Least cost and Double preference");
  await expect(page.locator("#means")).toContainText("a larger deviation goes with more iterations");
  await expect(page.locator("#profile")).toContainText("of the 30 that were timed one by one");
  expect(await coloursOf(page, "box-deviation")).toEqual([0, 1, 2, 3]);
  expect(page.url()).toContain("view=statistics");
});

test("a verdict changes with the data, and the ranking with the weights", async ({ page, open }) => {
  await open("#/compare?sizes=3x4,15x15&count=60&view=claims");
  await expect(page.locator("#claims h3 + p").first()).toContainText("Supported");
  await page.evaluate(() => location.assign("#/compare?sizes=3x4&costs=7..7&view=claims"));
  await expect(page.locator("#claims h3 + p").first()).toContainText("Undecided");
  await page.evaluate(() => location.assign("#/compare?sizes=6x6&methods=least-cost,guided-vogel&view=advice"));
  for (const [accuracy, time, first] of [
    ["10", "0", "Guided Vogel (ours)"],
    ["0", "10", "Least cost"],
  ]) {
    await page.getByLabel("Steadiness").fill("0");
    await page.getByLabel("Accuracy").fill(accuracy);
    await page.getByLabel("Time:").fill(time);
    await expect(page.locator("#advice")).toContainText(`use ${first}.`);
  }
});

test("a long run is announced, and the scaling preset fits an exponent", async ({ page, open }) => {
  await open("#/compare?sizes=3x4&methods=vogel");
  await page.getByText("Change the experiment").click();
  await page.getByLabel("Sizes").fill("900x900");
  await page.locator("#count").fill("30");
  await expect(page.locator("#forecast")).toContainText("This run takes about");
  await page.getByRole("button", { name: "Scale up to" }).click();
  await expect(page.locator("#finding")).toContainText("500×500");
  await finished(page);
  await page.locator("#growth-total summary").click();
  expect(Number((await rowsOf(page, "#growth-total"))[0].at(-1))).toBeGreaterThan(1);
});

test("charts, tables and the report can be taken away", async ({ page, open }) => {
  await open("?lang=ru#/compare?sizes=5x5&count=8&seed=77&view=report");
  await finished(page);
  await expect(page.locator("#report")).toContainText(/зерно 77.*Opora \d.*Chrome.*Шаг часов/);
  await page.locator("#deviation summary").click();
  const from = (scope: string, name: string) => saved(page, page.locator(scope).getByRole("button", { name }).first());
  expect((await from("#deviation", "SVG")).toString()).toMatch(/<svg[\s\S]*Отклонение от оптимума[\s\S]*Фогель/);
  expect((await from("#deviation", "PNG")).subarray(1, 4).toString()).toBe("PNG");
  expect((await from("#deviation", "Markdown")).toString()).toContain("| Фогель |");
  expect((await from("#deviation", "LaTeX")).toString()).toContain("\\begin{document}");
  expect((await from("#deviation", "CSV")).toString()).toMatch(/Фогель;\d/);
  expect((await from("#report", "Все прогоны")).toString().trim().split("\n")).toHaveLength(1 + 8 * 4);
  expect((await from("#report", "Excel")).includes("xl/workbook.xml")).toBe(true);
});

test("a saved experiment opens again, and the visitor's files can be the test set", async ({ page, open }) => {
  const fixtures = join(root, "crates/formats/tests/fixtures");
  await open("#/compare?sizes=3x4&count=3");
  await page.getByText("Change the experiment").click();
  await page.locator("#own").setInputFiles(["labelled.csv", "bare.txt"].map((name) => join(fixtures, "layouts", name)));
  await expect(page.getByText("Your own problems, 2 in all")).toBeVisible();
  expect((await table2(page)).map((row) => row[1])).toEqual(["2520.0", "2320.0", "2320.0", "2260.0"]);
  await page.locator("#saved").setInputFiles(join(fixtures, "layouts/problem.json"));
  await expect(page.getByText("This is not a saved experiment")).toBeVisible();
  await page.locator("#saved").setInputFiles(join(fixtures, "experiment-1.json"));
  await expect(page.locator("#status")).toHaveText("Opened from a file.");
  expect((await table2(page))[1].slice(0, 5)).toEqual(["Guided Vogel (ours)", "655.0", "1.00", "0.50", "20.0"]);
});
