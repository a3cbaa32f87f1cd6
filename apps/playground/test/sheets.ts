import { table } from "./browser";

// Three households, each entered as a user would, on a day before its plan starts.

export async function enterFlat(user) {
  await user.visitOn("2027-01-01");
  const rows = [
    "Dishes,7,15",
    "Cooking,5,40",
    "Bathroom,,45",
    "Vacuuming,2,25",
    "Bins,,10",
    "Shopping,,60,,,-",
    "Laundry,2,20",
    "Mopping,,30",
  ];
  await user.paste(table(["Chore,Times,Everyone,Ana,Ben,Cleo", ...rows]));
  await user.holds("Person 1", "Ana");
  await user.field("Unit").selectOption("minutes");
  await user.settles();
}

export async function enterWeeks(user, people = "Anna,Ben,Cleo") {
  await user.visitOn("2027-01-01");
  await user.paste(
    table([`Chore,Everyone,${people}`, "kitchen,40", "bathroom,50", "hoover,30", "shopping,60", "bins,10"]),
  );
  await user.holds("Person 1", "Anna");
  await user.add("Plan several weeks");
  await user.sees(/Week 1: 4–10 Jan.*Week 4/);
  await user.settles();
}

export async function enterRota(user) {
  await user.visitOn("2027-02-26");
  const rows = ["Welcome,9:30-10:30,2,60", "Sound,10:00-12:00,,120,-,-", "Coffee,11:30-13:00,,90"];
  await user.paste(table(["Chore,When,People,Everyone,Ann,Bob,Cat,Dan,Eve,Fay", ...rows]));
  await user.holds("Person 6", "Fay");
  await user.add("Repeat on several dates");
  await user.field("Number of dates").fill("6");
  const away = { "7 Mar": ["Ann"], "14 Mar": ["Cat", "Dan", "Eve", "Fay"], "28 Mar": ["Bob"] };
  for (const [date, names] of Object.entries(away))
    for (const name of names) await cannotCome(user, name, date).check();
  await user.settles();
}

export const cannotCome = (user, name, date) => user.field(`${name} cannot come on Sun ${date} 2027`);

/** As the browser's own menu does. */
export async function print(user) {
  await user.settles();
  await user.page.evaluate("dispatchEvent(new Event('beforeprint'))");
}

export async function remove(user, name) {
  await user.field("Remove a person").focus();
  await user.field("Remove a person").selectOption({ label: name });
  await user.settles();
}

/** Each card's person with their chores. */
export const lists = (user) =>
  user.page
    .locator(".screen-only .person-card, .happened .person-card")
    .evaluateAll((cards) =>
      cards.map(
        (card) =>
          `${card.querySelector("h3 bdi")?.textContent}: ${Array.from(card.querySelectorAll(".what"), (line) => line.textContent).sort()}`,
      ),
    );

/** The rota's lines, a text each. */
export const dates = (user) => user.texts(".screen-only .rota tbody tr");

export const holderOf = async (user, chore) => (await lists(user)).find((list) => list.includes(chore)).split(":")[0];
