export type { ColumnRole, InputFormat, ReadOptions } from "./options.js";
export { drawSvg } from "./picture/svg.js";
export { type AssignmentFile, readAssignment } from "./read-assignment.js";
export { type InstanceFile, readInstance } from "./read-instance.js";
export { type OutputFormat, type Written, writeInstance, writeResult } from "./write/write.js";
