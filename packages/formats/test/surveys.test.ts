import { readAssignment, readInstance } from "@efx-orient/formats";
import { together } from "@efx-orient/formats/internal";
import { fc, forAll } from "@efx-orient/testing";
import { createInstance } from "efx-orient";
import { expect, test } from "vitest";
import { choresOf, read } from "./plain";

const COUPLE = ["cook Mia:3 Noor:5", "wash Mia:1 Noor:2"];
const STAMPS = ["2027/01/04 10:00", "2027/01/04 11:00"];
const form = (headings, mia = "3,1", noor = "5,2") =>
  `Timestamp,${headings}\n${STAMPS[0]},Mia,${mia}\n${STAMPS[1]},Noor,${noor}`;

test.each([
  {
    given: form("Name,Mind [cook],Mind [wash]"),
    want: COUPLE,
    says: /agents are "Mia" and "Noor", and each column is a chore\.\n/,
  },
  { given: form("What's your first name?,cook,wash"), want: COUPLE },
  {
    given: form("Name,Mind [cook],Mind [wash]", "3 - so-so,1 (fine)"),
    want: COUPLE,
    says: /"3 - so-so" as its leading number/,
  },
  {
    given: form("Name,How many can you do?,Mind [cook],Mind [wash]", "2,3,1", "1,5,2"),
    want: COUPLE,
    says: /Left out .*"How many can/,
  },
  {
    given: form("Name,Your floor,Mind [cook],Mind [wash]", "20,3,1", "30,5,2"),
    says: /"Your floor" is another kind.*--skip 'Your floor'/,
  },
  { given: form("Name,I enjoy [cook],I enjoy [wash]"), want: COUPLE, says: /answer "I enjoy".*more is worse.*--likes/ },
  { given: form("Name,cook,wash", "3,5", "1,4"), options: { likes: true }, want: COUPLE },
  {
    given:
      "Id,Start time,Completion time,Email,Name,Your name,cook,wash\n1,x,x,anonymous,,Mia,3,1\n2,y,y,anonymous,,Noor,5,2",
    want: COUPLE,
  },
  {
    given:
      'StartDate,Finished,RecipientLastName,Q1,Q2_1,Q2_2\nStart Date,Finished,Recipient Last Name,Name,Rate - cook,Rate - wash\n"{""ImportId"":1}",{,{,"{""ImportId"":4}",{,{\nx,1,,Mia,3,1\ny,1,,Noor,5,2',
    want: COUPLE,
  },
  { given: form("Name,cook,wash", "5 - love it,1 - hate it"), says: /include "5 - love it".*--likes/ },
  { given: form("Name,cook,wash", "1 - love it,5 - hate it"), says: /^(?!.*--likes)/s },
  { given: form("Name,Rate (5 = best) [cook],Rate (5 = best) [wash]"), says: /--likes/ },
  { given: form("Name,Chores [cook],Chores [wash]"), want: COUPLE },
  { given: "Name,Chores [cook],Chores [wash]\nMia,3,1\nNoor,5,2", want: COUPLE },
  { given: "Name,Do you mind [cook],Do you mind [wash]\nMia,3,1\nNoor,5,2", want: COUPLE },
  { given: "Name,Rating [Mia],Rating [Noor]\ncook,3,5", want: ["cook Rating [Mia]:3 Rating [Noor]:5"] },
  ...["Chore,Minutes (Mia),Minutes (Noor)", "Name,Cost [Mia],Cost [Noor]", ",Effort (Mia),Effort (Noor)"].map(
    (header) => ({ given: `${header}\ncook,3,5\nwash,1,2`, want: COUPLE, says: /agents are "Mia" and "Noor"/ }),
  ),
  { given: "Chore,Mia,Noor,Time (Start),Time (End)\ncook,3,5,1,2\nwash,1,2,3,4", want: COUPLE, says: /Left out/ },
  { given: form("Nombre,cook,wash").replace("Timestamp", "Marca temporal"), want: COUPLE },
  {
    given: form("Name,Phone number,cook,wash", "5551,3,1", "5552,5,2"),
    want: COUPLE,
    says: /Left out .*"Phone number"/,
  },
  { given: form("Name,Badge,cook,wash", "5551,3,1", "5552,5,2"), says: /"Badge" has far larger numbers.*--skip Badge/ },
  {
    given: "volunteer,cook,wash,Max shifts\nMia,3,1,1\nNoor,5,2,2",
    want: COUPLE,
    says: /"Max shifts" says the most chores/,
  },
  ...["Start,End", "From,To"].map((times) => ({
    given: `Shift,${times},Mia,Noor\ncook,06:00,14:00,3,5\nwash,14:00,22:00,1,2`,
    want: COUPLE,
    says: /"\w+" and "\w+" say when each happens/,
  })),
  {
    given: "Chore,Minutes,Frequency (days)\nlawn,60,14",
    options: { among: ["Mia", "Noor"] },
    want: ["lawn Mia:60 Noor:60"],
    says: /time between repeats, so each chore counts once/,
  },
  { given: form("Name,Your age,cook,wash", "20,3,1", "30,5,2"), want: COUPLE, says: /Left out .*"Your age"/ },
  {
    given: "Chore\nTake out bins\nMop",
    options: { among: ["Mia", "Noor"] },
    want: ["Take out bins Mia:1 Noor:1", "Mop Mia:1 Noor:1"],
  },
  { given: "Chore Minutes\nmop 5\n", options: { among: ["Mia", "Noor"] }, want: ["mop Mia:5 Noor:5"] },
  { given: "chore,Mia,Age\ncook,3,5", want: ["cook Mia:3 Age:5"] },
  { given: "1 3\n1 2\n2 3\n3 4", says: /^Read without a header[^\n]*$/ },
  { given: "Paper ID,Mia,Noor\n101,3,5", want: ["101 Mia:3 Noor:5"] },
  { given: "0,1,1\n1,0,1\n1,1,0", says: /square with a diagonal of zeros/ },
  { given: "cook,3,5\nwash,1,2", says: /add a header such as chore,Ada,Bo/ },
  { given: "3 3\n1 2\n2 3\n3 1", says: /first row could be the numbers of agents and chores/ },
  { given: "volunteer,cook,wash\nMia,3,1\nNoor,5,2", want: COUPLE },
  {
    given: "from,cook,wash\nto,1 pm,2 pm\nMia,❔,✔️\nNoor,5,2",
    options: { values: { "✔": 1, "❔": "3" } },
    want: COUPLE,
  },
  ...[
    {
      rows: "Mia,OK,\nNoor,OK,OK\nCount,2,1",
      want: ["cook Mia:1 Noor:1", "wash Noor:1"],
      says: /counts those who can/,
    },
    { rows: "Count,2,1\nMia,OK,\nNoor,OK,OK", want: ["cook#1 Mia:1 Noor:1", "cook#2 Mia:1 Noor:1", "wash Noor:1"] },
    { rows: "Mia,OK,OK\nNoor,OK,OK\nCount,2,2", says: /"Count" as how often/ },
    { rows: "Mia,OK,\nNoor,,OK\nLi,OK,OK", says: /^Read as agent-rows[^\n]*$/ },
  ].map(({ rows, ...rest }) => ({ given: `person,cook,wash\n${rows}`, options: { values: { OK: 1 } }, ...rest })),
  ...["cook,wash", "Mind [cook],Mind [wash]", "Chores [cook],Chores [wash]"].map((chores) => ({
    given: form(`Which are you?,${chores}`),
    want: COUPLE,
    says: /the agents are "Mia" and "Noor"/,
  })),
  { given: "person,cook,wash\nMia,1,0\nNoor,0,1", says: /0 means that the chore is free.*--values 0=no,1=1/ },
  {
    given: "person,cook,wash\nMia,1,0\nNoor,0,1.0",
    options: { values: { 1: 1, 0: "no" } },
    want: ["cook Mia:1", "wash Noor:1"],
  },
  { given: "chore,Mia,Noor\ncook,,Busy", options: { values: { "": 2, busy: "no" } }, want: ["cook Mia:2"] },
  {
    given: "chore,Mia,Noor\ncook,0.1,0.8\nwash,0.9,\nTotal,1,0.8",
    options: { likes: true },
    want: ["cook Mia:0.9 Noor:0.2", "wash Mia:0.1 Mia:0.1"],
  },
  { given: "chore,agent,cost\ncook,Mia,-2\ncook,Noor,5", options: { likes: true }, want: ["cook Mia:7 Noor:0"] },
  {
    given: "Task,Room,Time (min),Times per week\ncook,kitchen,30,2\nTotal,,60,",
    options: { among: ["Mia", "Noor"] },
    want: ["cook#1 Mia:30 Noor:30", "cook#2 Mia:30 Noor:30"],
    says: /Left out the column "Room"/,
  },
  { given: "chore\ncook", options: { among: ["Mia", "Noor"] }, want: ["cook Mia:1 Noor:1"], says: /each costs 1/ },
  {
    given: "cook,Mia,3\ncook,Noor,5\nwash,Mia,1\nwash,Noor,2",
    options: { header: false, layout: "long" },
    want: COUPLE,
  },
  { given: "Shift,Mia,Noor\n-,-,-\ncook,0:03,0:05:00\nwash,1,2", want: COUPLE, says: /as minutes/ },
  { given: "chore,Mia,Noor\ncook,0:00:03,0:00:05\nwash,0:00:01,0:00:02", want: COUPLE, says: /as seconds/ },
  { given: "chore,count,A,B\ncook,1,3,5", want: ["cook A:3 B:5"] },
  { given: ",1,2\ncook,3,5", want: ["cook 1:3 2:5"] },
  {
    given: ",Mia,Noor,Li,Notes\nMia,,n/a,4,old\nNoor,3,,,\nLi,2,,,",
    want: ["Mia-Noor Noor:3 Noor:3", "Mia-Li Mia:4 Li:2"],
    says: /Left out the column "Notes"/,
  },
  { given: "chore,Mia,Noor,Li\na,0,0,0\nb,0,0,0\nc,0,0,0\nd,0,0,0", says: /^Read as a matrix[^\n]*$/ },
  { given: "chore,agent,cost,conflict\ncook,Mia,3,yes\ncook,Noor,5,", says: /Left out the column "conflict"/ },
  { given: "a,b,cost,kind\nMia,Noor,3,fence", says: /Left out the column "kind"/ },
  { given: "chore,Mia,Noor,Notes\ncook,3,5,late", says: /Left out the column "Notes"/ },
])("reads $given", async ({ given, options, want = expect.anything(), says = /^/ }) => {
  const { instance, notices } = await readInstance(given, options);
  const withoutLoops = (chores) => chores.map?.((chore) => chore.replace(/( \w+:[\d.]+)\1$/, "$1")) ?? chores;
  expect([withoutLoops(choresOf(instance)), notices.join("\n")]).toEqual([
    withoutLoops(want),
    expect.stringMatching(says),
  ]);
});

const REFUSED = [
  [
    "thing,cook,wash\nMia,3,1\nNoor,5,2",
    /2 people \(cook, wash\) .*: {2}--layout matrix\n {2}2 people \(Mia, Noor\) and 2 chores \(cook, wash\): {2}--layout agent-rows$/,
  ],
  [form("Which are you?,cook,wash", "Hate,Fine", "Fine,Love"), /\(Mia, Noor\).*--values Hate=3,Fine=2,Love=1$/],
  [`Timestamp,Chores [cook],Chores [wash]\n${STAMPS[0]},1,2`, /No heading such as "Name" says whose answers these are/],
  ["Chore,Minutes\ncook,30\nwash,10", /names no people.*\n {2}2 chores \(cook, wash\).*: {2}--among Ada,Bo$/],
  ["Chore,Time (Min),Time (Hours)\ncook,30,0.5", /names no people/],
  ["Chore,Minutes (mia),Minutes (noor)\ncook,3,5\nwash,1,2", /as:\n {2}2 people \(mia, noor\).*--layout matrix$/],
  ["Chore,Minutes (mia),Points (noor)\ncook,3,5\nwash,1,2", /which the people\.$/],
  ["Chore,Estimated time,Points,Interval\ncook,30,2,1", /names no people.*--among Ada,Bo/s],
  [
    form("Name,cook,wash", "Preferred,Conflict", "Available,Preferred"),
    /--values Preferred=1,Available=2,Conflict=no$/,
  ],
  [
    "Name,Question,Response\nMia,cook,3\nMia,wash,1\nNoor,cook,5\nNoor,wash,2",
    /2 people \(Mia, Noor\).*--columns chore=Question,agent=Name,cost=Response$/,
  ],
  [
    "paper,email,preference\n1,m@x,4\n1,n@x,-2\n2,m@x,1\n2,n@x,3",
    /--columns chore=paper,agent=email,cost=preference --likes$/,
  ],
  ["person,cook,wash\nMia,OK,\nNoor,(OK),OK", /--values 'OK=2,\(OK\)=3'$/],
  [
    "Day,Shift,Mia,Noor\nMon,early,1,3\nMon,late,2,1\nTue,early,2,2",
    /as:\n {2}2 people \(Mia, Noor\).*--columns chore=Shift,slot=Day$/,
  ],
  ["Dishes\nTake out bins\nVacuum", /3 chores \(Dishes, Take out bins, Vacuum\).*--no-header --among Ada,Bo$/],
  ["Chore\nDishes\nVacuum", /2 chores \(Dishes, Vacuum\)[^\n]*: {2}--among Ada,Bo$/],
  ["chore,Mia,Noor\ncook,yes,no\nwash,no,no", /"yes" is not a number.*--values takes what each is worth\.$/],
  ["dishes,15\nlawn,60", /2 chores \(dishes, lawn\).*--no-header --among Ada,Bo$/],
  ["Owner,Neighbour,Effort\nMia,Noor,3\nNoor,Li,1", /3 people.*--columns a=Owner,b=Neighbour,cost=Effort/],
  ["Kind,Title,Minutes\nchore,cook,20\nchore,wash,5", /^line 1, .*names no people/],
  ["1\t2\t3\t4\t5\n6\t7\t8\t9\t0", /^line 1, .*names are missing.*--layout agent-rows/s],
  ["chore,Mia,Noor\ncook,3,lots\nwash,1,2", /"lots" is not a number[^-]*$/],
  [",MIA,NOOR\nMia,,3\nNoor,3,", /The column "MIA" is nearly that/],
  ["# DATA TYPE: soc\n2: 1,2", /PrefLib/],
];

test.each(REFUSED)("refuses %j", (given, want) => expect(read(given)).rejects.toThrow(want));

test("every set of flags that a message offers reads the file", { tags: "long" }, async () => {
  const heading = fc.constantFrom(
    "chore",
    "Name",
    "person",
    "Mia",
    "Noor",
    "Minutes",
    "cost",
    "it's, odd",
    "Timestamp",
    "a",
    "b",
    "count",
    "",
    "score",
  );
  const cell = {
    names: ["x", "y", "z", "Mia"],
    numbers: ["1", "0", "3", ""],
    signed: ["2", "-1"],
    words: ["yes", "no", "so, so"],
    mixed: ["1", "2", "?!"],
  };
  const column = fc.tuple(
    heading,
    fc.constantFrom(...Object.values(cell), cell.numbers),
    fc.array(fc.nat(), { minLength: 4, maxLength: 4 }),
  );
  const tables = fc
    .array(column, { minLength: 2, maxLength: 5 })
    .map((columns) =>
      [0, 1, 2, 3, 4]
        .map((row) =>
          columns
            .map(
              ([name, cells, picks], at) =>
                `"${row === 0 ? name : at === 0 && picks[0] % 2 ? `n${row}` : cells[picks[row - 1] % cells.length]}"`,
            )
            .join(),
        )
        .join("\n"),
    );
  let offers = 0;
  await forAll(
    fc.oneof(
      { weight: 1, arbitrary: fc.constantFrom(...REFUSED.map(([text]) => text)) },
      { weight: 30, arbitrary: tables },
    ),
    2500,
    async (text) => {
      const diagnostics = await readInstance(text).then(
        (file) => file.diagnostics,
        ({ diagnostic }) => [diagnostic],
      );
      for (const options of diagnostics.flatMap(({ offers }) => offers).flatMap(({ options }) => options ?? [])) {
        await readInstance(text, together({}, options));
        offers++;
      }
    },
  );
  expect(offers).toBeGreaterThan(300);
});

test.each([
  [{ values: { yes: "maybe" } }, '"maybe" is no meaning for "yes"'],
  [{ among: ["Ada", " "] }, "among: expected a list of names"],
  [{ among: ["Ada"], layout: "long" }, "no other layout"],
])("the options %j are refused", (options, want) =>
  expect(read("chore,Mia,Noor\ncook,1,2", options)).rejects.toThrow(want),
);

test("a result with a fault in a huge value is no JSON", async () => {
  const result = (reason) =>
    `{"version":1,"fairness":"efx0","reason":[${"1,".repeat(600_000)}${reason}],"assignment":[]}`;
  await readAssignment(createInstance({ chores: [] }), result("1"));
  await expect(readAssignment(createInstance({ chores: [] }), result("oops"))).rejects.toThrow("malformed");
});
