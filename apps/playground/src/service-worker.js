// Keeps the page for use without a network. The build puts `RELEASE` before this.

const PREFIX = `efx-orient ${self.registration.scope} `;
const CACHE = PREFIX + RELEASE.name;

self.addEventListener("install", (event) => {
  // During an update, a host may still serve an old file. Its hash then fails the install, and the next visit tries again.
  // A host may redirect index.html to its folder. Browsers refuse a redirected response as a page, so a copy is kept.
  const keep = async (cache, [file, integrity]) => {
    const response = await fetch(file, { cache: "reload", integrity });
    if (!response.ok) throw new Error(`${file} could not be fetched.`);
    await cache.put(file, new Response(response.body, response));
  };
  event.waitUntil(
    caches
      .open(CACHE)
      .then((cache) => Promise.all(Object.entries(RELEASE.hashes).map((file) => keep(cache, file))))
      .then(() => self.skipWaiting()),
  );
});

self.addEventListener("activate", (event) => {
  const dropOlder = (names) =>
    Promise.all(names.filter((name) => name.startsWith(PREFIX) && name !== CACHE).map((name) => caches.delete(name)));
  event.waitUntil(
    caches
      .keys()
      .then(dropOlder)
      .then(() => self.clients.claim()),
  );
});

self.addEventListener("fetch", (event) => {
  const { request } = event;
  const wanted = request.url.split(/[?#]/)[0] === self.registration.scope ? "index.html" : request;
  const cached = caches.match(wanted, { cacheName: CACHE, ignoreSearch: true, ignoreVary: true });
  event.respondWith(cached.then((response) => response ?? fetch(request)));
});
