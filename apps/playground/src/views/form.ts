import { attempt } from "../attempt";
import { bar, button, byId, fill, h, hint, optionsOf, prose } from "../dom";
import { linkTo, type Noticeboard } from "../store/links";
import { stored } from "../store/shelf";
import type { Request } from "../survey";
import { copy } from "./messages";
import { scrolling, tableOf } from "./tables";

const CANNOT = "-";

/** The page on which one person gives their own numbers. What they type lasts through a reload, and is gone once it is sent: the device may be shared. */
export function showForm({ survey, name, unit, top, people, chores, personIds, choreIds }: Request): void {
  const key = `efx-orient:form:${survey}`;
  const draft = new URLSearchParams(stored(key, "sessionStorage"));
  const who = h("select", { id: "who", required: true }, [
    new Option("Choose your name…", ""),
    optionsOf(people, draft.get("") ?? undefined),
  ]);
  const rows = chores.map((chore, at) => {
    const typed = draft.get(chore) ?? "";
    const cost = h("input", {
      id: `cost-${at}`,
      value: typed === CANNOT ? "" : typed,
      required: true,
      inputMode: "decimal",
      pattern: "\\s*\\d+([.,]\\d+)?\\s*",
      title: "A number, 0 or more",
      autocomplete: "off",
    });
    const cannot = h("input", { type: "checkbox", checked: typed === CANNOT, ariaLabel: `I cannot do ${chore}` });
    cost.disabled = cannot.checked;
    cannot.oninput = () => {
      cost.disabled = cannot.checked;
    };
    const element = h("li", {}, [
      h("label", { htmlFor: cost.id }, h("bdi", {}, chore)),
      cost,
      h("label", { className: "sentence hint" }, [cannot, " I cannot"]),
    ]);
    const clear = () => {
      [cost.value, cost.disabled, cannot.checked] = ["", false, false];
    };
    return { element, clear, answer: (): [string, string] => [chore, cannot.checked ? CANNOT : cost.value.trim()] };
  });
  const below = h("div", { role: "status" });
  const question =
    unit === "minutes" || unit === "hours"
      ? `How many ${unit} does each chore take you, each time?`
      : `How much do you mind each chore, each time? Give it from 0 to ${top} points. More is worse.`;
  const form = h("form", {}, [
    h("h2", {}, prose(`Your numbers for ${name}`)),
    h("label", {}, ["Who are you?", who]),
    h("p", {}, question),
    h(
      "ul",
      { className: "answers" },
      rows.map(({ element }) => element),
    ),
    hint("The one who asked you will see your numbers, and so will anyone to whom they send the whole sheet."),
    bar(h("button", { className: "primary" }, "Copy my link")),
    below,
  ]);
  form.oninput = () => {
    below.replaceChildren();
    const typed = new URLSearchParams([["", who.value]].concat(rows.map(({ answer }) => answer())));
    // Without storage the form still works, but a reload empties it.
    attempt(() => sessionStorage.setItem(key, String(typed)));
  };
  form.onsubmit = (event) => {
    event.preventDefault();
    const personId = personIds?.[who.selectedIndex - 1];
    const costs = rows.map(({ answer }) => answer());
    const link = linkTo({ reply: { survey, name, unit, person: who.value, personId, choreIds, costs } });
    if (!link) return below.replaceChildren("These chores are too many for a link.");
    who.value = "";
    for (const { clear } of rows) clear();
    form.dispatchEvent(new Event("input"));
    copy(link, "link", below, "Send it to the one who asked you. It holds your numbers, and the form is empty again.");
  };
  fill(byId("form"), form);
}

/** A plan that came in a link, to read and to print. */
export function showPlan({ name, tables }: Noticeboard): void {
  fill(byId("form"), [
    h("h2", {}, prose(name)),
    tables.map(([caption, rows]) => scrolling(tableOf(caption, rows, "rota"))),
    bar(button("Print", print)),
  ]);
}
