import { writeInstance } from "@efx-orient/formats";
import { generate } from "@efx-orient/generators";
import { describe, expect, test } from "vitest";
import { table, useBrowser } from "./browser";

describe.runIf(process.env.EFX_SYSTEM_TESTS)("households", () => {
  const user = useBrowser();
  const { press, field, choose, sees, holds, add, paste, texts } = user;
  const link = () => user.page.locator("#link").inputValue();

  /** What every household's page must be, whatever it shows. */
  async function isFitToRead() {
    await expect.poll(() => user.page.locator("#view").getAttribute("aria-busy")).toBe("false");
    expect(await user.page.locator("#desk").innerText()).not.toMatch(/\bEFX?\d|\bagents?\b|orientation|#\d/i);
    expect((await texts(".work .hint")).reduce((sum, text) => sum + Number.parseInt(text, 10), 0)).toBe(100);
    expect((await texts(".cards .cost, .cards .total")).filter((text) => !/\s(min|h|points?)$/.test(text))).toEqual([]);
    expect(await user.violations()).toEqual([]);
  }

  test("a couple at 60 and 40", async () => {
    await press("Start my own");
    await paste(table(["chore,count,Sam,Kim", "cook,5,30,30", "wash,5,10,10"]));
    await holds("Person 1", "Sam");
    expect(await texts('optgroup[label="Your sheets"] option')).toEqual(["Pasted chores"]);
    await field("Unit").selectOption("minutes");
    await add("Some do more than others");
    await field("Share of Kim").selectOption({ label: "a percentage…" });
    await field("Share of Sam").fill("60");
    await field("Share of Kim").fill("40");
    await sees(/Sam120 min60% of the work, fair is 60%.*Kim80 min40%/);
    await isFitToRead();
  });

  test("a family with two children, whose moves survive an edit and are made fair", async () => {
    await choose("A family");
    await sees(/Rosa275 min.*Ida180 min.*Max90 min/);
    await isFitToRead();
    await field("Move groceries ×2 from Tom").focus();
    await user.page.keyboard.press("ArrowDown");
    await user.page.keyboard.press("Escape");
    await sees(/A fair plan\./);
    await field("Move groceries ×2 from Tom").selectOption("Rosa");
    await field("Cost to Max, row 8").fill("6");
    await sees(/no longer fair.*Rosa.*groceries ×1 \(your move\).*water the plants ×212 min/);
    await isFitToRead();
    expect(await user.download("CSV")).toMatch(/\ngroceries#\d,Rosa,45/);
    await press("Make this fair");
    await sees(/A fair plan.*[1-4] other chores? changed hands.*Rosa.*groceries ×1 \(your move\)/);
    await add("A limit on someone's chores");
    await field("Most chores for Max").fill("2");
    await sees("because Max may have at most 2 chores");
    await isFitToRead();
  });

  test("flatmates over four weeks with turns, on paper and in a calendar", async () => {
    await add("Take turns at some chores");
    await field("Take turns, row 4").check();
    await add("Plan several weeks");
    await sees(/Week 4.*Running totals/);
    const cleaners = [];
    for (const week of [1, 2, 3]) {
      await user.page.locator(`#week-${week - 1}`).click();
      cleaners.push(await user.page.locator(".person-card", { hasText: "bathroom" }).locator("h3 bdi").textContent());
    }
    expect(cleaners.toSorted()).toEqual(["Ada", "Bo", "Cy"]);
    await isFitToRead();
    expect((await texts(".ticks")).map((grid) => grid.split("☐").length - 1)).toEqual([21, 21, 21, 21]);
    await user.page.locator("#first-day").fill("2027-01-04");
    await sees("Week 1: 4–10 Jan");
    expect((await user.download("Calendar")).match(/DTSTART.*202701(04|11|18|25)/g)).toHaveLength(12);

    await press("Week 1: 4–10 Jan");
    await press("Start next week from this one");
    await sees(/Week 2: 11–17 Jan.*Week 5: 1–7 Feb.*Before/);
    expect(await user.page.locator(".person-card", { hasText: "bathroom" }).locator("h3 bdi").textContent()).not.toBe(
      cleaners[0],
    );
  });

  test("a rota of nine with rest, whose names and days stay in view on a phone", async () => {
    const names = ["Ali", "Bea", "Carl", "Dina", "Eli", "Fay", "Gustavo", "Hana", "Ivo"];
    const days = Array.from(
      { length: 28 },
      (_, day) => `Day ${day + 1},${names.map((_, at) => ((day + 2 * at) % 5 ? 1 + Number(day % 7 > 4) : ""))}`,
    );
    await user.page.setViewportSize({ width: 390, height: 700 });
    await paste(table([`chore,${names}`, ...days]));
    await holds("Person 9", "Ivo");
    await add("Rest between chores");
    await sees(
      /A fair plan.*The rota.*Ali4 points12% of the work, as is fair.*Bea4 points11% of the work, fair is 11%/,
    );
    await isFitToRead();
    const who = await texts(".screen-only .rota td");
    expect([who.length, who.filter((name, day) => name === who[day + 1])]).toEqual([28, []]);
    await field("Cost to Ivo, row 28").focus();
    const isOnTop = (input) => {
      const { x, y, width, height } = input.getBoundingClientRect();
      return (
        document.elementFromPoint(x + width / 2, y + height / 2) === input && input.scrollWidth <= input.clientWidth
      );
    };
    await user.page.locator("#editor .scroll").scrollIntoViewIfNeeded();
    for (const label of ["Person 9", "Chore, row 28"]) expect(await field(label).evaluate(isOnTop)).toBe(true);
  });

  test("a move stays on its day when an earlier day is removed", async () => {
    await paste(table(["chore,slot,Ann,Ben", "shift,Mon,1,", "shift,Tue,1,9", "shift,Wed,9,1", "shift,Thu,9,1"]));
    await sees(/TueAnnWedBenThuBen/);
    await press("Copy as text");
    await field("Move Wed: shift from Ben").selectOption("Ann");
    await sees("Wed: shift (your move)");
    await press("Remove row 1");
    await sees(/shiftTueAnnWedAnn \(was Ben\)ThuBen.*Wed: shift \(your move\)/);
  });

  test("rules that no plan keeps leave a hole, and are explained", async () => {
    await choose("A rota");
    await field("People needed, row 6").fill("5");
    await sees(/places? left open.*"Sat" needs 5 people, and only Ali, Bea, Dev and Eva can come/);
  });

  test("three people give their numbers apart", async () => {
    await paste("- dishes\n- bins\n- shopping");
    await holds("Chore, row 3", "shopping");
    await press("Add a person");
    for (const [at, name] of ["Ada", "Bo", "Cy"].entries()) await field(`Person ${at + 1}`).fill(name);
    for (const row of [1, 2, 3]) await field(`Cost to Ada, row ${row}`).fill("17");
    await press("Ask everyone for their numbers");
    const [organiser, request] = [user.page, await link()];
    await sees("A draft, until Bo and Cy have given their numbers.");

    const replies = [];
    for (const [name, costs] of [
      ["Bo", ["5", "20"]],
      ["Cy", ["20", "5", "30"]],
    ]) {
      await user.open(request);
      await user.page.getByLabel("Who are you?").selectOption(name);
      expect(await user.page.locator("#form").innerText()).not.toContain("17");
      for (const [at, chore] of ["dishes", "bins", "shopping"].entries()) {
        await (costs[at] ? field(chore).fill(costs[at]) : field(`I cannot do ${chore}`).check());
      }
      await user.page.reload();
      await press("Copy my link");
      expect(await user.violations()).toEqual([]);
      replies.push(await link());
    }
    await user.open(replies[0]);
    await sees("is not in this browser", "#messages");
    await press("Copy their link");
    expect(await link()).toBe(replies[0]);
    await user.open(replies[0], { context: organiser.context() });
    await sees("A draft, until Cy has given");
    expect(await texts("#result button")).not.toContain("CSV");
    user.page = organiser;
    await holds("Cost to Bo, row 1", "5");
    await paste(replies[1]);
    await sees(/A fair plan.*Ada17 min.*shopping.*Bo5 min.*dishes.*Cy5 min.*bins/);
    await isFitToRead();

    await press("Copy link");
    await sees("with everyone's numbers", "#messages");
    const shared = await user.open(await link());
    await shared.setViewportSize({ width: 390, height: 700 });
    await sees("A fair plan");
    expect((await shared.locator("#headline").boundingBox()).y).toBeLessThan(300);
  });

  test("one bad cell in a paste is marked, and starting a sheet turns to the plan", async () => {
    await press("How it works");
    await sees(/Proposition 1, in Hsu and King's paper/);
    await paste(table(["chore,Ada,Bo", "cook,about 40,30", "bins,5,5", "wash,10,20"]));
    await sees(/A fair plan.*Not counted yet: "cook"/);
    expect(await user.page.locator("[aria-invalid=true]").inputValue()).toBe("about 40");
  });

  test("a list asks who shares it, a poll what its ticks mean, and a form whether more is better", async () => {
    await paste(table(["Chore,Minutes", "cook,30", "wash,30"]));
    await user.page.getByLabel("Who shares these chores?").fill("Mia, Noor");
    expect(await user.violations()).toEqual([]);
    await press("Read it as a list of chores");
    await sees(/Mia30 min.*Noor30 min/);
    await user.drop("poll.csv", "person,Mon,Tue\nAda,yes,no\nBo,maybe,yes");
    await field("maybe").fill("3");
    await press("Read it as 2 people (Ada, Bo) and 2 chores (Mon, Tue)");
    await holds("Cost to Bo, row 1", "3");
    await user.drop("form.csv", "Timestamp,Name,I like [cook],I like [wash]\nx,Ada,5,1\ny,Bo,2,4");
    await press("Higher numbers are better");
    await holds("Cost to Ada, row 1", "1");
  });

  test("a team of 50 has a plan at once, and Cancel keeps the best so far", async () => {
    await user.drop(
      "team.csv",
      Buffer.concat([...writeInstance(generate("team", { agents: 50, chores: 100 }), "csv").chunks]),
    );
    await sees(/A fair plan.*100 chores among 50/);
    await add("Plan several weeks");
    await user.page.locator("#weeks").fill("52");
    await sees(/A first plan.*Week 52/);
    await press("Cancel");
    await sees(/the best plan so far.*Week 52.*CSV/);
  });
});
