import type { Chores, Row } from "./state";

const chores = (lines: string[]): Chores => ({
  rows: lines.map((line) => `${line},`.split(",") as unknown as Row),
  idle: [],
});

export const GALLERY: Readonly<Record<string, Chores>> = {
  Neighbours: chores([
    "fence,Ada,Bo,3,0",
    "hedge,Bo,Cy,0,2",
    "driveway,Cy,Dee,4,5",
    "gutter,Dee,Ada,2,2",
    "oak,Dee,Eli,3,1",
    "attic,Ada,,2,",
  ]),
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
  Flatmates: chores([
    "dishes,Mia,Noor,3,5",
    "cooking,Mia,Noor,6,2",
    "laundry,Mia,Noor,2,3",
    "bathroom,Mia,Noor,5,6",
    "bins,Mia,Noor,1,1",
    "shopping,Mia,Noor,2.5,4",
    "vacuuming,Mia,Noor,4,3",
    "plants,Mia,Noor,0,1.5",
    "cat litter,Noor,,2,",
  ]),
  PARTITION: chores(
    [4, 5, 6, 7, 8].map((number, at) => `s${at + 1},a,b,${number},${number}`).concat("loop a,a,,0,", "loop b,b,,0,"),
  ),
  "The paper's Figure 1": chores(["e,i,j,0,1"]),
};
