import { readFileSync } from "node:fs";
import { deflateSync } from "fflate";
import { describe, expect, test } from "vitest";
import { useBrowser } from "./browser";

describe.runIf(process.env.EFX_SYSTEM_TESTS)("coming back", () => {
  const user = useBrowser();
  const { press, field, choose, sees, add, texts, settles, visitOn, looksRight } = user;

  test("a family records an ill week and two skipped chores in four taps", async () => {
    await visitOn("2027-01-05");
    await choose("A family");
    await field("Chore, row 1").fill("supper");
    await sees(/Week 1: 4–10 Jan.*supper/);
    await visitOn("2027-01-10");
    await sees(/A fair plan.*Week 1: 4–10 Jan/);

    await visitOn("2027-01-11");
    await sees(/What happened\?.*Week 1: 4–10 Jan/);
    await press("Tom was away or ill");
    await press("school run of Rosa: not done");
    await press("walk the dog of Max: not done");
    await sees(/Not done(school run|walk the dog)/);
    await looksRight("happened");
    await user.page.locator("#onward").click();
    await sees(/Week 2: 11–17 Jan.*Before/);
    const [rosa, tom] = (await texts(".cards .total")).map((text) => Number.parseInt(text, 10));
    expect(Math.max(rosa, tom) / Math.min(rosa, tom)).toBeLessThan(1.6);
    await looksRight("next-week");

    // Any past week can be corrected.
    await visitOn("2027-01-19");
    await sees(/What happened\?.*Week 2/);
    await field("Correct a past week").selectOption({ label: "Week 1: 4–10 Jan" });
    await press("school run of Not done: done by Rosa");
    await sees(/Week 1.*school run ×5/);
  });

  test("fifteen volunteers on eight Sundays take under 300 keys and taps", async () => {
    await visitOn("2027-01-01");
    let count = 0;
    const tap = (action, taps = 1) => {
      count += taps;
      return action;
    };
    const type = async (text) => {
      for (const piece of text.split(/([\t\n])/))
        await tap(
          /^[\t\n]$/.test(piece)
            ? user.page.keyboard.press(piece === "\t" ? "Tab" : "Enter")
            : user.page.keyboard.type(piece),
          piece.length,
        );
    };
    const names = "Amara Ben Chloe Dmitri Elena Farid Grace Hugo Imani Jonas Keiko Liam Maya Noor Oscar".split(" ");
    await tap(press("Start my own"));
    await type(`${names.join("\n")}\n\n`);
    for (const rule of ["Repeat on several dates", "A chore for several people", "Days or time slots"])
      await tap(add(rule), 2);
    await tap(field("Chore, row 1").click());
    await type("welcome\t9:30-11:00\t\t2\t90\ncoffee\t10:30-12:00\t\t2\t60\nsound\t9:00-11:30\t\t\t120\n");
    for (const name of names.slice(3, 9)) await tap(field(`Cost to ${name}, row 3`).fill("-"), 2);
    const unable = names.flatMap((name, at) =>
      [0, 3].map((later) => [
        name,
        ["10 Jan", "17 Jan", "24 Jan", "31 Jan", "7 Feb", "14 Feb", "21 Feb"][(at + later) % 7],
      ]),
    );
    for (const [name, date] of unable) await tap(field(`${name} cannot come on Sun ${date} 2027`).check());
    expect(count).toBeLessThan(300);
    await sees(/A fair plan.*Whenwelcome, 9:30-11:00coffee.*sound.*Sun 10 Jan 2027.*Sun 28 Feb 2027/);
    await settles();

    const events = (await user.download("Calendar"))
      .split("BEGIN:VEVENT")
      .slice(1)
      .map((event) => /DTSTART:(\d+)T(\d{4}).*DTEND:\d+T(\d{4}).*SUMMARY:(\w+): (\w+)/s.exec(event).slice(1));
    expect(new Set(events.map(([day, , , name]) => day + name)).size).toBe(40);
    expect([...new Set(events.map(([day]) => day.slice(4)))].join()).toBe("0110,0117,0124,0131,0207,0214,0221,0228");
    expect([...new Set(events.map(([, start, end, , role]) => `${role} ${start} ${end}`))]).toEqual([
      "welcome 0930 1100",
      "coffee 1030 1200",
      "sound 0900 1130",
    ]);
    const dayOf = (date) => new Date(`${date} 2027 UTC`).toISOString().slice(0, 10).replaceAll("-", "");
    expect(
      events.filter(([day, , , name]) => unable.some(([who, date]) => who === name && dayOf(date) === day)),
    ).toEqual([]);

    // Once it has been passed on, a change moves little, and shows what.
    const [, , , dropout] = events.find(([day]) => day === "20270228");
    await field(`${dropout} cannot come on Sun 28 Feb 2027`).check();
    await sees(`(was ${dropout})`);
    expect((await texts(".screen-only .changed")).length).toBeLessThanOrEqual(4);
    await looksRight("volunteers");

    await press("Copy a link to the plan");
    await user.open(await user.page.locator("#link").inputValue());
    await sees(/Sun 28 Feb 2027/, "#form");
    expect(await user.page.locator("#form").innerText()).not.toMatch(/\b(60|90|120)\b/);
    await user.page.setViewportSize({ width: 390, height: 800 });
    expect(await user.violations()).toEqual([]);
  });

  test("Back returns from How it works to the plan", async () => {
    await press("How it works");
    await sees("Step 1 of");
    await user.page.goBack();
    await sees("A fair plan");
  });

  test("a link of version 3 opens whole", async () => {
    const saved = readFileSync(new URL("version-3.json", import.meta.url));
    await user.open(`${user.url()}#sheet.${Buffer.from(deflateSync(saved)).toString("base64url")}`);
    await sees(/Week 2: 11–17 Jan.*Week 3.*bins \(fixed\).*Before/);
    await user.holds("When, row 1", "Sat");
    await user.holds("People needed, row 1", "2");
  });
});
