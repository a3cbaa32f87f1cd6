import { describe, expect, test } from "vitest";
import { table, useBrowser } from "./browser";
import { enterFlat, holderOf, lists } from "./sheets";

describe.runIf(process.env.EFX_SYSTEM_TESTS)("moves and replies", () => {
  const user = useBrowser();
  const { press, field, sees, settles, holds, paste } = user;
  const link = () => user.page.locator("#link").inputValue();
  const move = async (chore, from, to) => {
    await user.page.getByLabel(new RegExp(`^Move ${chore}.* from ${from}$`)).selectOption({ label: to });
    await settles();
  };

  test("a move of a chore that repeats is about how many each has", async () => {
    await enterFlat(user);
    const cooks = async () => Number(/Cooking ×(\d)/.exec((await lists(user))[0])?.[1] ?? 0);
    const before = await cooks();
    const from = (await lists(user))
      .slice(1)
      .find((list) => list.includes("Cooking"))
      .split(":")[0];
    await move("Cooking", from, "Ana");

    await user.page.setViewportSize({ width: 390, height: 700 });
    await user.page.locator(".person-card").last().scrollIntoViewIfNeeded();
    const { y } = await user.page.getByRole("button", { name: "Make this fair" }).boundingBox();
    expect([y >= 0, y < 700]).toEqual([true, true]);
    await user.looksRight("moved");
    await press("Make this fair");
    await sees(/^ ?Plan.*A fair plan/);
    expect(await cooks()).toBe(before + 1);
  });

  test("a move and a fixed owner outlast every rename and option", async () => {
    await enterFlat(user);
    const from = await holderOf(user, "Bathroom");
    const to = from === "Ana" ? "Ben" : "Ana";
    await move("Bathroom", from, to);
    await user.add("Fix who does what");
    await field("Fixed owner, row 5").selectOption({ label: to });
    await field("Chore, row 3").fill("Loo");
    await field("How often, row 3").fill("2");
    await user.set("fairness", "ef1");
    await press("Add a person");
    await field("Person 4").pressSequentially(`${to}bel`);
    const name = field(`Person ${to === "Ana" ? 1 : 2}`);
    await name.fill("");
    await sees(/Your move of "Loo" to Person \d is left out/);
    await name.fill(to);
    await settles();
    expect((await lists(user)).find((list) => list.startsWith(`${to}:`))).toMatch(
      /Bins \(fixed\).*Loo ×\d \(your move\)/,
    );
  });

  test("moves that leave one with far more are not called fair", async () => {
    await paste(table(["Chore,Everyone,Ana,Ben", "roof,60", "lawn,60", "bins,10"]));
    await sees("roof");
    for (const chore of ["roof", "lawn", "roof", "lawn"]) {
      const from = await holderOf(user, chore);
      if (!(await lists(user))[0].includes(`${chore} (your`)) await move(chore, from, from === "Ana" ? "Ben" : "Ana");
    }
    await press("Make this fair");
    await sees("These moves cannot be made fair");
    expect(await user.page.locator("#result").innerText()).not.toMatch(/A fair plan|limits/);
  });

  test("a move that a limit has no room for is named, as is a place that is left open", async () => {
    await paste(table(["Chore,Everyone,Mum,Kid", "a,10", "b,10", "c,10", "d,10", "e,10"]));
    await user.add("A limit on someone's chores");
    await field("Most chores for Kid").fill("2");
    await settles();
    const mums = async () => (await lists(user))[0].slice(5).split(",");
    for (let moves = 0; moves < 3; moves++) await move((await mums())[0], "Mum", "Kid");
    await press("Make this fair");
    await sees(/Your move of "\w" to Kid is left out, because it does not fit the rules/);

    await press("Take back my moves");
    for (const row of [1, 2, 3]) await field(`Cost to Mum, row ${row}`).fill("-");
    await sees(/1 place left open.*Left open[abc]/);
    await press("Copy as text");
    expect(await user.page.locator("#plan").inputValue()).toMatch(/\nOpen: [abc]$/);
  });

  test("1:30 is an hour and a half, and a CSV tells a spreadsheet that it is UTF-8", async () => {
    await paste(table(["Chore,Times,Chloé,Bo", "roof,,1:30,-", "bins,,-,2"]));
    await holds("Person 1", "Chloé");
    await field("Unit").selectOption("hours");
    await sees("Chloé1.5 h");
    expect(await user.download("CSV")).toMatch(/^\ufeffchore,agent,cost\nroof,Chloé,1.5\n/);
  });

  test("a reply finds its person and chores, leaves the form empty, and asks before it replaces anything", async () => {
    await paste(table(["Chore,Times,Anna,Ben", "dishes,,5,", "bins,,7,"]));
    await holds("Person 2", "Ben");
    await press("Ask everyone for their numbers");
    const [organiser, request] = [user.page, await link()];
    await user.open(request, { context: organiser.context() });
    await user.page.getByLabel("Who are you?").selectOption("Ben");
    await field("dishes").fill("11");
    await field("bins").fill("12");
    await user.looksRight("form");
    await press("Copy my link");
    const reply = await link();
    await user.page.reload();
    await holds("dishes", "");
    await user.open(request, { context: organiser.context() });
    await holds("dishes", "");

    user.page = organiser;
    await field("Person 2").fill("Benjamin");
    await field("Chore, row 1").fill("pots");
    await field("Chore, row 3").fill("windows");
    await field("Cost to Anna, row 3").fill("9");
    await paste(`${reply} thanks!`);
    await holds("Cost to Benjamin, row 1", "11");
    await sees("They were not asked about windows", "#messages");
    await sees("A draft, until Benjamin has given");
    expect(await field("Person 3").count()).toBe(0);

    await field("Cost to Benjamin, row 1").fill("3");
    await paste(reply);
    await sees("has other numbers for pots", "#messages");
    await holds("Cost to Benjamin, row 1", "3");
    await press("Use the reply's");
    await holds("Cost to Benjamin, row 1", "11");
  });

  test("four people fit a phone, and a button stands in for the dash", async () => {
    await user.page.setViewportSize({ width: 390, height: 700 });
    await paste(
      table([
        "Chore,Times,Everyone,Annabel,Benjamin,Cleopatra,Dan",
        "clean the bathroom,2,30",
        "dishes,7,lots",
        "bins,,10",
      ]),
    );
    await holds("Person 4", "Dan");
    for (const rule of ["Some do more than others", "A limit on someone's chores"]) await user.add(rule);
    await field("Cost to Dan, row 1").focus();
    await press("Dan cannot do it");
    await holds("Cost to Dan, row 1", "-");
    await sees("is not a number", "#editor");
    await user.looksRight("four");
    await user.page.setViewportSize({ width: 390, height: 700 });
    const stickingOut = (elements) =>
      elements
        .filter((each) => each.scrollWidth > each.clientWidth + 1 || each.getBoundingClientRect().right > 382)
        .map((each) => each.outerHTML.slice(0, 80));
    expect(
      await user.page
        .locator("#editor .scroll, #editor input, .remark span, .terms, .terms td")
        .evaluateAll(stickingOut),
    ).toEqual([]);
  });
});
