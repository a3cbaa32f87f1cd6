// The team's wing, for the other efx-orient packages, which pin this one's version. Anything here may change in any release.
export type { Past, Quota } from "./fairness/comparison.js";
export { judge, weakest } from "./team/check-plan.js";
export { awayIn, namesIn, withAway } from "./team/deeds.js";
export type { History } from "./team/history.js";
export { holdersIn } from "./team/holders.js";
export { allowance, endsWithoutRoom } from "./team/holdings.js";
export { turnsOf } from "./team/quotas.js";
export { recall } from "./team/recall.js";
export { isPlan, openPlacesIn } from "./team/report.js";
export { Team, totalsOf } from "./team/team.js";
export { isoDateOf, MINUTES_A_DAY, MINUTES_A_WEEK, requireDay, startOfCircle, weekdayOf } from "./team/time/days.js";
export { overrunOf, settledTimes } from "./team/time/slots.js";
export { type Time, timetablesOf, unclearDates } from "./team/time/timetable.js";
export { dayAlone, type When, whenOf } from "./team/time/when.js";
export { unitWarnings } from "./team/units.js";
export { withPeople } from "./team/with-people.js";
