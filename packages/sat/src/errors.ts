/** A formula that cannot be read, or that the chosen solver does not take. */
export class FormulaError extends Error {
  override readonly name = "FormulaError";
  readonly code = "bad-formula";
}

/** Ends a list of models or orientations that must stop before it is complete. */
export class StoppedError extends Error {
  override readonly name = "StoppedError";
  readonly code = "stopped";
}

/** A solver that could not be started, or that did not keep the contract. */
export class SolverError extends Error {
  override readonly name = "SolverError";
  readonly code = "solver-failed";

  constructor(
    readonly kind: "missing" | "crashed" | "bad-output" | "wrong-answer",
    message: string,
  ) {
    super(message);
  }
}
