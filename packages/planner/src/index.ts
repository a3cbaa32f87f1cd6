export type { PlanOptions } from "./options.js";
export { plan } from "./plan.js";
