import { type Orientation, orientationFromOwners } from "@efx-orient/model";
import type { History, Team } from "@efx-orient/model/internal/team";
import type { Outcome } from "../week/outcome.js";

export interface PlannedWeek extends Outcome {
  /** The terms of that week, and what came before it. */
  readonly team: Team;
  readonly history: History;
  /** Set when it was not planned, but taken as it had been shown. */
  readonly wasShown?: boolean;
  /** Set when it was changed by hand. */
  readonly amended?: Orientation;
  /** The agents whose debts it repays only in part. */
  readonly debtors?: Int32Array;
}

export function historyAfter({ team, history, answer, amended }: PlannedWeek): History {
  if (answer.status !== "found") throw new Error("A week without a plan has none after it.");
  return history.plus(amended ?? orientationFromOwners(team.instance, answer.owners), team.away);
}
