import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { filesIn, isPosix, PUBLISHED, posixTest, ROOT, read, shell } from "./workspace";

// In a `js` or `python` block, each comment "→ text" is a line that it prints. In a `console` block, a line "…" stands for any lines.
// A block whose fence names a file, as in ```js solver.mjs, is saved under that name for the later blocks of its page.

const PAGES = ["README.md", ...filesIn("docs", /\.md$/), ...PUBLISHED.map(({ folder }) => join(folder, "README.md"))];
// A reader saves an example in the clone, so the tests do too.
const scratch = mkdtempSync(join(ROOT, ".docs-test-"));
afterAll(() => rmSync(scratch, { recursive: true }));

if (isPosix) {
  symlinkSync(join(ROOT, "apps/cli/bin/efx.cjs"), join(scratch, "efx"));
  symlinkSync(join(ROOT, "apps/bench/bin/efx-bench.js"), join(scratch, "efx-bench"));
}
const env = { ...process.env, PATH: scratch + delimiter + process.env.PATH };

/** Debian's Python is the one that has Debian's NetworkX. */
const PROGRAMS = { js: ["node", "mjs"], python: ["/usr/bin/python3", "py"] };

const literal = (text) => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");

describe.each(PAGES)("%s", (page) => {
  const text = read(page);
  const folder = join(scratch, page.replaceAll("/", "-"));
  mkdirSync(folder);
  cpSync(join(ROOT, "examples"), join(folder, "examples"), { recursive: true });
  const blocks = Array.from(text.matchAll(/^```(\w+) ?(\S*)\n([\s\S]*?)^```/gm), ([, language, name, body], at) => ({
    language,
    name,
    body,
    at,
  }));
  for (const { name, body } of blocks) if (name) writeFileSync(join(folder, name), body);

  test("has links that lead somewhere", () => {
    const links = Array.from(text.matchAll(/\]\((?!https?:|#)([^)#]+)/g), ([, link]) => link);
    expect(links.filter((link) => !existsSync(join(ROOT, dirname(page), link)))).toEqual([]);
  });

  const needsProgram = ({ body }) =>
    /processSolver\("cadical|--solver-command|^\$ (cadical|z3|cvc5|clasp)|nauty-|networkx as nx/m.test(body) &&
    !process.env.EFX_SYSTEM_TESTS;
  // Later blocks may read the file that a skipped one writes.
  const gap = blocks.find((block) => needsProgram(block) && / > \w+\.\w+/.test(block.body))?.at ?? blocks.length;
  const canRun = (block) => block.at < gap && !needsProgram(block);
  const runnable = blocks.filter((block) => ["js", "python", "console"].includes(block.language) && canRun(block));
  if (runnable.length === 0) return;
  const tags = page.startsWith("docs") ? ["long"] : [];
  posixTest.each(runnable)("block $at prints what it says", { tags }, ({ language, body, at }) => {
    if (language in PROGRAMS) {
      const [program, extension] = PROGRAMS[language];
      writeFileSync(join(folder, `block${at}.${extension}`), body);
      const want = Array.from(body.matchAll(/(?:\/\/|#) → (.*)/g), ([, line]) => `${line}\n`).join("");
      expect(shell(`${program} block${at}.${extension}`, folder, { env: { ...env, FORCE_COLOR: "0" } })).toBe(want);
      return;
    }
    for (const [, command, want] of body.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      const output = shell(command.replace("npx -y pnpm@10 efx", "efx"), folder, { env, mayFail: true });
      expect(output).toMatch(new RegExp(`^${literal(want).replace(/^…\n/gm, "(.*\\n)*")}$`));
    }
  });
});
