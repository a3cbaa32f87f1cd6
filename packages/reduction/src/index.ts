export { TooLargeError } from "@efx-orient/model";
export { findEfxOrientation, findObjectiveOrientation, findPdVertexCover } from "./algorithms.js";
export { direct } from "./direct.js";
export { type NegativeComponents, negativeComponents } from "./negative-components.js";
export { coverProblem, orientAroundCover } from "./objective.js";
export { type PaperSteps, paper, paperPairwise, paperSteps } from "./paper.js";
export type { Reduced, Reduction } from "./reduction.js";
export { type Subdivision, subdivide } from "./subdivide.js";
export { type CoverEncoding, type CoverProblem, type EncodedCover, encodeCover } from "./vertex-cover.js";
