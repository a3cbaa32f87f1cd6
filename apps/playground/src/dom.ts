import { isolate } from "@efx-orient/formats/internal";

type Child = Node | string | false | undefined | readonly Child[];

/** An element. Strings become text nodes, so a user's text is never parsed as markup. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  children: Child = [],
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  for (const child of ([children] as unknown[]).flat(6)) if (child) element.append(child as Node | string);
  return element;
}

/** Keeps each run of right-to-left text from reordering the numbers and words round it. */
export function prose(text: string): string {
  return text.replace(
    /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]+(?:[ '-][\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]+)*/g,
    isolate,
  );
}

export function button(
  label: string,
  onclick: () => void,
  properties: Partial<HTMLButtonElement> = {},
): HTMLButtonElement {
  return h("button", { type: "button", onclick: once(onclick), ...properties }, label);
}

/** The second click of a double click would do it again, or press what has moved into its place. */
export const once = (action: () => void) => (event: MouseEvent) => {
  if (event.detail < 2) action();
};

/** Hands a file to the user. */
export function saveFile(content: Blob, name: string): void {
  const href = URL.createObjectURL(content);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** Replaces an element's content. The keyboard's place moves to the new element with the same id, or to the container. */
export function fill(container: HTMLElement, children: Child): void {
  const focused = container.contains(document.activeElement) ? document.activeElement : undefined;
  container.replaceChildren(h("div", {}, children));
  if (!focused) return;
  container.tabIndex = -1;
  const successor = document.getElementById(focused.id);
  (successor && !successor.matches(":disabled") ? successor : container).focus({ preventScroll: true });
}

export const paragraphs = (texts: readonly string[], className = "") =>
  texts.map((text) => h("p", { className }, prose(text)));

export const hint = (children: Child) => h("p", { className: "hint" }, children);

export const bar = (children: Child) => h("div", { className: "bar" }, children);

export function list(className: string, texts: readonly string[]): HTMLElement {
  const items = texts.map((text) => h("li", {}, prose(text)));
  return h("ul", { className }, items);
}

/** A value with its label, or one text that is both. */
type Entry = string | readonly [value: string, label: string];

export function optionsOf(entries: Iterable<Entry>, chosen?: string): HTMLOptionElement[] {
  return Array.from(entries, (entry) => {
    const [value, label] = typeof entry === "string" ? [entry, entry] : entry;
    return new Option(label, value, false, value === chosen);
  });
}

/** A select whose choice is an action. A key that would choose at once, as an arrow does, opens the list instead. */
export function menu(
  prompt: string,
  entries: Iterable<Entry>,
  choose: (value: string) => void,
  properties: Partial<HTMLSelectElement>,
): HTMLSelectElement {
  const select = h("select", properties, [new Option(prompt, ""), optionsOf(entries)]);
  select.onchange = () => choose(select.value);
  select.onkeydown = (event) => {
    if (event.altKey || event.ctrlKey || event.metaKey || !/^(Arrow|Page|Home$|End$|\S$)/.test(event.key)) return;
    event.preventDefault();
    select.showPicker?.();
  };
  return select;
}
