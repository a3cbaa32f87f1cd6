import { expect, test } from "vitest";
import { HEADER, script } from "./command";

const run = (text) => script(text, { "in.csv": `${HEADER}fence,Ada,Bo,3,0\ngate,Bo,Cy,1,1\n` });

test("a missing TMPDIR is named", () =>
  expect(run("TMPDIR=$PWD/gone efx solve in.csv --solver-command true")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/gone", which does not exist. Set TMPDIR/),
  }));

test.runIf(process.env.EFX_SYSTEM_TESTS)("a native solver that gives up is unknown", () =>
  expect(
    run('efx generate complete --chores 200 --agents 4 | efx encode - | efx sat - --solver-command "cadical -c 5"'),
  ).toMatchObject({ status: 3, stdout: "s UNKNOWN\n", stderr: expect.stringContaining("gave up") }),
);

test.each(["json", "graphml", "dot"])("%s that would fill the heap is refused, with a limit that works", (format) => {
  const solve = (megabytes) => `FLAGS=--max-old-space-size=${megabytes} efx solve big --out /dev/null; echo $?`;
  // Without its version, the JSON is not as we write it, and needs the general parser.
  const { stdout, stderr } = run(
    `efx generate planted --chores 30000 --to ${format} | grep -v '"version"' > big
    { ${solve(12)}; } 2> message; cat message >&2
    ${solve("$(grep -o '[0-9]*\\.$' message | tr -d .)")}`,
  );
  expect([stdout, stderr]).toEqual(["3\n0\n", expect.stringMatching(/^efx: Reading this .* needs about \d+ MB/)]);
});

test.runIf(process.platform === "linux")("a large file gives the same on one core, on all, and through a pipe", () => {
  const { stdout, stderr } = run(
    `efx generate planted --chores 60000 > good; { cat good; echo c7,Ada,Bo,1,1; } > bad
    solve() { for file in good bad; do eval "efx solve $1 --json --out result" 2>&1 | grep -o 'line.*'; done; cksum < result; rm result; }
    solve '$file'; solve '- < $file'; taskset -cp 0 $$ > /dev/null; solve '$file'`,
  );
  expect([stdout, stderr]).toEqual([
    expect.stringMatching(/^(line 60002\b.*"c7" is repeated.*\n\d+ \d{7}\n)\1\1$/),
    "",
  ]);
});
