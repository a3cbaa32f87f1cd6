import { firefox } from "playwright-core";
import { preview } from "vite";
import { expect, test } from "vitest";
import { pathOf } from "./browser";

test.runIf(process.env.EFX_SYSTEM_TESTS)(
  "Firefox plans, keeps the sheet through a reload, and works offline",
  async () => {
    const server = await preview({ preview: { port: 0, host: "127.0.0.1" }, logLevel: "error" });
    // This channel drives an ordinary Firefox, through WebDriver BiDi.
    const browser = await firefox.launch({ channel: "moz-firefox", executablePath: pathOf("firefox-esr") });
    try {
      const page = await browser.newPage();
      const sees = (text) => expect.poll(() => page.locator("#result").textContent()).toMatch(text);
      await page.goto(server.resolvedUrls.local[0]);
      await sees("A fair plan");
      await page.getByLabel("Person 1", { exact: true }).fill("Chloé");
      await sees("Chloé");
      await expect.poll(() => page.evaluate("Boolean(navigator.serviceWorker.controller)")).toBe(true);

      await server.close();
      await page.reload();
      await sees(/A fair plan.*Chloé/s);
      await page.locator("#sheets").selectOption({ label: "Neighbours" });
      await page.locator("#options summary").click();
      await page.locator("[name=solver]").selectOption("minisat");
      await sees("Solver: minisat.");
    } finally {
      await Promise.all([browser.close(), server.close()]);
    }
  },
);
