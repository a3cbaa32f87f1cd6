import type { ReadOptions } from "@efx-orient/formats";
import { bar, button, byId, fill, h, hint, paragraphs, prose } from "../dom";
import type { Choice, Notice } from "../worker/notices";

export function tell(message?: string, isError = false): void {
  showNotices(message === undefined ? [] : [{ message }], () => {}, isError);
}

/** A message with buttons, of which the first gets the keyboard. */
export function offer(message: string, buttons: readonly HTMLElement[]): void {
  fill(byId("messages"), h("p", { className: "notice" }, [prose(`${message} `), buttons]));
  buttons[0].focus();
}

/** Each with a button for every other way to read the file. */
export function showNotices(notices: readonly Notice[], choose: (reading: ReadOptions) => void, isError = false): void {
  const paragraph = ({ message, choices = [] }: Notice) =>
    h("div", {}, [
      paragraphs([`${isError ? "⚠ " : ""}${message}`], isError && choices.length === 0 ? "error" : "notice"),
      choices.map((choice) => choiceView(choice, choose)),
    ]);
  fill(byId("messages"), notices.map(paragraph));
  if (isError) byId("messages").scrollIntoView({ block: "nearest" });
}

/** A button, after the questions that its way of reading still has: who shares the chores, and what each word means. */
function choiceView({ label, reading }: Choice, choose: (reading: ReadOptions) => void): HTMLElement {
  const { among, values } = reading;
  if (!among && !values) return button(prose(label), () => choose(reading));
  const names = h("input", {
    required: true,
    placeholder: "Ada, Bo",
    pattern: ".*[^,\\s].*,.*[^,\\s].*",
    title: "Two or more names, with commas between them",
  });
  const fieldFor = (worth: unknown) =>
    h("input", { value: worth === "no" ? "" : String(worth), inputMode: "decimal", placeholder: "cannot", size: 5 });
  const meanings = Object.entries(values ?? {}).map(([word, worth]) => [word, fieldFor(worth)] as const);
  const form = h("form", { className: "questions" }, [
    among && h("label", {}, ["Who shares these chores?", names]),
    values &&
      hint("How much of a burden is each answer? More is worse. Leave it empty if it means that they cannot do it."),
    bar(meanings.map(([word, field]) => h("label", {}, [h("bdi", {}, word), field]))),
    h("button", { className: "primary" }, prose(label)),
  ]);
  form.onsubmit = (event) => {
    event.preventDefault();
    choose({
      ...reading,
      ...(among && { among: names.value.split(",").filter((name) => name.trim()) }),
      ...(values && {
        values: Object.fromEntries(meanings.map(([word, { value }]) => [word, value.trim().replace(",", ".") || "no"])),
      }),
    });
  };
  return form;
}

/** Shows the text too, since a browser may refuse the clipboard. */
export async function copy(text: string, what: "link" | "plan", container: HTMLElement, advice = ""): Promise<void> {
  const isCopied = await navigator.clipboard?.writeText(text).then(
    () => true,
    () => false,
  );
  const field = h("textarea", {
    id: what,
    readOnly: true,
    value: text,
    wrap: what === "link" ? "off" : "soft",
    rows: what === "link" ? 1 : 5,
  });
  fill(
    container,
    h("label", { className: "notice" }, [
      isCopied ? `The ${what} is copied.` : `Copy this ${what}.`,
      advice && ` ${prose(advice)}`,
      field,
    ]),
  );
  container.scrollIntoView({ block: "nearest" });
}
