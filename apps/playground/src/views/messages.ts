import type { ReadOptions } from "@efx-orient/formats";
import { button, byId, fill, h, prose } from "../dom";
import type { Notice } from "../worker/notices";

export function tell(message?: string, isError = false): void {
  showNotices(message === undefined ? [] : [{ message }], () => {}, isError);
}

/** Each with a button for every other way to read the file. */
export function showNotices(notices: readonly Notice[], choose: (reading: ReadOptions) => void, isError = false): void {
  const paragraph = ({ message, choices = [] }: Notice) =>
    h("p", { className: isError ? "error" : "notice" }, [
      prose(`${isError ? "⚠ " : ""}${message} `),
      choices.map(({ label, reading }) => button(prose(label), () => choose(reading))),
    ]);
  fill(byId("messages"), notices.map(paragraph));
  if (isError) byId("messages").scrollIntoView({ block: "nearest" });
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
    h("label", { className: "copied" }, [
      isCopied ? `The ${what} is copied.` : `Copy this ${what}.`,
      advice && ` ${prose(advice)}`,
      field,
    ]),
  );
  container.scrollIntoView({ block: "nearest" });
}
