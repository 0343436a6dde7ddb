// What depends on where the page runs: in another page's frame, on a site that can be installed, or as one file.

const ONE_FILE = "opora-offline.html";
/** The service worker waits this long, so that its downloads do not disturb the first timings. */
const QUIET_MS = 4000;

/** Tells the embedding page how tall this one is, in our own message and in the one that Canvas understands. */
// biome-ignore lint/correctness/noUnusedVariables: the page's scripts share one scope.
function reportHeight(): void {
  if (parent === window || !new URLSearchParams(location.search).has("embed")) return;
  new ResizeObserver(() => {
    const height = Math.ceil(document.documentElement.getBoundingClientRect().height);
    parent.postMessage({ type: "opora.height", height }, "*");
    parent.postMessage({ subject: "lti.frameResize", height }, "*");
  }).observe(document.documentElement);
}

/** Keeps the site for use without a network. An embedded page leaves nothing behind. */
// biome-ignore lint/correctness/noUnusedVariables: the page's scripts share one scope.
function keepOffline(): void {
  if (parent !== window || !("serviceWorker" in navigator)) return;
  // Where that is refused, the site still works online.
  setTimeout(() => navigator.serviceWorker.register("service-worker.js").catch(() => undefined), QUIET_MS);
}

/** A sandboxed frame may not fetch from a server that sends no CORS headers, but it may go to the one-file build. */
// biome-ignore lint/correctness/noUnusedVariables: the page's scripts share one scope.
function leaveSandboxedSite(): boolean {
  if (origin === "null") location.replace(ONE_FILE + location.search + location.hash);
  return origin === "null";
}

/** Returns the function that gives the one-file build. That build is its own source, until the page draws into it. */
// biome-ignore lint/correctness/noUnusedVariables: the page's scripts share one scope.
function oneFileSource(isOneFile: boolean): Host["oneFile"] {
  const own = isOneFile ? `<!doctype html>\n${document.documentElement.outerHTML}` : undefined;
  return async () => new Uint8Array(await (own ? new Response(own) : await get(ONE_FILE)).arrayBuffer());
}
