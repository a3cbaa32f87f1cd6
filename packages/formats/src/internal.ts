// For the efx-orient apps, which pin this package's version. Anything here may change in any release.

export { asFlags, offer, parseColumns, parseValues, splitList, together } from "./advice/flags.js";
export { bundleViews, percent, percentages } from "./bundles.js";
export { GRAPH_EXTENSIONS } from "./graph/formats.js";
export { requireFileSize } from "./limits.js";
export { textWidth } from "./picture/curve.js";
export { arrange, type Picture, pictureOf } from "./picture/picture.js";
export { pointOn } from "./picture/routes.js";
export { readInstanceFrom } from "./read-instance.js";
export { hasInstanceLines, type InstanceLine, lineReader } from "./read-lines.js";
export { type NoneFile, readNone } from "./read-none.js";
export { OPEN, rotaGrid, rowsBySlot, whoDoes } from "./rota.js";
export { claimsAbout, isolate, partsOf } from "./sentences.js";
export { extensionOf } from "./source.js";
export { Numbers } from "./table/numbers.js";
export { type Bytes, headOf, loaded } from "./text/bytes.js";
export { cleanName, looseName } from "./text/names.js";
export { compressionOf, unpack } from "./unpack.js";
export { viewChores } from "./write/chore-view.js";
export { csvCell } from "./write/csv.js";
export { type Definition, definitionSmt } from "./write/definition.js";
export { assignmentLine, instanceJson, joined, oneLine, resultJson, verdictJson } from "./write/json.js";
export { jsonText } from "./write/json-text.js";
export { recycle } from "./write/name-bytes.js";
export { CHORES, GOODS, type Nouns } from "./write/nouns.js";
export { encoded } from "./write/write.js";
export { utcIn } from "./write/zone.js";
