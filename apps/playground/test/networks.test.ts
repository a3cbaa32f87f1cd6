import { writeInstance } from "@efx-orient/formats";
import { generate } from "@efx-orient/generators";
import { describe, expect, test } from "vitest";
import { text, zip } from "../../../packages/formats/test/workbooks";
import { useBrowser } from "./browser";

const WITH_HUB = "chore,a,b,cost_a,cost_b\nfence,Ada,Bo,3,2\nhedge,Ada,Bo,1,1\ngate,Ada,Cy,2,2\nbins,Bo,Cy,1,1";
const GRAPHML =
  '<graphml>\n<graph edgedefault="undirected">\n<node id="Ada"/><node id="Bo"/>\n<edge source="Ada" target="Bo"/>\n</graph>\n</graphml>';

describe.runIf(process.env.EFX_SYSTEM_TESTS)("one question in every tab", () => {
  const user = useBrowser();
  const { press, field, choose, set, sees, holds, drop, paste } = user;

  test("a graph with a hub is a network, and a bad cell is marked in every tab", async () => {
    await drop("hub.csv", WITH_HUB);
    await holds("Party A, row 1", "Ada");
    await sees(/is there an EFX0 orientation, under the paper's comparison.*There is no EFX0 orientation of 4 chores/);
    await choose("A conflict");
    await sees("The chores in red are the conflict.");
    await user.looksRight("conflict");
    for (const tab of ["How it works", "Compare"]) {
      await press(tab);
      await field("Cost to A, row 1").fill(`2${tab[0]}`);
      await sees(/is there an EFX0 orientation.*Not counted yet: "fence"/);
      await sees(`"2${tab[0]}" is not a number`, "#editor");
    }
  });

  test("a result names what ran, and says what did not", async () => {
    await choose("Neighbours");
    await set("reduction", "paper");
    await set("solver", "minisat");
    await sees("Method: 2sat. Reduction: paper. Solver: minisat.");
    await set("fairness", "ef2");
    await sees(/The reduction "paper" was not used, because.*The solver "minisat" was not used, because/);
    await press("Compare");
    await sees(/No formula is involved, so no solver ran: an EF2 orientation exists.*direct \+ sccnot used/);
    await user.looksRight("compare-unused");

    await choose("PARTITION");
    await press("Plan");
    await set("reduction", "paper");
    await sees('The reduction "paper" was not used, because "a" is a hub');
    await set("solver", "scc");
    await sees('Under Options, set Solver to "Automatic"');
  });

  test("Compare asks what Plan asks, and another sheet ends a large comparison", async () => {
    await choose("A family");
    await press("Compare");
    await sees(/an EFX0 plan that fills every place exists.*which is the fairest plan, under the team's comparison/);
    await choose("A conflict");
    await set("fairness", "best");
    await sees(/an EFX− orientation exists.*which is the fairest orientation/);
    await user.page.locator("#subject").selectOption({ index: 1 });
    await choose("Depots");
    await sees("All 13 with a verdict agree");
    expect(await user.page.locator("#subject").inputValue()).toBe("This sheet");
    await user.looksRight("compare");
    await user.page.locator("#options").evaluate((details) => details.setAttribute("open", ""));
    await press("Start a network of pairs");
    await press("Compare");
    await sees("There is nothing to compare yet.");
  });

  test("Compare says when solvers timed out", async () => {
    await drop("hard.csv", Buffer.concat([...writeInstance(generate("3sat", { chores: 20_000 }), "csv").chunks]));
    await sees("hard.csv", "#sheets");
    await press("Compare");
    await sees(/\d+ of them timed out/);
    expect(await user.page.locator("#result").innerText()).not.toContain("too easy");
  });

  test("pasted text is read as a file is", async () => {
    for (const [content, party] of [
      ["Ada Bo 3\nBo Cy 2", "Ada"],
      ["graph { Dee -- Eli }", "Dee"],
      ['{"chores":[{"agents":["Fay","Gus"],"costs":[1,0]}]}', "Fay"],
    ]) {
      await paste(content);
      await holds("Party A, row 1", party);
    }
    await user.page.locator("#options").evaluate((details) => details.setAttribute("open", ""));
    await press("Start a network of pairs");
    await holds("Party A, row 1", "");
    await paste(GRAPHML, "#cell_0_0");
    await holds("Party B, row 1", "Bo");
  });

  test("each sheet of a workbook and each encoding has a button, and a second file is named", async () => {
    const rowsOf = (name) =>
      [
        ["chore", name, "Bo"],
        ["bins", "1", "2"],
      ]
        .map((cells) => `<row>${cells.map(text).join("")}</row>`)
        .join("");
    const both = (part) => [1, 2].map(part).join("");
    await drop(
      "two.xlsx",
      zip({
        "xl/workbook.xml": `<workbook><sheets>${both((at) => `<sheet name="S${at}" r:id="r${at}"/>`)}</sheets></workbook>`,
        "xl/_rels/workbook.xml.rels": `<Relationships>${both((at) => `<Relationship Id="r${at}" Target="${at}.xml"/>`)}</Relationships>`,
        "xl/1.xml": `<worksheet><sheetData>${rowsOf("Ida")}</sheetData></worksheet>`,
        "xl/2.xml": `<worksheet><sheetData>${rowsOf("Jo")}</sheetData></worksheet>`,
      }),
    );
    await press('Read the sheet "S2"');
    await holds("Person 1", "Jo");

    await drop("polish.csv", Buffer.from("chore,\xa3ukasz,Bo\nbins,1,2", "latin1"));
    await holds("Person 1", "£ukasz");
    await user.looksRight("encodings");
    await press("Central European (windows-1250)");
    await holds("Person 1", "Łukasz");

    await user.page.evaluate((content) => {
      const dataTransfer = new DataTransfer();
      for (const name of ["one.csv", "two.csv"]) dataTransfer.items.add(new File([content], name));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    }, WITH_HUB);
    await sees("Only one.csv was opened, and not two.csv.", "#messages");
  });

  test.each(["A street", "A clash of clauses"])("the steps of %s can be read on a phone", async (name) => {
    await user.page.setViewportSize({ width: 390, height: 700 });
    await choose(name);
    await press("How it works");
    for (const step of [1, 2]) {
      await sees(`Step ${step} of`);
      const { least, spots, count } = await user.page.locator("#graph").evaluate(({ _cyreg: { cy } }) => ({
        least: Math.min(...cy.nodes().map((node) => node.numericStyle("font-size") * cy.zoom())),
        spots: new Set(
          cy.nodes().map((node) => [node.position().x, node.position().y].map((at) => Math.round(at / 20)).join()),
        ).size,
        count: cy.nodes().length,
      }));
      await user.looksRight(`steps-${name.length}-${step}`);
      await user.page.setViewportSize({ width: 390, height: 700 });
      expect.soft(least).toBeGreaterThan(10);
      expect.soft(spots).toBe(count);
      await press("Next");
    }
  });

  test("a graph that is pasted as efx reads it opens, or has a button", async () => {
    await paste("IheA@GUAo");
    await sees("15 chores among 10 agents");
    await set("solver", "minisat");
    await sees(/Found an EF2.*Method: flow\. Checked/);
    await paste("Ann Ben\nAnn Cat\nAnn Dan");
    await press("Read each line as a pair of names");
    await holds("Party B, row 3", "Dan");
  });

  test("a named solver says that it does not improve, and one that cannot be loaded says to reload", async () => {
    await set("solver", "minisat");
    await sees("improving is off");
    await user.page.context().route("**/assets/**", (route) => route.abort());
    await set("solver", "cadical");
    await sees("could not be loaded. Reload it");
  });

  test("the steps show a fixed chore as a loop, every clause, and the same step after an edit", async () => {
    const ring = Array.from({ length: 21 }, (_, at) => `c${at},a${at},a${(at + 1) % 21},0,1`);
    await drop("ring.csv", `chore,a,b,cost_a,cost_b\n${ring.join("\n")}`);
    await press("Fix who does what");
    await user.page.locator("#editor select").first().selectOption({ index: 1 });
    await press("How it works");
    await sees("c0: self-loop at a0");
    const ends = ({ _cyreg: { cy } }) => cy.$("#c0").outgoers("node").length;
    expect(await user.page.locator("#graph").evaluate(ends)).toBe(1);
    for (let step = 1; step < 5; step++) await press("Next");
    await field("Cost to B, row 2").fill("7");
    await user.settles();
    await sees("Step 5 of");
    expect(await user.texts(".clauses li")).not.toContain("…");
  });

  test("a household of pairs has its own steps once blanks count as nothing", async () => {
    await drop("matrix.csv", "chore,Ann,Ben,Cat\nfence,3,2,\nhedge,,0,4\nroof,1,,1");
    await holds("Person 3", "Cat");
    await set("comparison", "paper");
    await press("How it works");
    await sees("roof: Ann – Cat");
  });

  test("long names cover no chore on a phone", async () => {
    await user.page.setViewportSize({ width: 390, height: 700 });
    const [first, second] = ["Alexandria Montgomery", "Bartholomew Featherstone"];
    const chores = [
      `repair the shared boundary fence,${first},${second},3,2`,
      `trim the hedge,${second},Catherine,0,4`,
    ];
    const others = ["gate,Catherine,Dan,0,0", "path,Dan,Eve,5,0", `roof,Eve,${first},1,1`];
    await drop("long.csv", ["chore,a,b,cost_a,cost_b", ...chores, ...others].join("\n"));
    await sees("among 5 agents");
    const boxes = await user.page
      .locator("#graph")
      .evaluate(({ _cyreg: { cy } }) => cy.nodes().map((node) => node.boundingBox()));
    await user.looksRight("long-names");
    const touch = (x, y) => x !== y && x.x1 < y.x2 && y.x1 < x.x2 && x.y1 < y.y2 && y.y1 < x.y2;
    expect(boxes.filter((x) => boxes.some((y) => touch(x, y)))).toEqual([]);
  });
});
