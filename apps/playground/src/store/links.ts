import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import type { Reply, Sheet } from "../state";
import type { Request } from "../survey";
import { deserialise, isReply, serialise } from "./saved";
import { isText, listOf, maybe, objectOf, tupleOf } from "./shapes";

// What a link holds travels in its fragment, which browsers do not send: its kind, a dot, and then compressed JSON.
// Links of versions 1 and 2 have no kind, and hold a sheet that is not compressed.

const LONGEST_LINK = 8000;

/** Who does what, without anyone's numbers. Each table has its caption, and then its rows with their headings. */
export interface Noticeboard {
  readonly name: string;
  readonly tables: readonly (readonly [string, readonly (readonly string[])[]])[];
}

export type Linked =
  | { readonly plan: Noticeboard }
  | { readonly sheet: Sheet }
  | { readonly request: Request }
  | { readonly reply: Reply };

const isRequest = objectOf({
  survey: isText,
  name: isText,
  unit: isText,
  top: isText,
  people: listOf(isText),
  chores: listOf(isText),
  personIds: maybe(listOf(isText)),
  choreIds: maybe(listOf(isText)),
});
const isPlan = objectOf({ name: isText, tables: listOf(tupleOf([isText, listOf(listOf(isText))])) });

/** `undefined` when it is too large. */
export function linkTo(linked: Linked): string | undefined {
  const [[kind, content]] = Object.entries(linked);
  const bytes = deflateSync(strToU8("sheet" in linked ? serialise(linked.sheet) : JSON.stringify(content)));
  const fragment = btoa(strFromU8(bytes, true)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  // Markdown and chat programs drop a last "_" or "-". "AA" is a byte past the compressed data, which is not read.
  const link = `${location.href.split("#")[0]}#${kind}.${fragment}${/[-_]$/.test(fragment) ? "AA" : ""}`;
  return ("sheet" in linked && linked.sheet.file) || link.length > LONGEST_LINK ? undefined : link;
}

/** Where a sheet is too long with all the weeks of its plan, the later ones are planned again by whoever opens it. */
export function linkToSheet(sheet: Sheet): string | undefined {
  const { plan, givenOut } = sheet;
  const shorter = {
    ...sheet,
    plan: plan && { ...plan, weeks: plan.weeks.slice(0, 1) },
    givenOut: givenOut?.slice(0, 1),
  };
  const bare = { ...sheet, plan: undefined, givenOut: undefined };
  return linkTo({ sheet }) ?? linkTo({ sheet: shorter }) ?? linkTo({ sheet: bare });
}

/** Throws for a damaged link. */
export function readLink(fragment: string): Linked {
  const [kind, packed] = fragment.includes(".") ? fragment.split(".") : [undefined, fragment];
  if (kind && packed.length > LONGEST_LINK) throw new Error("The link is too long to be ours.");
  // An older link may have lost its last underscores on the way. To any other, they add only bytes that are not read.
  const whole = kind ? packed.padEnd(4 * Math.ceil(packed.length / 4), "_") : packed;
  const bytes = strToU8(atob(whole.replaceAll("-", "+").replaceAll("_", "/")), true);
  const text = strFromU8(kind ? inflateSync(bytes) : bytes);
  if (kind === "request" && isRequest(JSON.parse(text))) return { request: JSON.parse(text) };
  if (kind === "plan" && isPlan(JSON.parse(text))) return { plan: JSON.parse(text) };
  if (kind === "reply" && isReply(JSON.parse(text))) return { reply: JSON.parse(text) };
  const { hasFile: _, reading: __, ...sheet } = deserialise(text);
  return { sheet };
}

/** Takes the link out of the address, so that a reload keeps the edits made since. */
export function dropLink(): void {
  history.replaceState(null, "", location.href.split("#")[0]);
}
