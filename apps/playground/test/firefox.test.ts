import { expect, test } from "vitest";
import { pathOf } from "./browser";

// Playwright drives only its own build of Firefox. Puppeteer drives Debian's.

test.runIf(process.env.EFX_SYSTEM_TESTS)(
  "Firefox plans, keeps the sheet through a reload, and works offline",
  async () => {
    const [{ launch }, { preview }] = await Promise.all([import("puppeteer-core"), import("vite")]);
    const server = await preview({ preview: { port: 0, host: "127.0.0.1" }, logLevel: "error" });
    const browser = await launch({ browser: "firefox", executablePath: pathOf("firefox-esr"), timeout: 120_000 });
    try {
      const page = await browser.newPage();
      const sees = (text) => expect.poll(() => page.$eval("#result", (result) => result.textContent)).toMatch(text);
      await page.goto(server.resolvedUrls.local[0]);
      await sees("A fair plan");
      await page.locator("#cell_-1_2").fill("Chloé");
      await sees("Chloé");
      await expect.poll(() => page.evaluate("Boolean(navigator.serviceWorker.controller)")).toBe(true);

      await server.close();
      await page.reload();
      await sees(/A fair plan.*Chloé/s);
      await page.select("#sheets", "Neighbours");
      await sees("6 chores among 5");
      await page.select("[name=solver]", "minisat");
      await sees("Solver: minisat.");
    } finally {
      await Promise.all([browser.close(), server.close()]);
    }
  },
);
