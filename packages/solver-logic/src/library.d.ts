export { default } from "logic-solver";
