/** @module-tag long */
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "vitest";
import { posixTest, ROOT, shell } from "./workspace";

const pagesIn = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));

// TypeDoc fails on an export without a comment. After a change, run `pnpm reference`.
posixTest("the reference is that of today's exports", () => {
  const folder = mkdtempSync(join(tmpdir(), "efx-test-"));
  shell(`node_modules/.bin/typedoc --out '${folder}'`, join(ROOT, "tools/reference"));
  const pages = pagesIn(folder);
  rmSync(folder, { recursive: true });
  expect(pagesIn(join(ROOT, "docs/reference"))).toEqual(pages);
});
