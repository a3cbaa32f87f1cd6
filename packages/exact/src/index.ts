export { encodeExactly } from "./formula.js";
