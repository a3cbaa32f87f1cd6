import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { preview } from "vite";
import { afterAll, afterEach, beforeAll, beforeEach, expect } from "vitest";

const executablePath = process.env.PATH.split(delimiter)
  .map((folder) => join(folder, "chromium"))
  .find(existsSync);

/** Serves a copy of the built page, and gives each test a fresh visit to it. */
export function useBrowser() {
  let server;
  let browser;
  let surprises;
  const user = {
    page: undefined,
    site: "",
    url: () => server.resolvedUrls.local[0],
    /** Whether the server sends index.html on to its folder, as some hosts do. */
    redirects: false,
    add: (rule) => user.field("Add a rule").selectOption({ label: rule }),
    paste: (text, selector = "body") => user.fire(selector, "paste", { text }),
    async download(name) {
      const [download] = await Promise.all([user.page.waitForEvent("download"), user.press(name)]);
      return readFileSync(await download.path(), "utf8");
    },
    async violations() {
      await user.page.evaluate(axe.source);
      return user.page.evaluate(
        "axe.run().then(({ violations }) => violations.map(({ id, nodes }) => id + nodes[0].html))",
      );
    },
    press: (name) => user.page.getByRole("button", { name, exact: true }).click(),
    field: (label) => user.page.getByLabel(label, { exact: true }),
    choose: (label) => user.field("Sheet").selectOption({ label }),
    async set(name, value) {
      await user.page.locator("#options").evaluate((details) => details.setAttribute("open", ""));
      await user.page.locator(`[name=${name}]`).selectOption(value);
    },
    sees: (text, selector = "#result") =>
      expect.poll(async () => (await user.page.locator(selector).textContent()).replace(/\s+/g, " ")).toMatch(text),
    holds: (label, value) => expect.poll(() => user.field(label).inputValue()).toBe(value),
    fire: (selector, type, content) =>
      user.page.locator(selector).evaluate(
        (target, [type, { name, base64, text }]) => {
          const data = new DataTransfer();
          if (name)
            data.items.add(new File([Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))], name));
          else data.setData("text/plain", text);
          target.dispatchEvent(
            type === "drop"
              ? new DragEvent(type, { dataTransfer: data, bubbles: true })
              : new ClipboardEvent(type, { clipboardData: data, bubbles: true }),
          );
        },
        [type, content],
      ),
    drop: (name, content) => user.fire("body", "drop", { name, base64: Buffer.from(content).toString("base64") }),
    /** In a new browser profile, unless `context` is given. Only a test of offline use waits for the service worker. */
    async open(address = user.url(), { context = undefined, serviceWorkers = "block" } = {}) {
      user.page = await (context ?? (await browser.newContext({ serviceWorkers }))).newPage();
      user.page.on("pageerror", (error) => surprises.push(error.message));
      user.page.on("dialog", () => surprises.push("a dialog"));
      user.page.on(
        "request",
        (request) =>
          /^(blob:|file:)/.test(request.url()) || request.url().startsWith(user.url()) || surprises.push(request.url()),
      );
      await user.page.goto(address);
      return user.page;
    },
  };
  beforeAll(async () => {
    user.site = mkdtempSync(join(tmpdir(), "efx-test-"));
    cpSync("dist", user.site, { recursive: true });
    server = await preview({
      preview: { port: 0, host: "127.0.0.1" },
      build: { outDir: user.site },
      logLevel: "error",
      plugins: [
        {
          name: "redirect",
          configurePreviewServer({ middlewares }) {
            middlewares.use((request, response, next) =>
              user.redirects && request.url === "/index.html"
                ? response.writeHead(308, { location: "/" }).end()
                : next(),
            );
          },
        },
      ],
    });
    browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  });
  afterAll(async () => {
    await Promise.all([browser?.close(), server?.close()]);
    rmSync(user.site, { recursive: true });
  });
  beforeEach(async () => {
    surprises = [];
    user.redirects = false;
    await user.open();
    await user.sees("A fair plan, with no envy at all.");
  });
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    expect(surprises).toEqual([]);
  });
  return user;
}
