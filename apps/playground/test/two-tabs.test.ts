import { describe, expect, test } from "vitest";
import { useBrowser } from "./browser";
import { enterFlat, enterWeeks, lists } from "./sheets";

describe.runIf(process.env.EFX_SYSTEM_TESTS)("only what the user does is written, and once", () => {
  const user = useBrowser();
  const { press, field, sees, holds, settles, texts } = user;
  const twice = (name) => user.page.getByRole("button", { name }).first().dblclick();
  async function secondTab() {
    const first = user.page;
    const second = await user.open(user.url(), { context: first.context() });
    await second.locator("#view[aria-busy=false]").waitFor();
    return [first, second];
  }

  test("a tab that follows another's typing writes nothing", async () => {
    await enterFlat(user);
    const [first, idle] = await secondTab();
    await idle.evaluate(() => {
      window.writes = 0;
      for (const method of ["setItem", "removeItem"]) {
        const own = Storage.prototype[method];
        Storage.prototype[method] = function (...given) {
          window.writes++;
          return own.apply(this, given);
        };
      }
    });
    user.page = first;
    await field("Cost to everyone, row 1").fill("50");
    await field("Chore, row 1").fill("");
    await first.keyboard.type("Wash up after dinner", { delay: 120 });
    await settles();
    expect(await first.evaluate("[document.activeElement.value, document.activeElement.selectionStart]")).toEqual([
      "Wash up after dinner",
      20,
    ]);
    const plan = await lists(user);
    user.page = idle;
    await expect.poll(() => lists(user)).toEqual(plan);
    expect(await idle.evaluate("window.writes")).toBe(0);
    await idle.reload();
    await holds("Chore, row 1", "Wash up after dinner");
  });

  test("two tabs start two sheets, and each hears when its own is deleted", async () => {
    await press("Start my own");
    const [first, second] = await secondTab();
    await press("Start my own");
    await field("Person 1").fill("Ann");
    user.page = first;
    await expect.poll(() => texts('optgroup[label="Your sheets"] option')).toEqual(["My chores", "My chores 2"]);
    await holds("Person 1", "");
    await user.choose("My chores 2");
    await field("Name").fill(" ");
    await press("Delete this sheet");
    await sees("Deleted My chores.", "#messages");
    user.page = second;
    await sees("This sheet was deleted in another tab.", "#messages");
  });

  test("the file of all sheets has what a full browser refused, and is restored once", async () => {
    await enterWeeks(user);
    const early = await user.download("Save all my sheets");
    await field("Chore, row 1").fill("pots");
    await user.visitOn("2027-01-12");
    for (const added of [1, 0, 0]) {
      await user.drop("my-sheets.json", early);
      await sees(`Sheets added from my-sheets.json: ${added}.`, "#messages");
      await settles();
    }
    await user.page.evaluate("Storage.prototype.setItem = () => { throw new Error('full') }; 0");
    await field("Chore, row 6").fill("unsaved row");
    await sees("did not let the page save", "#messages");
    expect(await user.download("Save all my sheets")).toContain("unsaved row");
  });

  test("a double click gives one file, files one week, and marks one chore", async () => {
    await enterWeeks(user);
    const files = [];
    user.page.on("download", (file) => files.push(file.suggestedFilename()));
    await twice("CSV");
    await user.page.evaluate(() => {
      for (const each of document.querySelectorAll("#panel button"))
        if (/Calendar|JSON/.test(each.textContent)) each.click();
    });
    await expect.poll(() => files.toSorted()).toEqual(["chores.csv", "chores.ics", "chores.json"]);
    await twice("Start next week from this one");
    await settles();
    expect(await texts("#past-weeks option")).toEqual(["Past weeks…", "Week 1: 4–10 Jan"]);
    await field("Correct a past week").selectOption({ index: 1 });
    await twice(/not done/);
    expect(await texts(".happened .undone")).toHaveLength(1);
  });
});
