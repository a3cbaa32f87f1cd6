import { expect, test } from "vitest";
import { HEADER, posixTest, script } from "./command";

const INSTANCE = `${HEADER}fence,Ada,Bo,3,0\n`;
const PLAN = "chore,agent,cost\nfence,Bo,0\n";
const run = (text) => script(text, { "in.csv": INSTANCE, "plan.csv": PLAN, log: "earlier\n" });

posixTest.each([
  "efx solve in.csv --out in.csv",
  "efx repair in.csv --out ./././in.csv",
  "ln -s in.csv link.csv; efx solve in.csv --out link.csv",
  "ln in.csv twin; efx list in.csv --out twin",
  "ln -s . here; efx solve here/in.csv --out in.csv",
  "efx solve - --out in.csv < in.csv",
  "efx encode in.csv >> in.csv",
  "efx draw in.csv --out /dev/stdout >> in.csv",
  "ln -s plan.csv verdict; efx check in.csv plan.csv --out verdict",
])("an input is never written over: %s", (command) =>
  expect(run(`${command}; echo $?; cat in.csv plan.csv`)).toMatchObject({
    stdout: `2\n${INSTANCE}${PLAN}`,
    stderr: expect.stringContaining("this is the same file as"),
  }),
);

posixTest.each([
  {
    how: "convert in place",
    given: "tr , ';' < in.csv > new; mv new in.csv; efx convert in.csv --out in.csv; cat in.csv",
    want: INSTANCE,
  },
  {
    how: "/dev/stdout",
    given: "efx list in.csv --limit 1 --out /dev/stdout >> log; cat log",
    want: "earlier\nfence=Bo\n",
  },
  {
    how: "/dev/stderr",
    given: "efx list in.csv --limit 1 --out /dev/stderr 2>> log; cat log",
    want: "earlier\nfence=Bo\n",
  },
  {
    how: "/dev/fd/3",
    given: "efx list in.csv --limit 1 --out /dev/fd/3 3>> log; cat log",
    want: "earlier\nfence=Bo\n",
  },
  {
    how: "a named pipe",
    given: "mkfifo pipe; cat pipe & efx list in.csv --limit 1 --out pipe; wait",
    want: "fence=Bo\n",
  },
  {
    how: "dangling links",
    given: "mkdir d; ln -s ../new d/a; ln -s d/a b.csv; efx solve in.csv --out b.csv; readlink b.csv; cat new",
    want: `d/a\n${PLAN}`,
  },
  { how: "a hard link that grows", given: "ln log a.csv; efx solve in.csv --out a.csv; cat log", want: PLAN },
  {
    how: "a hard link that shrinks",
    given: "seq 99 > log; ln log a.csv; efx solve in.csv --out a.csv; cat log",
    want: PLAN,
  },
  {
    how: "a private file",
    given: "chmod 640 log; efx solve in.csv --out log; ls -l log | cut -c1-10",
    want: "-rw-r-----\n",
  },
])("writes through $how", ({ given, want }) => expect(run(given)).toMatchObject({ stdout: want, stderr: "" }));

posixTest.each([
  { given: "chmod 444 log; efx solve in.csv --out log", want: "log: the file is read-only" },
  { given: "ln -s a b; ln -s b a; efx solve in.csv --out a", want: "form a loop" },
  { given: "efx convert in.csv --to dot --out in.html", want: "writes dot here, not html" },
  { given: "efx solve in.csv --out .", want: "this is a folder" },
  { given: "efx solve in.csv --out new/", want: "no such file or folder" },
  { given: "(ulimit -f 4; efx generate planted --chores 1000 > cut.csv)", want: "standard output: the file reached" },
  { given: "(ulimit -f 1; efx solve --help > cut.txt)", want: "standard output: the file reached" },
  { given: "(ulimit -f 4; efx generate planted --chores 1000 --to csv --out log)", want: "log: the file reached" },
  { given: "ln log a.csv; (ulimit -f 4; efx generate planted --chores 1000 --out a.csv)", want: "the file reached" },
])("fails, and keeps the old file: $given", ({ given, want }) =>
  expect(run(`${given}; echo $?; cat log; ls -A | grep tmp`)).toMatchObject({
    stdout: "2\nearlier\n",
    stderr: expect.stringContaining(want),
  }),
);

test.runIf(process.env.EFX_SYSTEM_TESTS)("a file keeps its access control list, with or without GNU's cp", () => {
  const acl = (path) =>
    run(`chmod 600 log; setfacl -m u:nobody:rw log; ${path} efx solve in.csv --out log; getfacl -c log; head -1 log`)
      .stdout;
  const kept = /user:nobody:rw-\ngroup::---\nmask::rw-\nother::---\n\nFound/;
  expect(acl("")).toMatch(kept);
  expect(acl("mkdir bin; ln -s /bin/false bin/cp; PATH=$PWD/bin:$PATH")).toMatch(kept);
});

posixTest.each([
  { name: "out.html", want: /^<!doctype html>\n.*<pre>\nFound .*&lt;b&gt;&amp;.*<\/pre>\n<\/html>\n$/s },
  { name: "out.md", want: /^( {4}.*\n|\n)+$/ },
])("$name is a document in which names stay text", ({ name, want }) => {
  const { stdout } = script(`efx solve in.csv --out ${name}; cat ${name}`, { "in.csv": `${HEADER}<b>&,Ada,Bo,3,0\n` });
  expect(stdout).toMatch(want);
  expect(stdout).toContain("Found an EFX0 orientation");
});
