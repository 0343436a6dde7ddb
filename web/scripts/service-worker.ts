// Keeps one release of the site in a cache of its own. The build puts RELEASE and FILES before this script.
//
// The page comes from the network when there is one, so a new release shows at the next visit. It names its assets by
// their content, so files of two releases cannot mix. Saved work is in localStorage, which this never touches.

declare const RELEASE: string;
/** The page, as `./`, and everything that it can load. */
declare const FILES: string[];

const scope = self as unknown as ServiceWorkerGlobalScope;
/** Several sites can share an origin, as they do on GitHub Pages. */
const PREFIX = `opora ${scope.registration.scope} `;
/** How long the network gets before the kept page is used. */
const PATIENCE_MS = 3000;

async function install(): Promise<void> {
  const cache = await caches.open(PREFIX + RELEASE);
  await cache.addAll(FILES.map((file) => new Request(file, { cache: file === "./" ? "no-cache" : "default" })));
  const page = await (await cache.match("./"))?.text();
  if (!page?.includes(RELEASE)) {
    await caches.delete(PREFIX + RELEASE);
    throw new Error("the site changed while it was being kept");
  }
  await scope.skipWaiting();
}

async function activate(): Promise<void> {
  // The release before this one stays: a tab that still shows it may yet ask for one of its modules.
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== PREFIX + RELEASE);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await scope.clients.claim();
}

async function page(request: Request): Promise<Response> {
  const kept = await caches.match("./", { cacheName: PREFIX + RELEASE });
  const fresh = fetch(request.url, { cache: "no-cache" });
  if (!kept) return fresh;
  const late = new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE_MS, kept));
  const sound = (response: Response) => (response.ok && !response.redirected ? response : kept);
  return Promise.race([fresh.then(sound, () => kept), late]);
}

scope.addEventListener("install", (event) => event.waitUntil(install()));
scope.addEventListener("activate", (event) => event.waitUntil(activate()));
scope.addEventListener("fetch", (event) => {
  const { request } = event;
  const path = request.url.slice(scope.registration.scope.length).split(/[?#]/)[0];
  if (request.method !== "GET" || !request.url.startsWith(scope.registration.scope)) return;
  if (path === "" || path === "index.html") {
    event.respondWith(page(request));
  } else if (path.startsWith("assets/") || FILES.includes(path)) {
    event.respondWith(caches.match(request).then((kept) => kept ?? fetch(request)));
  }
});
