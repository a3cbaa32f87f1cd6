import { expect, test } from "vitest";
import { HEADER, posixTest, script } from "./command";

const run = (text) => script(text, { "in.csv": `${HEADER}fence,Ada,Bo,3,0\ngate,Bo,Cy,1,1\n` });

posixTest("a missing TMPDIR is named", () =>
  expect(run("TMPDIR=$PWD/gone efx solve in.csv --solver-command true")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/gone", which does not exist. Set TMPDIR/),
  }),
);

test.runIf(process.env.EFX_SYSTEM_TESTS)("a native solver that gives up is unknown", () =>
  expect(
    run('efx generate complete --chores 200 --agents 4 | efx encode - | efx sat - --solver-command "cadical -c 5"'),
  ).toMatchObject({ status: 3, stdout: "s UNKNOWN\n", stderr: expect.stringContaining("gave up") }),
);

/** Does something to in.csv just after the first of its reads that `reader` makes. */
const meddling = (reader, action) => `const fs = require("node:fs"), read = fs.${reader};
  const swap = () => fs.readFileSync("in.csv", "utf8").replaceAll("Bo", "Cy");
  let isDue = true;
  fs.${reader} = (file, ...rest) => {
    const result = read(file, ...rest);
    if (isDue && typeof file === "number" && fs.fstatSync(file).ino === fs.statSync("in.csv").ino) { isDue = false; ${action} }
    return result;
  };`;
const rows = (count) => HEADER + Array.from({ length: count }, (_, at) => `c${at},Ada ${at},Bo ${at},1,0\n`).join("");

posixTest.each([
  { how: "rewritten", action: 'fs.writeFileSync("in.csv", swap());', status: 2 },
  {
    how: "rewritten with its old time",
    action: 'fs.writeFileSync("in.csv", swap()); fs.utimesSync("in.csv", 1e9, 1e9);',
    status: 2,
  },
  { how: "cut", action: 'fs.truncateSync("in.csv", 500000);', status: 2 },
  {
    how: "small and added to",
    reader: "readFileSync",
    count: 3,
    action: 'fs.appendFileSync("in.csv", "x,A,B,1,1\\n");',
    status: 2,
  },
  { how: "replaced by another", action: 'fs.writeFileSync("new", swap()); fs.renameSync("new", "in.csv");', status: 0 },
])("a file that is $how while it is read exits $status", ({ reader = "readSync", count = 60_000, action, status }) => {
  const files = { "in.csv": rows(count), "meddle.cjs": meddling(reader, action) };
  const age = `'${process.execPath}' -e 'fs.utimesSync("in.csv", 1e9, 1e9)'`;
  expect(script(`${age}; FLAGS="-r ./meddle.cjs" efx solve in.csv`, files)).toMatchObject({
    status,
    stderr: status === 0 ? "" : expect.stringContaining("in.csv: the file changed while it was read"),
  });
});

test.runIf(process.platform === "linux")(
  "a large file gives the same on one core, on all, and through a pipe",
  { tags: "long" },
  () => {
    const { stdout, stderr } = run(
      `efx generate planted --chores 60000 > good; { cat good; echo c7,Ada,Bo,1,1; } > bad
    solve() { for file in good bad; do eval "efx solve $1 --json --out result" 2>&1 | grep -o 'line.*'; done; cksum < result; rm result; }
    solve '$file'; solve '- < $file'; taskset -cp 0 $$ > /dev/null; solve '$file'`,
    );
    expect([stdout, stderr]).toEqual([
      expect.stringMatching(/^(line 60002\b.*"c7" is repeated.*\n\d+ \d{7}\n)\1\1$/),
      "",
    ]);
  },
);
