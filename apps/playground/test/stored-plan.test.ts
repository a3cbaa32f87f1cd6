import ICAL from "ical.js";
import { describe, expect, test } from "vitest";
import { table, useBrowser } from "./browser";
import { cannotCome, dates, enterRota, enterWeeks, lists, print, remove } from "./sheets";

describe.runIf(process.env.EFX_SYSTEM_TESTS)("the plan that people saw", () => {
  const user = useBrowser();
  const { press, field, sees, settles, visitOn, texts } = user;
  const onward = async () => {
    await user.page.locator("#onward").click();
    await sees(/Before/);
    await settles();
  };

  test("stays through an edit on Saturday, and is what they are asked about, also after a reload", async () => {
    await enterWeeks(user);
    await print(user);
    const lived = await lists(user);
    await visitOn("2027-01-09");
    await field("Chore, row 6").fill("windows");
    await field("Cost to everyone, row 6").fill("70");
    await sees("This week has begun, so it stays as it was shown.");
    await settles();
    expect(await lists(user)).toEqual(lived);
    await user.looksRight("under-way");
    expect(await user.download("CSV")).toMatch(/bins,\w+,10,1\n(?!windows,\w+,70,1).*windows,\w+,70,2/s);
    await press("Week 2: 11–17 Jan");
    await sees("windows");

    for (let visit = 0; visit < 2; visit++) {
      await visitOn("2027-01-13");
      await sees(/What happened\?.*Week 1/);
      expect(await lists(user)).toEqual(lived);
    }
    await onward();
    await remove(user, "Cleo");
    await field("Correct a past week").selectOption({ label: "Week 1: 4–10 Jan" });
    await sees("What happened?");
    expect(await lists(user)).toEqual(lived);
  });

  test("stays when an earlier week is corrected, until the user asks, and no week is in the past twice", async () => {
    await enterWeeks(user, "Anna,Ben,Cleo,Dora");
    await press("Week 2: 11–17 Jan");
    const second = await lists(user);
    await visitOn("2027-01-12");
    await press("Ben was away or ill");
    await user.page
      .locator(".happened .person-card", { hasText: "Nothing is owed" })
      .getByRole("button", { name: "done by Anna" })
      .first()
      .click();
    await onward();
    expect(await lists(user)).toEqual(second);
    await press("Plan it again");
    await expect.poll(() => lists(user)).not.toEqual(second);
    await settles();
    expect(await user.page.locator("#result").innerText()).not.toMatch(/behind|same number/);
    const again = await lists(user);
    await field("Cost to everyone, row 5").fill("200");
    await settles();
    expect(await lists(user)).toEqual(again);
    await press("Undo");
    await press("Undo");
    await expect.poll(() => lists(user)).toEqual(second);

    await user.page.locator("#first-day").fill("2027-01-04");
    await sees("are in the past already");
    await visitOn("2027-01-12");
    expect(await texts("#past-weeks option")).toEqual(["Past weeks…", "Week 1: 4–10 Jan"]);
  });

  test("is the one without an unfinished row, whose downloads say why they wait", async () => {
    await enterWeeks(user);
    await field("Chore, row 6").fill("windows");
    await sees('The calendar and the downloads come back once "windows" can be counted.');
    const lived = await lists(user);
    await visitOn("2027-01-12");
    await field("Cost to everyone, row 6").fill("70");
    await settles();
    await sees("What happened?");
    expect(await lists(user)).toEqual(lived);
  });

  test("is the one that was kept with Cancel", async () => {
    await visitOn("2027-01-01");
    const rows = Array.from(
      { length: 60 },
      (_, row) => `chore ${row},2,${Array.from({ length: 6 }, (_, at) => 5 + ((row * 7 + at * at * 13) % 50))}`,
    );
    await user.paste(table(["Chore,Times,A,B,C,D,E,F", ...rows]));
    await user.holds("Person 6", "F");
    await user.add("Plan several weeks");
    await user.page.locator("#weeks").fill("52");
    await sees(/A first plan.*Week 52/);
    await press("Cancel");
    await sees("the best plan so far");
    await user.page.locator("#week-51").click();
    const last = await lists(user);
    await visitOn("2027-01-02");
    await user.page.locator("#week-51").click();
    expect(await lists(user)).toEqual(last);
  });

  test("keeps a rota's dates that are over, whoever drops out", async () => {
    await enterRota(user);
    await sees(/Nobody can do "Sound" on Sun 14 Mar 2027 10:00-12:00: Cat, Dan, Eve and Fay cannot come\./);
    expect(await user.page.locator("#result").innerText()).not.toContain("none of the chores");
    await print(user);
    const over = (await dates(user)).slice(0, 3);
    await visitOn("2027-03-24");
    for (const date of ["28 Mar", "4 Apr", "11 Apr"]) await cannotCome(user, "Dan", date).check();
    await remove(user, "Fay");
    const now = await dates(user);
    expect(now.slice(0, 3)).toEqual(over);
    expect(
      now
        .slice(3)
        .join()
        .replace(/\(was \w+\)/g, ""),
    ).not.toMatch(/Dan|Fay/);
    const marks = await texts(".screen-only .rota .changed");
    expect(marks.length).toBeLessThanOrEqual(marks.filter((mark) => /was (Dan|Fay)/.test(mark)).length + 2);
    await user.looksRight("rota-later");

    const events = new ICAL.Component(ICAL.parse(await user.download("Calendar"))).getAllSubcomponents("vevent");
    const fays = events.filter((event) => event.getFirstPropertyValue("summary").startsWith("Fay"));
    expect([events.length, fays.length]).toEqual([24, over.join().split("Fay").length - 1]);
  });

  test.each([
    ["the browser's menu", () => print(user)],
    ["a download", () => user.download("CSV")],
  ])("marks each change from what was given out by %s", async (_, giveOut) => {
    await enterRota(user);
    const mover = user.page.getByLabel(/^Move Sun 21 Mar 11:30-13:00: Coffee from/);
    await mover.selectOption({ index: 1 });
    await sees("your move");
    await settles();
    await giveOut();
    const dans = (await dates(user)).join().split("Dan").length - 1;
    await remove(user, "Dan");
    await visitOn("2027-02-27");
    const marks = await texts(".screen-only .rota .changed");
    expect(marks.filter((mark) => mark.includes("(was Dan)"))).toHaveLength(dans);
    expect(marks.length).toBeLessThanOrEqual(dans + 2);
    await press("Copy as text");
    expect((await user.page.locator("#plan").inputValue()).split("(was ")).toHaveLength(marks.length + 1);
  });

  test("marks new hours, and names someone who drops out on the day", async () => {
    await enterRota(user);
    await print(user);
    await field("When, row 3").fill("12:00-13:30");
    await sees("(moved from Sun 7 Mar 2027 11:30-13:00)");
    await visitOn("2027-03-21");
    const [name] = await texts(".screen-only .rota tbody tr:nth-child(3) bdi");
    await cannotCome(user, name, "21 Mar").check();
    await sees(`${name} still has "Welcome" (Sun 21 Mar 2027 9:30-10:30), but can no longer do it.`);
    await press("Plan it again");
    await sees(`(was ${name})`);
  });

  test("changes little when someone can come after all, and marks nothing for a new name", async () => {
    await enterRota(user);
    await print(user);
    await field("Person 4").fill("");
    for (const letter of "Annie") {
      await field("Person 4").pressSequentially(letter);
      await settles();
    }
    expect(await texts(".screen-only .changed")).toEqual([]);
    await cannotCome(user, "Cat", "14 Mar").uncheck();
    await sees("Cat (was open)");
    expect((await texts(".screen-only .rota .changed")).length).toBeLessThanOrEqual(3);
  });

  test("shows each When as it was understood, and books nobody who is away", async () => {
    await user.open(user.url(), { timezoneId: "Europe/London" });
    await enterRota(user);
    await field("When, row 1").fill("Mass 9-10");
    await field("When, row 3").fill("Sat 16:00-17:00");
    for (const [label, text] of Object.entries({
      Chore: "Party",
      When: "28 Mar 2027 13:00-15:00",
      "People needed": "6",
      "Cost to everyone": "30",
    }))
      await field(`${label}, row 4`).fill(text);
    await settles();
    await sees(/Sun 7 Mar 2027 09:00-10:00.*Sat 6 Mar 2027 16:00-17:00.*Sun 28 Mar 2027 13:00-15:00/, "#editor");
    const events = new ICAL.Component(ICAL.parse(await user.download("Calendar"))).getAllSubcomponents("vevent");
    const all = events.map(
      (event) => `${event.getFirstPropertyValue("dtstart")} ${event.getFirstPropertyValue("summary")}`,
    );
    expect(all.filter((event) => event.endsWith("Party")).sort()).toEqual(
      ["(open)", "Ann", "Cat", "Dan", "Eve", "Fay"].map((name) => `2027-03-28T12:00:00Z ${name}: Party`),
    );
    expect(all.join()).toMatch(/2027-03-07T09:00:00Z \w+: Welcome/);
  });
});
