import { spawnSync } from "node:child_process";
import { test as base, expect } from "@playwright/test";
import { watchFaults } from "./faults.ts";
import { binary, root } from "./paths.ts";
import { type Site, serve } from "./server.ts";

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

interface Fixtures {
  /** Loads the page afresh at an address such as `?lang=ru#/compare`. */
  open(pathAndHash?: string): Promise<void>;
  /** Runs the built command at the top of the checkout. */
  opora(args: string[], stdin?: string): Outcome;
  /** Lets through the faults that a test provokes on purpose. Any other fault fails the test. */
  allowFault(pattern: RegExp): void;
}

function runCommand(args: string[], stdin = ""): Outcome {
  const options = { input: stdin, cwd: root, encoding: "utf8", maxBuffer: 2 ** 28, timeout: 60_000 } as const;
  const { error, status, stdout, stderr } = spawnSync(binary, args, options);
  if (error && status === null) {
    throw new Error(`cannot run ${binary} (\`cargo build -p opora-cli\` builds it): ${error.message}`);
  }
  return { status, stdout, stderr };
}

export const test = base.extend<Fixtures, { site: Site }>({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
    async ({}, use) => {
      const site = await serve();
      await use(site);
      await site.close();
    },
    { scope: "worker" },
  ],

  allowFault: [
    async ({ context, site }, use) => {
      const faults: string[] = [];
      const allowed: RegExp[] = [];
      await watchFaults(context, site.url, (fault) => faults.push(fault));
      await use((pattern) => allowed.push(pattern));
      const unexpected = faults.filter((fault) => !allowed.some((pattern) => pattern.test(fault)));
      expect(unexpected, "the page must run without faults").toEqual([]);
    },
    { auto: true },
  ],

  open: ({ page, site }, use) =>
    use(async (pathAndHash = "") => {
      // Going to an address that differs only after the `#` would not load the page again.
      if (page.url() !== "about:blank") await page.goto("about:blank");
      await page.goto(new URL(pathAndHash, site.url).href);
    }),

  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
  opora: ({}, use) => use(runCommand),
});

export { expect };
