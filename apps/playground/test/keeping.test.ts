import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { useBrowser } from "./browser";

/** As the page of commit 4b597f6 saved it. */
const VERSION_1 =
  '{"version":1,"rows":[["e","i","j","0","1,5","j"],["","k","k","2","2",""]],"idle":["l"],"fairness":"ef1","goal":"any","reduction":"","solver":""}';

describe.runIf(process.env.EFX_SYSTEM_TESTS)("nothing is lost", () => {
  const user = useBrowser();
  const { press, field, choose, sees, holds } = user;

  test("by choosing an example and reloading, or by changing one example and choosing another", async () => {
    await field("Chore, row 1").fill("pots");
    await choose("Neighbours");
    await holds("Chore, row 1", "fence");
    await field("Chore, row 1").fill("wall");
    await choose("Depots");
    await holds("Chore, row 1", "coast road");
    await user.page.reload();
    for (const [name, chore] of [
      ["Flatmates (my copy)", "pots"],
      ["Neighbours (my copy)", "wall"],
      ["Flatmates", "dishes"],
    ]) {
      await choose(name);
      await holds("Chore, row 1", chore);
    }
  });

  test("to a second tab", async () => {
    await field("Chore, row 1").fill("pots");
    const first = user.page;
    const second = await user.open(user.url(), { context: first.context() });
    await holds("Chore, row 1", "pots");
    await field("Chore, row 2").fill("baking");
    user.page = first;
    await holds("Chore, row 2", "baking");
    await press("Delete this sheet");
    user.page = second;
    await field("Chore, row 3").fill("ironing");
    await second.reload();
    await holds("Chore, row 2", "baking");
    await holds("Chore, row 3", "ironing");
  });

  test("by removing a row, a person or a sheet", async () => {
    await press("Remove row 1");
    await field("Remove a person").focus();
    await field("Remove a person").selectOption({ label: "Ada" });
    await holds("Person 1", "Bo");
    await user.page.keyboard.press("Control+z");
    await press("Undo");
    await holds("Cost to Ada, row 1", "3");
    await press("Redo");
    await holds("Chore, row 1", "cooking");
    await press("Delete this sheet");
    await holds("Chore, row 1", "dishes");
    await press("Bring it back");
    await holds("Chore, row 1", "cooking");
  });

  test("by a double click, or by deleting a sheet, which stays to be brought back", async () => {
    await field("Chore, row 1").fill("pots");
    await user.page.getByRole("button", { name: "Remove row 2" }).dblclick();
    await holds("Chore, row 2", "laundry");
    await choose("Neighbours");
    await field("Chore, row 1").fill("wall");
    await user.page.getByRole("button", { name: "Delete this sheet" }).dblclick();
    await holds("Chore, row 1", "pots");
    await press("Undo");
    await holds("Chore, row 1", "wall");
    await press("Delete this sheet");
    await holds("Chore, row 2", "laundry");

    await user.open(user.url(), { context: user.page.context() });
    await field("Chore, row 3").fill("ironing");
    expect(await user.texts('optgroup[label="Deleted"] option')).toEqual(["Neighbours (my copy)"]);
    await choose("Neighbours (my copy)");
    await holds("Chore, row 1", "wall");
  });

  test("by redoing in one tab after typing in another", async () => {
    await field("Chore, row 1").fill("pots");
    await press("Undo");
    const first = user.page;
    await user.open(user.url(), { context: first.context() });
    await field("Chore, row 9").fill("windows");
    user.page = first;
    await holds("Chore, row 9", "windows");
    await press("Redo");
    await holds("Chore, row 1", "pots");
    await holds("Chore, row 9", "windows");
  });

  test("by going on from a sheet's name", async () => {
    await press("Start my own");
    await user.page.locator("#options summary").click();
    await field("Name").fill("Allotment");
    await press("Start my own");
    await field("Name").fill("Boat");
    await field("Chore, row 1").click();
    await user.page.keyboard.type("paint");
    await field("Name").fill("Barge");
    await user.page.reload();
    await holds("Chore, row 1", "paint");
    expect(await user.texts('optgroup[label="Your sheets"] option')).toEqual(["Allotment", "Barge"]);
  });

  test("when the browser clears its storage, which it was asked not to do", async () => {
    await user.page.evaluate("navigator.storage.persist = async () => (window.wasAsked = true); 0");
    await field("Chore, row 1").fill("pots");
    await user.drop("large.csv", `a,b,cost\n${Array.from({ length: 400 }, (_, at) => `x${at},y${at},1`).join("\n")}`);
    await sees("400 chores");
    expect(await user.page.evaluate("window.wasAsked")).toBe(true);
    const backup = await user.download("Save all my sheets");
    await user.open();
    await user.drop("my-sheets.json", backup);
    await sees("Sheets added from my-sheets.json: 2.", "#messages");
    await sees("400 chores");
    await choose("Flatmates (my copy)");
    await holds("Chore, row 1", "pots");
  });

  test("from a later version, which is left untouched", async () => {
    const later = '{"version":6,"name":"Later","rows":{}}';
    await user.page.evaluate((text) => localStorage.setItem("efx-orient:sheet:z", text), later);
    await user.page.reload();
    await sees("One sheet is left untouched, since it was saved by a later version", "#messages");
    await field("Chore, row 1").fill("pots");
    expect(await user.page.evaluate('localStorage.getItem("efx-orient:sheet:z")')).toBe(later);
    await user.open(`${user.url()}#${Buffer.from(later).toString("base64url")}`);
    await sees("its sheet was saved by a later version", "#messages");
  });

  const seesVersionOne = async () => {
    await sees(/e \(fixed\)1.5.*Found an EF1 orientation of 2 chores among 4 agents/);
    await holds("Cost to B, row 1", "1,5");
  };

  test("from a link of version 1", async () => {
    await user.open(`${user.url()}#${Buffer.from(VERSION_1).toString("base64url")}`);
    await seesVersionOne();
  });

  test("from stored chores of version 1", async () => {
    await user.page.evaluate((saved) => localStorage.setItem("efx-orient", saved), VERSION_1);
    for (let visit = 0; visit < 2; visit++) {
      await user.page.reload();
      await seesVersionOne();
    }
    expect(await user.page.locator('optgroup[label="Your sheets"] option').count()).toBe(1);
  });

  const versionTwo = (row) =>
    `{"version":2,"name":"Home","people":["Ada","Bo"],"rows":[${row},["dishes","4","30","30",""]],"idle":[],"moves":[],"fairness":"efx0","goal":"any","reduction":"","solver":""}`;

  test("from a link of version 2, whose blanks count as work only once that is asked for", async () => {
    await user.open(`${user.url()}#${Buffer.from(versionTwo('["driving","4","30","",""]')).toString("base64url")}`);
    await holds("Cost to Bo, row 2", "30");
    await sees(/no plan is fair.*counts as nothing.*Ada150 points/);
    await press("Count it as work");
    await sees(/no envy at all.*Ada120 points.*Bo120 points/);
  });

  test("from a stored sheet of version 2", async () => {
    const saved = versionTwo('["bins","","1,5","2","Bo"]');
    await user.page.evaluate((text) => localStorage.setItem("efx-orient:sheet:a", text), saved);
    await user.page.reload();
    await choose("Home");
    await sees(/Bo.*bins \(fixed\)/);
    await holds("Cost to Ada, row 1", "1,5");
  });

  test("on a host that redirects index.html, and in a tab that is still open from the first visit", async () => {
    user.redirects = true;
    const first = await user.open(user.url(), { serviceWorkers: "allow" });
    await first.waitForFunction(() => navigator.serviceWorker.controller);
    await first.evaluate("window.isOld = true");
    await user.open(user.url(), { context: first.context() });
    await sees("no envy at all");
    writeFileSync(
      join(user.site, "service-worker.js"),
      `${readFileSync(join(user.site, "service-worker.js"), "utf8")}\n`,
    );
    await user.page.evaluate(() => navigator.serviceWorker.ready.then((registration) => void registration.update()));
    await first.waitForFunction(() => !window.isOld);
  });

  /** Puts a release with another heading on the host. Returns the page that it has replaced, and its own. */
  function release(heading, name) {
    const [index, worker] = ["index.html", "service-worker.js"].map((file) => join(user.site, file));
    const hash = (text) => createHash("sha256").update(text).digest("base64");
    const before = readFileSync(index, "utf8");
    const after = before.replace(/<h1>.*?Divide/, `<h1>${heading}Divide`);
    writeFileSync(index, after);
    writeFileSync(
      worker,
      readFileSync(worker, "utf8").replace(hash(before), hash(after)).replace('"name":"', `"name":"${name}`),
    );
    return { before, after };
  }

  test("when the host still serves the old index.html during an update", async () => {
    const page = await user.open(user.url(), { serviceWorkers: "allow" });
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    const { before, after } = release("Later: ", "later");
    writeFileSync(join(user.site, "index.html"), before);
    const outcome = await page.evaluate(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      await new Promise((resolve) => installing.addEventListener("statechange", resolve));
      return installing.state;
    });
    expect(outcome).toBe("redundant");

    writeFileSync(join(user.site, "index.html"), after);
    await page.reload();
    await page.getByText("Later: Divide").waitFor();
  });

  test("without a network, and a new release replaces the cached one", async () => {
    const page = await user.open(user.url(), { serviceWorkers: "allow" });
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await page.context().setOffline(true);
    await page.reload();
    await user.set("goal", "cheapest");
    await sees("No fair plan costs less");

    await page.context().setOffline(false);
    release("New: ", "next");
    await page.reload();
    await page.getByText("New: Divide").waitFor();
    expect(await page.evaluate(() => caches.keys())).toEqual([expect.stringContaining("next")]);
  });

  test("and from a file, the page says why it does not start", async () => {
    const page = await user.open(pathToFileURL(join(user.site, "index.html")).href);
    await page.getByText("do not run it from a file://").waitFor();
    expect(await page.locator("#desk").isVisible()).toBe(false);
  });
});
