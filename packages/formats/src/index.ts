export {
  COLUMN_ROLES,
  type ColumnRole,
  INPUT_FORMATS,
  type InputFormat,
  LAYOUTS,
  type Layout,
  type ReadOptions,
} from "./options.js";
export { drawSvg } from "./picture/svg.js";
export {
  type AssignmentFile,
  type DeedsFile,
  type DeedsOptions,
  readAssignment,
  readDeeds,
} from "./read-assignment.js";
export { type InstanceFile, readInstance } from "./read-instance.js";
export { claims, headline, printable, standingSentence } from "./sentences.js";
export { type CalendarOptions, writeCalendar } from "./write/calendar.js";
export { OUTPUT_FORMATS, type OutputFormat, type Written, writeInstance, writeResult } from "./write/write.js";
