import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { writeInstance } from "@efx-orient/formats";
import { generate } from "@efx-orient/generators";
import { chromium } from "playwright-core";
import { preview } from "vite";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";

const executablePath = process.env.PATH.split(delimiter)
  .map((folder) => join(folder, "chromium"))
  .find(existsSync);
const generated = (family, options) => Buffer.concat([...writeInstance(generate(family, options), "csv").chunks]);

describe.runIf(process.env.EFX_SYSTEM_TESTS)("the built page", () => {
  let server;
  let browser;
  let page;
  let surprises;
  const url = () => server.resolvedUrls.local[0];
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  const sees = (text, selector = "#headline") =>
    expect.poll(() => page.locator(selector).textContent(), { timeout: 60_000 }).toMatch(text);
  const fire = (selector, type, content) =>
    page.locator(selector).evaluate(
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
    );
  const drop = (name, content) => fire("body", "drop", { name, base64: Buffer.from(content).toString("base64") });

  async function open(address) {
    const opened = await (await browser.newContext()).newPage();
    opened.on("pageerror", (error) => surprises.push(error.message));
    opened.on("dialog", () => surprises.push("a dialog"));
    opened.on(
      "request",
      (request) => request.url().replace("blob:", "").startsWith(url()) || surprises.push(request.url()),
    );
    await opened.goto(address);
    return opened;
  }

  beforeAll(async () => {
    server = await preview({ preview: { port: 0, host: "127.0.0.1" }, logLevel: "error" });
    browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));
  beforeEach(async () => {
    surprises = [];
    page = await open(url());
    await sees("Found an EFX0 orientation of 6 chores");
  });
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    expect(surprises).toEqual([]);
  });

  test.each(["scc", "logic", "minisat", "cadical"])("solves with %s", async (solver) => {
    await page.getByLabel("Solver").selectOption(solver);
    await sees(/Adaattic \(2\).*Method: 2sat/, "#panel");
  });

  test("compares all solvers, and steps through the algorithm", async () => {
    await press("Compare");
    await sees("All 12 runs with a verdict agree: a fair orientation exists.");
    await press("How it works");
    await sees("Step 1 of 6: Subdivide");
    for (let step = 1; step < 4; step++) await press("Next");
    await sees(/k1 or Bo/, "#panel");
  });

  test("explains a conflict, and repairs it", async () => {
    await press("A conflict");
    await sees('so "fence" goes to Bo', "#panel");
    expect(await page.locator(".in-conflict").count()).toBe(5);
    await press("Smallest repair");
    await sees("with 1 set aside");
    await press("A conflict");
    await press("Fairest possible");
    await sees("Found an EFX− orientation");
  });

  test.each([
    { name: "Depots", want: "8 chores among 5" },
    { name: "PARTITION", want: "7 chores among 2" },
    { name: "The paper's Figure 1", want: "1 chore among 2" },
  ])("solves the example $name", async ({ name, want }) => {
    await press(name);
    await sees(`Found an EFX0 orientation of ${want}`);
  });

  test("runs HiGHS", async () => {
    await press("Flatmates");
    await page.getByLabel("Goal").selectOption("cheapest");
    await sees(/Total cost: 21.5. No fair orientation costs less/, "#panel");
  });

  test("fixes an owner by a click on the graph, and by keyboard", async () => {
    const position = await page.locator("#graph").evaluate((graph) => graph._cyreg.cy.$id("c0").renderedPosition());
    await page.locator("#graph").click({ position });
    await sees('You gave "fence" to Ada', "#panel");
    await page.getByLabel("Fixed owner, row 1").selectOption("");
    await page.getByRole("button", { name: "hedge (0)" }).press("Enter");
    await sees(/hedge \(2\), fixed|You gave "hedge" to Cy/, "#panel");
  });

  test.each(["workbook.xlsx", "defaults.dot", "defaults.graphml", "windows-1252.csv", "fairpy.json"])(
    "reads a dropped %s",
    async (name) => {
      await drop(name, readFileSync(`../../packages/formats/test/files/${name}`));
      await sees(/Zoë.*€ jar/, "#panel");
    },
  );

  test("keeps the table when a dropped file is bad", async () => {
    await drop("bad.csv", "a,b,cost\nA,B,-1");
    await sees("bad.csv, line 2, column 3", "#messages");
    expect(await page.getByLabel("Chore, row 1").inputValue()).toBe("fence");
  });

  test("shows an error at its cell, takes pasted cells, and keeps edits over a reload", async () => {
    await page.getByLabel("Cost to B, row 2").fill("much");
    await sees('"much" is not a number', "#cell-error");
    await page.reload();
    await sees("Row 2 of the table");
    expect(await page.locator("[aria-invalid]").inputValue()).toBe("much");
    await fire("#cell-1-3", "paste", { text: "0\t7\n8\t9\n" });
    await sees("driveway (8)", "#panel");
    await fire("body", "paste", { text: "task\tAda\tBo\nbins\t1\t\n" });
    await sees("1 chore among 2 agents");
    await press("Back to my previous chores");
    await sees("driveway (8)", "#panel");
  });

  test("shows markup as text, here and through a shared link", async () => {
    const name = "<img src=x onerror=alert(1)>";
    await page.getByLabel("Party B, row 5").fill(name);
    await sees(name, "#panel");
    await press("Copy link");
    page = await open(await page.locator("#link").inputValue());
    await sees(name, "#panel");
    expect(await page.locator("img").count()).toBe(0);
  });

  test("opens a link of version 1", async () => {
    const saved = {
      version: 1,
      rows: [["e", "i", "j", "0", "1", "j"]],
      idle: ["k"],
      fairness: "ef1",
      goal: "any",
      reduction: "",
      solver: "",
    };
    page = await open(`${url()}#${Buffer.from(JSON.stringify(saved)).toString("base64url")}`);
    await sees("Found an EF1 orientation of 1 chore among 3 agents.");
    await sees("e (1), fixed", "#panel");
  });

  test("cancels a long search, and goes on working", async () => {
    await page.getByLabel("Solver").selectOption("minisat");
    await drop("hard.csv", generated("no-partition", { chores: 120, maxCost: 1e14 }));
    await sees("Working", "#stage");
    await press("Cancel");
    await sees("Cancelled.");
    await press("Flatmates");
    await sees("9 chores among 2 agents");
  });

  test("solves an instance too large to draw, also after a reload", async () => {
    await drop("large.csv", generated("contradiction", { chores: 5000 }));
    await sees(/too large to draw.*The conflict has 5,000 chores/, "#panel");
    await page.reload();
    await sees("There is no EFX0 orientation of 5,000 chores");
  });

  test.each([
    { format: "CSV", want: /^chore,agent,cost\nfence,Bo,0/ },
    { format: "JSON", want: /"status": "found"/ },
    { format: "SVG", want: /^<svg/ },
  ])("downloads $format", async ({ format, want }) => {
    const [download] = await Promise.all([page.waitForEvent("download"), press(format)]);
    expect(readFileSync(await download.path(), "utf8")).toMatch(want);
  });
});
