/** Every code of a `Diagnostic`, with its kind: an error, a notice of how the input was understood, or a remark on a plan. */
export interface Codes {
  /** An option is wrong. */
  "bad-option": "error";
  /** An option or a kind of input does not apply here. */
  unsupported: "error";
  /** A limit is passed. */
  "over-limit": "error";
  /** The file is damaged, or not in that format. */
  "bad-file": "error";
  /** The file is not in that encoding. */
  "bad-encoding": "error";
  /** The table's header does not say how its rows make chores. */
  "unknown-layout": "error";
  /** Several columns could have one role. */
  "unclear-columns": "error";
  /** No column has the costs. */
  "no-costs": "error";
  /** A cost is not a number. */
  "not-a-number": "error";
  /** A mark in a number could be for decimals or for thousands. */
  "unclear-decimal": "error";
  /** Either number of a date could be the day. Where a reading can be chosen, this is a warning. */
  "unclear-date": "error";
  /** A cost is negative, or a utility positive. */
  "wrong-sign": "error";
  /** Some other value cannot be used. */
  "bad-value": "error";
  /** A value is missing. */
  "missing-value": "error";
  /** There is no such agent or chore. */
  "unknown-name": "error";
  /** A name is listed twice. */
  "repeated-name": "error";
  /** Two parts of the input disagree. */
  contradiction: "error";
  /** Nobody can do a chore. */
  "nobody-can": "error";
  /** The input is wrong in some other way. */
  "bad-input": "error";
  /** The work would not fit in memory. This is the code of a `TooLargeError`. */
  "too-large": "error";

  /** The table was read with a row for each chore and columns for its agents. */
  "read-as-list": "notice";
  /** The table was read with a row for each chore and agent. */
  "read-as-long": "notice";
  /** The table was read with a row for each chore and a column for each agent. */
  "read-as-matrix": "notice";
  /** The file was read with a row for each agent. */
  "read-as-agent-rows": "notice";
  /** The file was read as an adjacency matrix or adjacency lists. */
  "read-as-adjacency": "notice";
  /** The table was read as a list of chores that everyone can do. */
  "read-as-chore-list": "notice";
  /** The past was read as a grid of who did what. */
  "read-as-grid": "notice";
  /** The first row was read as data. */
  "read-without-header": "notice";
  /** One of several sheets of a workbook was read. */
  sheet: "notice";
  /** The encoding was guessed. */
  encoding: "notice";
  /** Only what stands inside a code fence was read. */
  "code-fence": "notice";
  /** Rows above the header were skipped. */
  "title-rows": "notice";
  /** A row of units was skipped. */
  "units-row": "notice";
  /** A row or column of sums was left out, or looks like one. */
  "sum-row": "notice";
  /** A row that counts those who can was left out. */
  "tally-row": "notice";
  /** A row was read as shares, limits or rest. */
  "term-row": "notice";
  /** A row was read as a chore or an agent, and may be neither. */
  "doubtful-row": "notice";
  /** A column was read as a chore or an agent, and may be neither. */
  "doubtful-column": "notice";
  /** Names look alike, or one looks like no name. */
  "doubtful-name": "notice";
  /** A row has more cells than the header. */
  "odd-row": "notice";
  /** A column, a field or an attribute was not read. */
  "left-out": "notice";
  /** What the options say to skip was skipped. */
  skipped: "notice";
  /** The sheet has hidden rows or columns. */
  "hidden-cells": "notice";
  /** A formula's stored result may be out of date. */
  "stale-formula": "notice";
  /** The costs were taken from an attribute that could mean something else. */
  costs: "notice";
  /** The file has no costs, so each is 1. */
  "unit-costs": "notice";
  /** Negative numbers were read as utilities. */
  utilities: "notice";
  /** The numbers were read as costs, though higher may be better. */
  "likes-as-costs": "notice";
  /** The file has the headings of goods, and was read as chores. */
  "goods-as-chores": "notice";
  /** The file is an answer of `refute`, under another notion than the default. */
  counterexample: "notice";
  /** Every cost is 0 or 1, and 0 may mean "cannot". */
  "ticks-as-costs": "notice";
  /** The costs look like time stamps. */
  "times-as-costs": "notice";
  /** A column of numbers was not read. */
  "unread-numbers": "notice";
  /** A column that may say how often a chore comes up was not read. */
  "unread-count": "notice";
  /** Times were read as minutes or seconds. */
  durations: "notice";
  /** Answers on a scale were read as their leading numbers. */
  scale: "notice";
  /** A mark in a number was read as marking thousands. */
  thousands: "notice";
  /** A point was read as decimal, and may mark thousands. */
  points: "notice";
  /** The costs seem to be in different units. */
  units: "notice";
  /** A blank share stands beside percentages. */
  "blank-share": "notice";
  /** Each chore has only one possible owner. */
  "nothing-to-choose": "notice";
  /** Agents or chores have both ids and labels. */
  labels: "notice";
  /** A line was read as the numbers of agents and chores. */
  sizes: "notice";
  /** Rows were read as edges, and may be something else. */
  "maybe-no-edges": "notice";
  /** Edges come in both directions, and each is a chore of its own. */
  mirrors: "notice";
  /** An edge and its mirror were read as one chore. */
  "merged-mirrors": "notice";
  /** A matrix has several entries in one place, and each is a chore. */
  "repeated-entries": "notice";
  /** The directions of edges were ignored. */
  undirected: "notice";
  /** The rows and the columns of a matrix are different agents. */
  "two-sides": "notice";
  /** The header counts agents that have no edge. */
  "idle-agents": "notice";
  /** An agent has a chore, but is not in the list of agents. */
  "undeclared-agent": "notice";
  /** Chores with the same id were numbered. */
  "repeated-id": "notice";
  /** Several graphs were read as one instance. */
  "several-graphs": "notice";
  /** DOT merges the parallel edges of a strict graph. */
  "strict-graph": "notice";
  /** A solver, reduction or encoding was named, and did not run. */
  "part-unused": "notice";
  /** The search was stopped, and the plan is the best so far. */
  stopped: "notice";
  /** "Unsatisfiable" rests on the word of a solver. */
  unconfirmed: "notice";
  /** A slot may be a time, but was not understood. It is only a label, so its overlaps were not checked. */
  "unread-time": "notice";
  /** A slot may overlap another, but has no hours or a day that cannot be compared. `data.pairs` names both. */
  "unchecked-time": "notice";
  /** Another reading of a slot would change whether it overlaps another. `data.pairs` names both. */
  "doubtful-time": "notice";
  /** Something that a slot's name leaves open was inferred. */
  "inferred-time": "notice";
  /** A row has hours but no date, and got the date above it. */
  "date-from-above": "notice";
  /** The slots span more than a week, so several weeks of them overlap. */
  "weeks-overlap": "notice";
  /** The file of the past has no chore that was done. */
  "empty-history": "notice";
  /** A row of the past names someone without a chore. */
  "no-chore": "notice";
  /** Chores of the past were not done, and do not count. */
  "not-done": "notice";
  /** A chore of the past has no cost, and was left out. */
  "no-past-cost": "notice";
  /** Someone in the past or the present division is not on the sheet. */
  "left-the-sheet": "notice";
  /** Someone is new, and starts level with the others. */
  newcomer: "notice";
  /** Someone is taken to have been there without a chore. */
  "was-idle": "notice";
  /** The present division has chores that the sheet lacks. */
  "not-on-the-sheet": "notice";
  /** Nobody has a chore at present. */
  "new-chore": "notice";
  /** Making up for the past gives someone far more than a fair load. */
  "catching-up": "notice";

  /** An agent is under its fair load, because of its limit. */
  "at-most": "remark";
  /** An agent is under, and has every chore that it can do. */
  "has-all": "remark";
  /** An agent can do none of the chores. */
  "can-do-none": "remark";
  /** An agent is under, because the rules leave it no room. */
  "no-room": "remark";
  /** An agent is under, as are those who have the chores that it could take. */
  "others-under": "remark";
  /** An agent is over, because nobody else can do its chores. */
  "only-one": "remark";
  /** An agent is over, because of fixed owners. */
  given: "remark";
  /** An agent is over, because nobody else is free. */
  "nobody-free": "remark";
  /** More agents are under or over for such reasons. */
  "and-others": "remark";
  /** Agents are over, because others cannot take more. */
  covering: "remark";
  /** Agents are under, because others must do more. */
  relieved: "remark";
  /** Agents are under or over, because chores cannot be split or were to stay. */
  uneven: "remark";
  /** Agents are away in this week. */
  away: "remark";
  /** A week away counts as an average one in the totals. */
  "was-away": "remark";
  /** Agents are behind, and will catch up over several weeks. */
  repaying: "remark";
  /** The plan is not EF1, and everyone is this close to a fair load. */
  within: "remark";
  /** Two agents' numbers for the same chores differ, and that adds up. */
  disagreement: "remark";
  /** One agent has the same chore every week. */
  "same-chore": "remark";
  /** Whoever gave the highest numbers has the fewest chores. */
  "uneven-counts": "remark";
  /** A weaker notion may need fewer moves. */
  "fewer-moves": "remark";
  /** A quick search found no EFX0 plan. */
  "not-efx0": "remark";
}

/** One of the `Codes`. Later releases may add others. */
export type AnyCode = keyof Codes | (string & {});
