import { describe, expect, test } from "vitest";
import { table, useBrowser } from "./browser";
import { cannotCome, dates, enterFlat, enterRota, enterWeeks, holderOf, lists, print, remove } from "./sheets";

describe.runIf(process.env.EFX_SYSTEM_TESTS)("a plan that is only kept", () => {
  const user = useBrowser();
  const { press, field, sees, settles, visitOn, texts } = user;
  const unmarked = async () => (await lists(user)).map((list) => list.replace(/ \([^)]*\)/g, ""));
  async function addChore(row, name) {
    await field(`Chore, row ${row}`).fill(name);
    await field(`Cost to everyone, row ${row}`).fill("70");
    await settles();
  }
  async function moveBathroom() {
    await user.page.getByLabel(/^Move Bathroom from/).selectOption({ index: 1 });
    await sees("your move");
    await settles();
  }
  async function enterDays() {
    await visitOn("2027-01-01");
    const rows = ["Mon", "Tue", "Wed", "Fri"].map((day, at) => `job ${at},${day},${10 + 7 * at}`);
    await user.paste(table(["Chore,When,Everyone,Ann,Bob", ...rows]));
    await user.holds("Person 1", "Ann");
    await settles();
  }

  test("says on the screen, on paper and in text who and what it ignores", async () => {
    await enterFlat(user);
    await visitOn("2027-01-05");
    await press("Add a person");
    await field("Person 4").fill("Kid");
    await user.add("A limit on someone's chores");
    await field("Most chores for Ana").fill("2.0");
    await addChore(9, "Windows");
    const words = /does not include Kid yet\. "Windows" is not in this plan yet\. .*Ana.* 2\b.*This week has begun/;
    await sees(words);
    expect(await texts("#headline")).toEqual(["This plan is kept as it was shown."]);
    await user.looksRight("kept");
    await press("Copy as text");
    expect(await user.page.locator("#plan").inputValue()).toMatch(words);
    await user.page.emulateMedia({ media: "print" });
    expect(await user.page.locator("#result").innerText()).toMatch(words);
    await user.page.emulateMedia({ media: "screen" });
    await press("Plan it again");
    await expect.poll(() => texts("#lead").then(String)).not.toContain("Kid yet");
    expect((await lists(user))[3]).not.toBe("Kid: ");
  });

  test("judges a move, though a chore is new", async () => {
    await enterFlat(user);
    await visitOn("2027-01-06");
    await addChore(9, "Windows");
    await moveBathroom();
    await sees(/no longer fair.*too much beside.*Make this fair/);
  });

  test.each(["2027-01-02", "2027-01-06"])("comes back on %s when the moves are taken back", async (day) => {
    await enterFlat(user);
    await press("Copy as text");
    await addChore(9, "Windows");
    await press("Copy as text");
    await visitOn(day);
    const given = await unmarked();
    await moveBathroom();
    await press("Make this fair");
    await sees("changed hands");
    await press("Take back my moves");
    await expect.poll(unmarked).toEqual(given);
  });

  test("gives way to dates", async () => {
    await enterWeeks(user);
    await visitOn("2027-01-05");
    await user.add("Repeat on several dates");
    await field("Number of dates").fill("6");
    await field("Anna cannot come on Sun 10 Jan 2027").check();
    await settles();
    expect(await dates(user)).toHaveLength(6);
    expect((await dates(user))[0]).not.toContain("Anna");
  });

  test("is lived by while numbers are awaited", async () => {
    await enterWeeks(user);
    await print(user);
    const first = await lists(user);
    await press("Week 2: 11–17 Jan");
    const second = await lists(user);
    await press("Ask everyone for their numbers");
    await sees("The plan so far, until");
    await visitOn("2027-01-12");
    await sees("What happened?");
    expect(await lists(user)).toEqual(first);
    await user.page.locator("#onward").click();
    await expect.poll(() => lists(user)).toEqual(second);
  });

  test("comes back with its start", async () => {
    await enterDays();
    await visitOn("2027-01-07");
    const lived = await dates(user);
    await field("Cost to everyone, row 1").fill("90");
    await settles();
    await user.page.locator("#first-day").fill("2027-01-11");
    await sees("11–17 Jan");
    await settles();
    expect(await dates(user)).not.toEqual(lived);
    await user.page.locator("#first-day").fill("2027-01-04");
    await expect.poll(() => dates(user)).toEqual(lived);
    expect(await texts(".print-only .rota td")).toEqual(lived.map((line) => `☐ ${line.slice(-3)}`));
  });

  test("comes back with its start a day later, though the other week has begun too", async () => {
    await enterDays();
    await visitOn("2027-01-08");
    const lived = await dates(user);
    await user.page.locator("#first-day").fill("2027-01-05");
    await sees("5–11 Jan");
    await field("Cost to Ann, row 1").fill("-");
    await field("Cost to Bob, row 2").fill("-");
    await settles();
    await visitOn("2027-01-09");
    await user.page.locator("#first-day").fill("2027-01-04");
    await sees("4–10 Jan");
    await settles();
    expect(await dates(user)).toEqual(lived);
  });

  test("stays when the past is forgotten, and a rota then loses only its dates that are over", async () => {
    await enterWeeks(user);
    await visitOn("2027-01-12");
    await user.page.locator("#onward").click();
    await sees("This week has begun");
    const week = await lists(user);
    await press("Forget the past");
    await sees("Week 1: 11–17 Jan");
    expect(await lists(user)).toEqual(week);

    await enterRota(user);
    await print(user);
    await visitOn("2027-03-21");
    const rota = await dates(user);
    await press("Forget the past");
    await expect.poll(() => dates(user)).toHaveLength(4);
    expect((await dates(user))[0]).toBe(rota[2]);
    expect(await user.page.locator("#result").innerText()).not.toContain("No longer in the plan");
  });

  test("says that its open places could be filled, and in copied text that it waits", async () => {
    await enterDays();
    await user.add("A limit on someone's chores");
    for (const name of ["Ann", "Bob"]) await field(`Most chores for ${name}`).fill("1");
    await sees("2 places left open");
    await visitOn("2027-01-04");
    for (const name of ["Ann", "Bob"]) await field(`Most chores for ${name}`).fill("");
    await sees(/kept as it was shown.*The open places could now be filled/);
    await press("Plan it again");
    await sees(/^(?!.*(could now|left open))/);
    await field("When, row 1").fill("Sun");
    await visitOn("2027-01-06");
    await sees('"job 0" (Mon) has another time on the sheet');
    await press("Ask everyone for their numbers");
    await sees("The plan so far, until");
    await press("Copy as text");
    expect(await user.page.locator("#plan").inputValue()).toMatch(/The plan so far, until.*This week has begun/s);
  });

  test("says when only a part is kept, and that limits count the kept days", async () => {
    await enterRota(user);
    await print(user);
    await visitOn("2027-03-21");
    await cannotCome(user, "Cat", "21 Mar").check();
    await cannotCome(user, "Dan", "21 Mar").check();
    await cannotCome(user, "Eve", "21 Mar").check();
    await expect.poll(() => texts("#headline")).toEqual(["A part of this plan is kept as it was shown."]);
    await user.add("A limit on someone's chores");
    for (const name of ["Ann", "Bob", "Cat", "Dan", "Eve", "Fay"]) await field(`Most chores for ${name}`).fill("3");
    await sees("Each limit here is what the kept days leave of it.");
  });

  test("counts every week at the present numbers, as it says, and forgets them only for as long as one likes", async () => {
    await enterWeeks(user);
    await visitOn("2027-01-12");
    await user.page.locator("#onward").click();
    await addChore(6, "windows");
    await field("Cost to everyone, row 1").fill("333");
    await sees(/past ones too, use the sheet's present numbers.*kitchen333/);
    await press("Forget the past");
    await settles();
    expect(await texts("#past-weeks")).toEqual([]);
    await visitOn("2027-01-13");
    await user.choose("Pasted chores (with its past)");
    await expect.poll(() => texts("#past-weeks option")).toHaveLength(2);
  });

  test("leaves no debt to someone whose week away is cleared on its last day", async () => {
    await enterWeeks(user);
    await user.add("A limit on someone's chores");
    await field("Most chores for Anna").fill("0");
    await settles();
    await visitOn("2027-01-10");
    await field("Most chores for Anna").fill("");
    await sees("does not include Anna yet");
    await visitOn("2027-01-11");
    await sees(/Anna.*Nothing is owed/);
  });

  test("keeps its marks through the print dialog, until they are cleared, and explains each open place", async () => {
    await enterRota(user);
    await cannotCome(user, "Bob", "14 Mar").check();
    await sees(/is left for "Welcome" on Sun 14 Mar.*Nobody can do "Sound" on Sun 14 Mar/);
    expect(
      await user.page
        .getByLabel(/^Move Sun 21 Mar 9:30-10:30: Welcome from/)
        .first()
        .locator("option")
        .count(),
    ).toBe(5);
    await print(user);
    await remove(user, "Dan");
    const marks = await texts(".screen-only .rota .changed");
    await print(user);
    await field("Chore, row 3").fill("Coffee.");
    await settles();
    expect([marks.length > 0, await texts(".screen-only .rota .changed")]).toEqual([true, marks]);
    await user.looksRight("marks");
    await press("Clear the marks");
    await expect.poll(() => texts(".changed")).toEqual([]);
  });

  test("keeps each date of a job whose hours are not understood", async () => {
    await enterRota(user);
    await field("When, row 3").fill("12:00 till close");
    await settles();
    const days = (await user.download("Calendar")).match(/DTSTART;VALUE=DATE:\d+/g);
    expect(new Set(days).size).toBe(6);
    await visitOn("2027-03-24");
    const over = async () => (await dates(user)).slice(0, 3).map((line) => line.match(/[A-Z][a-z]+/g).sort());
    const before = await over();
    await remove(user, await holderOf(user, "7 Mar 12:00 till close"));
    expect(await over()).toEqual(before);
  });
});
