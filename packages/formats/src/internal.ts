// For the efx-orient apps, which pin this package's version. Anything here may change in any release.
export { FILE_LIMITS, requireSize } from "./limits.js";
export { COLUMN_ROLES, INPUT_FORMATS } from "./options.js";
export { boxWidth, textWidth } from "./picture/curve.js";
export { arrange, type Picture, pictureOf } from "./picture/picture.js";
export { pointOn } from "./picture/routes.js";
export { claims, headline, printable, standingSentence } from "./sentences.js";
export { extensionOf } from "./source.js";
export { cleanName } from "./text/names.js";
export { type ChoreView, viewChores } from "./write/chore-view.js";
export { csvCell } from "./write/csv.js";
export { jsonText } from "./write/json-text.js";
export { assignmentEntries } from "./write/name-bytes.js";
export { OUTPUT_FORMATS } from "./write/write.js";
