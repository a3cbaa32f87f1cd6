import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

const read = (path) => readFileSync(`../../${path}`, "utf8");

test("CI runs the oldest Node that `engines` admits in each line", () => {
  const [, oldest, from] = /^\^(\S+) \|\| >=(\S+)$/.exec(JSON.parse(read("apps/cli/package.json")).engines.node);
  const tried = /for version in (.*); do/.exec(read(".ci/run"))[1].split(" ");
  const [first, newest] = [Number.parseInt(from, 10), Number(tried.at(-1))];
  const later = Array.from({ length: newest - first }, (_, at) => `${first + 1 + at}.0.0`);
  expect(tried).toEqual([oldest, from, ...later, String(newest)]);
});
