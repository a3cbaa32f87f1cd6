import { expect, test } from "vitest";
import { filesIn, PACKAGES, read } from "./workspace";

/** What GNU's tools do and those of macOS do not, or do with other output. */
const ONLY_GNU =
  /\bsed -i\b|\bwc -[lcw]\b|\bstat -c\b|\breadlink -f\b|\bgrep -\w*P|\bhead -n ?-\d|\bdate -d\b|\bsha\d+sum\b/;

test("the tests and the docs' commands need no GNU tool", () => {
  const files = PACKAGES.flatMap(({ folder }) => filesIn(`${folder}/test`, /\.ts$/)).concat(
    filesIn("docs", /\.md$/),
    "README.md",
  );
  expect(files.filter((file) => ONLY_GNU.test(read(file)))).toEqual([]);
});
