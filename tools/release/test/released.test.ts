/** @module-tag long */
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { afterAll, expect, test } from "vitest";
import { PUBLISHED, posixTest, ROOT, shell } from "./workspace";

// Inside node_modules, where our packages can be imported by name and nothing is tracked.
const folder = resolve("node_modules/.released");
mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
afterAll(() => rmSync(folder, { recursive: true }));

const tsc = (flags) => shell(`../.bin/tsc --ignoreConfig --strict --module nodenext --target es2023 ${flags}`, folder);
const entries = PUBLISHED.flatMap(({ folder: home, manifest }) =>
  Object.entries(manifest.exports ?? {})
    .filter(([path, { types }]) => types && !path.startsWith("./internal"))
    .map(([path, { types }]) => ({ specifier: manifest.name + path.slice(1), types: join(ROOT, home, types) })),
);

posixTest.each(["4b597f6", "d538757", "f9cb918", "d70a46b", "4d95231"])(
  "a program written against the release at %s compiles and runs",
  (commit) => {
    cpSync(`test/released/${commit}.ts`, join(folder, "program.ts"));
    tsc("--types node program.ts");
    expect(shell("node program.js", folder)).toBe("All promises are kept.\n");
  },
);

posixTest.each(['--types ""', "--types node"])("the declarations compile without the DOM library, with %s", (types) => {
  const lines = entries.map(({ specifier }, at) => `export * as p${at} from "${specifier}";`);
  writeFileSync(
    join(folder, "types.ts"),
    `${lines.join("\n")}
    import { type Instance, type Options, orient, type Reduction, type ReductionName, repair } from "efx-orient";
    export async function known(instance: Instance, reduction: ReductionName | Reduction) {
      const options: Options = { reduction };
      const [repaired, cheapest, any] = [await repair(instance, options), await orient(instance, { minimize: "cost" }), await orient(instance)];
      if (repaired.status !== "found" || cheapest.status !== "found" || any.status !== "found") return 0;
      // @ts-expect-error Only a minimised result is known to have a total.
      any.totalCost.length;
      return repaired.setAside.length + repaired.lowerBound + cheapest.totalCost.length;
    }`,
  );
  expect(tsc(`--lib es2023 ${types} --noEmit types.ts`)).toBe("");
});

test("no public declaration refers to an /internal path", () => {
  const files = new Set(entries.map(({ types }) => types));
  const offenders = [];
  for (const file of files) {
    for (const [, specifier] of readFileSync(file, "utf8").matchAll(/(?:from |import\()"([^"]+)"/g)) {
      if (specifier.includes("/internal")) offenders.push(file);
      if (specifier.startsWith(".")) files.add(join(dirname(file), specifier.replace(/\.js$/, ".d.ts")));
    }
  }
  expect([files.size > entries.length, offenders]).toEqual([true, []]);
});
