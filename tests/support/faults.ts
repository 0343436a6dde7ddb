import type { BrowserContext } from "@playwright/test";

/** Reports console errors, uncaught errors, and requests (which it blocks) to any origin but that of `siteUrl`. */
export async function watchFaults(
  context: BrowserContext,
  siteUrl: string,
  report: (fault: string) => void,
): Promise<void> {
  const { origin } = new URL(siteUrl);
  context.on("console", (message) => {
    if (message.type() === "error") report(`console error: ${message.text()} (${message.location().url})`);
  });
  context.on("weberror", (fault) => report(`page error: ${fault.error().stack || fault.error()}`));
  await context.route(
    (url) => url.protocol.startsWith("http") && url.origin !== origin,
    (route) => {
      report(`request to another host: ${route.request().url()}`);
      return route.abort();
    },
  );
}
