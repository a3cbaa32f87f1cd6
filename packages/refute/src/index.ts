export { listUnder } from "./list.js";
export type { Condition, Notion, Side, Sum, Terms } from "./notions/notion.js";
export type { RefuteOptions } from "./options.js";
export { refute } from "./refute.js";
export type { ClaimResult, Holds, OfClaim, Refuted, Undecided } from "./result.js";
