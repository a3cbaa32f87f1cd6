import { blankRow, type Chores } from "./state";

/** Each line has the first cells of a row. */
const chores = (lines: string[], people?: string[], more?: Partial<Chores>): Chores => ({
  people,
  rows: lines.map((line) => blankRow({ people }).map((_, column) => line.split(",")[column] ?? "")),
  idle: [],
  ...more,
});

const EXAMPLES: Record<string, Chores> = {
  Flatmates: chores(
    [
      "dishes,7,3,4,2",
      "cooking,5,4,2,6",
      "laundry,2,2,5,3",
      "bathroom,,8,6,9",
      "vacuuming,2,5,3,3",
      "shopping,2,3,4,",
      "bins,,1,1,2",
      "plants,,0,2,1",
    ],
    ["Ada", "Bo", "Cy"],
  ),
  "A family": chores(
    [
      "dinner,7,40,40,,,,,,yes",
      "school run,5,20,,,",
      "groceries,2,45,40,,",
      "washing up,7,15,15,15,",
      "hoovering,2,30,30,30,",
      "bathroom,,40,35,40,",
      "walk the dog,7,20,20,20,20",
      "water the plants,2,5,5,5,5",
    ],
    ["Rosa", "Tom", "Ida", "Max"],
    { unit: "minutes", terms: [{}, {}, { share: "2/3" }, { share: "1/3" }] },
  ),
  "A rota": chores(
    [
      "on call,,8,8,,8,8,,,Mon",
      "on call,,8,8,8,,8,,,Tue",
      "on call,,,8,8,8,8,,,Wed",
      "on call,,8,,8,8,8,,,Thu",
      "on call,,12,12,12,12,,,,Fri",
      "on call,,12,12,,12,12,,2,Sat",
      "on call,,12,,12,12,12,,,Sun",
    ],
    ["Ali", "Bea", "Cas", "Dev", "Eva"],
    { unit: "hours", terms: new Array(5).fill({ rest: "1" }) },
  ),
  Neighbours: chores([
    "fence,Ada,Bo,3,0",
    "hedge,Bo,Cy,0,2",
    "driveway,Cy,Dee,4,5",
    "gutter,Dee,Ada,2,2",
    "oak,Dee,Eli,3,1",
    "attic,Ada,,2,",
  ]),
  "A street": chores(["fence,Ada,Bo,3,2", "hedge,Bo,Cy,2,4", "attic,Dee,,2,", "gate,Cy,Dee,0,0", "path,Ada,Eli,0,1"]),
  Depots: chores([
    "coast road,North,East,0,4",
    "ferry,North,West,0,6",
    "ring road,North,Centre,0,2",
    "valley,East,Centre,3,3",
    "pass,West,Centre,5,4",
    "bridge,East,South,2,0",
    "tunnel,West,South,3,0",
    "market,Centre,South,1,0",
  ]),
  "A conflict": chores([
    "fence,Ada,Bo,3,2",
    "gate,Bo,Cy,0,0",
    "path,Cy,Dee,2,4",
    "compost,Dee,Cy,1,3",
    "shed,Ada,,2,",
    "well,Bo,Eli,1,0",
    "beans,Dee,Eli,2,0",
  ]),
  "A clash of clauses": chores([
    "fence,Ada,Bo,2,2",
    "gate,Bo,Cy,0,0",
    "hedge,Cy,Dee,3,1",
    "path,Ada,Dee,0,0",
    "well,Ada,Cy,0,0",
    "shed,Bo,Dee,0,0",
    "pond,Ada,Bo,0,0",
  ]),
  PARTITION: chores(
    [4, 5, 6, 7, 8].map((number, at) => `s${at + 1},a,b,${number},${number}`).concat("loop a,a,,0,", "loop b,b,,0,"),
  ),
  "The paper's Figure 1": chores(["e,i,j,0,1"]),
};

export const GALLERY: ReadonlyMap<string, Chores> = new Map(Object.entries(EXAMPLES));
