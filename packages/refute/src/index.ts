export type { RefuteOptions } from "./claim.js";
export { listUnder } from "./list.js";
export type { Condition, Notion, Side, Sum, Terms } from "./notions/notion.js";
export { refute } from "./refute.js";
export type { ClaimResult, Holds, OfClaim, Refuted, Undecided } from "./result.js";
