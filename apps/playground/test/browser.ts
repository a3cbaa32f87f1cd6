import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { afterAll, afterEach, beforeAll, beforeEach, expect } from "vitest";

export const pathOf = (program) =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, program))
    .find(existsSync);

export const table = (lines) => lines.map((line) => line.replaceAll(",", "\t")).join("\n");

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
    texts: (selector) => user.page.locator(selector).allTextContents(),
    /** Waits until what is on show answers the sheet as it is now. */
    settles: () => expect.poll(() => user.page.locator("#view").getAttribute("aria-busy")).not.toBe("true"),
    async visitOn(date) {
      await user.page.clock.setFixedTime(`${date}T12:00Z`);
      await user.page.reload();
      await user.page.locator("#view[aria-busy]").waitFor();
      await user.settles();
    },
    /** It passes axe and fits a phone. With EFX_PICTURES, it is saved there at both widths. */
    async looksRight(name) {
      const { page } = user;
      const folder = process.env.EFX_PICTURES;
      if (folder) mkdirSync(folder, { recursive: true });
      await user.settles();
      for (const width of [390, 1280]) {
        await page.setViewportSize({ width, height: 800 });
        expect(await user.violations()).toEqual([]);
        expect(await page.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(width);
        if (folder) await page.screenshot({ path: join(folder, `${name}-${width}.png`), fullPage: true });
      }
    },
    async violations() {
      await user.page.evaluate((await import("axe-core")).default.source);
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
    async open(address = user.url(), { context = undefined, serviceWorkers = "block", timezoneId = "UTC" } = {}) {
      user.page = await (context ?? (await browser.newContext({ serviceWorkers, timezoneId }))).newPage();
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
    // These take seconds to load, which the quick tests are spared.
    const [{ chromium }, { preview }] = await Promise.all([import("playwright-core"), import("vite")]);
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
    browser = await chromium.launch({ executablePath: pathOf("chromium"), args: ["--disable-gpu", "--disable-quic"] });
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
