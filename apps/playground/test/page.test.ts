import { readFileSync } from "node:fs";
import { writeInstance } from "@efx-orient/formats";
import { generate } from "@efx-orient/generators";
import { describe, expect, test } from "vitest";
import { useBrowser } from "./browser";

const generated = (family, options) => Buffer.concat([...writeInstance(generate(family, options), "csv").chunks]);

describe.runIf(process.env.EFX_SYSTEM_TESTS)("the built page", () => {
  const user = useBrowser();
  const { press, field, choose, set, sees, holds, drop, fire } = user;

  test("takes a household of three by keyboard alone, with each name typed once", async () => {
    const { keyboard } = user.page;
    const type = async (text) => {
      for (const piece of text.split(/([\t\n])/)) {
        await (piece === "\t"
          ? keyboard.press("Tab")
          : piece === "\n"
            ? keyboard.press("Enter")
            : keyboard.type(piece));
      }
    };
    await type("\t\n");
    await sees("Your plan will appear here.");
    await type("Sam\nKim\nLee\n\ndishes\t3\t5\t1\nbins\t\t9\t\t1\nshop\t\t\t9\t\t1\n");
    await sees(/no envy at all.*Sam3 min.*dishes ×33 min.*Kim1 min.*bins1 min.*Lee1 min.*shop1 min/);
    for (const key of ["ArrowUp", "ArrowRight", "ArrowRight", "ArrowRight", "ArrowRight"]) await keyboard.press(key);
    expect(await user.page.locator(":focus").getAttribute("aria-label")).toBe("Cost to Kim, row 3");
  });

  test("keeps the plan while a row is half typed or wrong, and remarks at the cell", async () => {
    await field("Chore, row 9").fill("windows");
    await field("Cost to Bo, row 2").fill("much");
    await field("Person 3").fill("ada");
    await sees(/A fair plan.*Not counted yet: "cooking" and "windows"/);
    await press("Copy as text");
    expect(await user.page.locator("#plan").inputValue()).toMatch(/\nNot in this plan: cooking, windows$/);
    await sees(/"ada" looks like "Ada".*"much" is not a number.*Give it a number/, "#editor");
    expect(await user.page.locator("[aria-invalid=true]").inputValue()).toBe("much");
  });

  test("shows who would envy whom after a move, by the cards or the graph", async () => {
    await field("Move bathroom from Bo").selectOption("Cy");
    await sees(/no longer fair.*Cy has too much/);
    await press("Take back my moves");
    await sees("no envy at all");
    await choose("Neighbours");
    await sees("6 chores among 5");
    const position = await user.page
      .locator("#graph")
      .evaluate((graph) => graph._cyreg.cy.$id("c0").renderedPosition());
    await user.page.locator("#graph").click({ position });
    await sees(/no longer fair.*Ada envies/);
  });

  test("keeps a fixed owner for every copy of a chore", async () => {
    await user.add("Fix who does what");
    await field("Fixed owner, row 3").selectOption("Bo");
    await sees(/laundry ×2 \(fixed\)10/);
  });

  test("copies the plan as text, and prints it on one page", async () => {
    await press("Copy as text");
    expect(await user.page.locator("#plan").inputValue()).toMatch(/^Ada: .*\nBo: .*cooking ×5.*\nCy: dishes ×7/);
    expect((await user.page.pdf()).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
  });

  test("shows the fairest plan beside a conflict, and repairs it", async () => {
    await choose("A conflict");
    await sees(/the fairest plan there is.*Why not EFX0.*so "fence" goes to Bo.*Found an EFX− orientation/);
    expect(await user.page.locator(".in-conflict").count()).toBe(5);
    await press("Set a chore aside instead");
    await sees("A fair plan, with 1 chore set aside");
  });

  test("solves each example, and with each solver", async () => {
    for (const [name, size] of [
      ["Depots", "8 chores among 5"],
      ["PARTITION", "7 chores among 2"],
      ["The paper's Figure 1", "1 chore among 2"],
    ]) {
      await choose(name);
      await sees(`Found an EFX0 orientation of ${size}`);
    }
    await choose("Neighbours");
    for (const solver of ["scc", "logic", "minisat", "cadical"]) {
      await set("solver", solver);
      await sees("Method: 2sat");
      await set("solver", "");
      await sees("Method: propagation");
    }
  });

  test("steps through the algorithm to a clash, and compares the solvers", async () => {
    await choose("A clash of clauses");
    await press("How it works");
    await sees("Step 1 of 6: The graph");
    for (let step = 1; step < 6; step++) await press("Next");
    await sees(/Suppose BoBo → .*not BoSuppose not Bonot Bo → .* → Bo/);
    await press("Compare");
    await sees(/All 13 with a verdict agree: an EFX0 orientation does not exist.*too easy.*direct \+ scc\d/);
    await drop("three.csv", "chore,Ada,Bo,Cy\ndishes,1,2,3\nbins,0,0,1");
    await sees("three.csv", "#sheets");
    await press("Compare");
    await sees(/All 4 with a verdict agree: an EFX0 plan that fills every place exists.*sccdoes not apply/);
    // How many solvers finish this one in time depends on the machine.
    await user.page.locator("#subject").selectOption({ index: 3 });
    await sees(/with a verdict agree: an EFX0 orientation does not exist.*cadical\d,\d{3}.*sccdoes not apply/);
  });

  test("reads dropped files, and keeps the table when one is bad", async () => {
    for (const name of ["workbook.xlsx", "defaults.dot", "defaults.graphml", "windows-1252.csv", "fairpy.json"]) {
      await drop(name, readFileSync(`../../packages/formats/test/files/${name}`));
      await sees(name, "#sheets");
      await sees(/Zoë.*€ jar/);
    }
    await drop("bad.csv", "a,b,cost\nA,B,-1");
    await sees("bad.csv, line 2, column 3", "#messages");
    await holds("Person 1", "Zoë");
  });

  test("offers the other way to read a file, and its labels", async () => {
    await drop("turned.csv", ",dishes,bins\nMia,3,1\nNoor,2,2");
    await holds("Person 1", "dishes");
    await press("The rows are people");
    await holds("Person 1", "Mia");
    await drop("street.dot", "graph { 1 [label=Ada]; 1 -- 2 [cost=1] }");
    await press("Use the labels as names");
    await holds("Party A, row 1", "Ada");
  });

  test("takes pasted cells, and a pasted table with counts", async () => {
    await fire("#cell_1_2", "paste", { text: "0\t7\n8\t9\n" });
    await holds("Cost to Bo, row 3", "9");
    await fire("body", "paste", { text: "task\tcount\tAda\tBo\nbins\t3\t1\t\n" });
    await holds("How often, row 1", "3");
  });

  test("takes pasted names, and rows without a count", async () => {
    await press("Start my own");
    await fire("#cell_-1_2", "paste", { text: "Ada\tBo\tCy" });
    await holds("Person 3", "Cy");
    await fire("#cell_0_0", "paste", { text: "dishes\t3\t4\t2\nbins\t1\t2\t5" });
    await holds("Cost to Cy, row 2", "5");
    await fire("#cell_0_4", "paste", { text: "7\t8" });
    await holds("Cost to person 4, row 1", "8");
  });

  test("shows markup as text, here and through a shared link", async () => {
    const name = "<img src=x onerror=alert(1)>";
    await field("Person 2").fill(name);
    await press("Copy link");
    await user.open(await user.page.locator("#link").inputValue());
    await sees(name);
    expect(await user.page.locator("img").count()).toBe(0);
  });

  test("cancels a long search, and goes on working", async () => {
    await drop("hard.csv", generated("3sat", { chores: 5000 }));
    await sees("hard.csv", "#sheets");
    await press("Cancel");
    await sees("Cancelled.");
    await choose("Neighbours");
    await sees("6 chores among 5 agents");
  });

  test("solves an instance too large to draw, also after a reload", async () => {
    await drop("large.csv", generated("contradiction", { chores: 5000 }));
    await sees(/too large to show.*lies in 5,000 chores/);
    await user.page.reload();
    await sees("lies in 5,000 chores");
  });

  test("downloads the plan", async () => {
    for (const [format, want] of [
      ["CSV", /^\ufeffchore,agent,cost\ndishes#1,Cy,2/],
      ["JSON", /"status": "found"/],
      ["SVG", /^<svg/],
    ]) {
      expect(await user.download(format)).toMatch(want);
    }
  });

  test.each(["light", "dark"])("passes axe in every view, in %s", async (colorScheme) => {
    await user.page.emulateMedia({ colorScheme });
    const views = [
      [() => set("fairness", "ef"), "no envy"],
      [() => field("Move bathroom from Bo").selectOption("Cy"), "no longer fair"],
      [() => field("Cost to Bo, row 2").fill("much"), "Not counted yet"],
      [() => press("Start my own"), "will appear"],
      [() => choose("A conflict"), "Why not"],
      [() => press("How it works"), "Step 1"],
      [() => press("Compare"), "agree"],
    ];
    for (const [go, text] of views) {
      await go();
      await sees(text);
      expect(await user.violations()).toEqual([]);
    }
  });
});
