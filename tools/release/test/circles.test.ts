import { dirname, join, relative } from "node:path";
import { expect, test } from "vitest";
import { filesIn, PACKAGES, read } from "./workspace";

/** Each import within a package as a pair of files, whether of a type, of a value or on demand. */
const importsIn = (folder) =>
  filesIn(folder, /\.ts$/).flatMap((file) =>
    Array.from(read(file).matchAll(/(?:from |import\(|import )"(\.[^"]+?)(?:\.js)?"/g), ([, target]) =>
      [file, `${join(dirname(file), target)}.ts`].map((path) => relative(folder, path)),
    ),
  );

/** What is left after removing, again and again, each arrow that cannot lie on a circle. */
function circlesIn(arrows) {
  for (let left = arrows; ; ) {
    const [sources, targets] = [0, 1].map((side) => new Set(left.map((arrow) => arrow[side])));
    const kept = left.filter(([from, to]) => targets.has(from) && sources.has(to));
    if (kept.length === left.length) return [...new Set(kept.map((arrow) => arrow.join(" → ")))];
    left = kept;
  }
}

/** The same arrow between the two files or folders that lie side by side. */
function betweenSiblings(arrow) {
  const [from, to] = arrow.map((path) => path.split("/"));
  const depth = from.findIndex((name, at) => name !== to[at]);
  return [from, to].map((names) => names.slice(0, depth + 1).join("/"));
}

test("a circle is seen, between files and between folders", () => {
  const arrows = ["a/x b/y", "b/z a/x", "main a/x"].map((arrow) => arrow.split(" "));
  expect(circlesIn(arrows)).toEqual([]);
  expect(circlesIn(arrows.map(betweenSiblings))).toEqual(["a → b", "b → a"]);
  expect(importsIn("packages/exact/src")).toContainEqual(["methods.ts", "sums/counting.ts"]);
});

test.each(PACKAGES)("no files of $name import each other in a circle", ({ folder }) =>
  expect(circlesIn(importsIn(`${folder}/src`))).toEqual([]),
);

test.each(["exact", "model", "planner"])("no folder of %s has an arrow back up, at any level", (name) =>
  expect(circlesIn(importsIn(`packages/${name}/src`).map(betweenSiblings))).toEqual([]),
);
