import { describe, expect, test } from "vitest";
import { filesIn, PACKAGES, read } from "./workspace";

/** Which of our packages each may use. Apps may use any. */
const MAY_USE = {
  model: [],
  sat: [],
  reduction: ["model", "sat"],
  "solver-scc": ["sat"],
  "solver-logic": ["sat"],
  "solver-minisat-wasm": ["sat"],
  "solver-cadical": ["sat"],
  "solver-process": ["sat"],
  solvers: ["model", "sat", "solver-scc", "solver-logic", "solver-minisat-wasm", "solver-cadical"],
  linear: ["model", "sat"],
  exact: ["model", "sat", "reduction", "linear"],
  planner: ["model", "sat", "linear", "exact", "solvers"],
  goods: ["model", "sat", "linear", "solvers"],
  refute: ["model", "sat", "linear", "solvers", "goods", "efx-orient"],
  formats: ["model"],
  generators: ["model", "sat"],
  "efx-orient": ["model", "sat", "reduction", "linear", "exact", "planner", "solvers"],
};
const WITHOUT_THIRD_PARTIES = ["model", "sat", "reduction", "solver-scc"];

/** The build embeds this engine, so only its types are imported. */
const EMBEDDED_TYPES = /^import type .* from "highs";$/gm;

const isOurs = (dependency) => dependency.includes("efx-orient");
const packageOf = (specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];

describe.each(PACKAGES)("$name", ({ name, folder, manifest }) => {
  const dependencies = Object.keys(manifest.dependencies ?? {});
  const sources =
    name === "cli" ? filesIn(`${folder}/dist`, /\.cjs$/) : filesIn(`${folder}/src`, /^(?!build\/).*(?<!\.d)\.ts$/);
  const imports = sources.flatMap((file) =>
    Array.from(
      read(file)
        .replace(EMBEDDED_TYPES, "")
        .matchAll(/(?:from |import(?:Outside)?\(|require\d*\(|\.url\)\(|\.resolve\()"([@a-z][\w@/:.-]*)"/g),
      ([, specifier]) => specifier,
    ),
  );

  test("depends on exactly what it imports", () => {
    const used = new Set(imports.filter((specifier) => !specifier.startsWith("node:")).map(packageOf));
    expect([...used].sort()).toEqual(dependencies.sort());
  });

  test.runIf(folder.startsWith("packages"))(
    "depends only downwards, and runs in a browser unless it starts programs",
    () => {
      expect(MAY_USE[name]).toEqual(
        expect.arrayContaining(dependencies.filter(isOurs).map((each) => each.split("/").at(-1))),
      );
      if (WITHOUT_THIRD_PARTIES.includes(name)) expect(dependencies.filter((each) => !isOurs(each))).toEqual([]);
      expect(imports.some((specifier) => specifier.startsWith("node:"))).toBe(name === "solver-process");
    },
  );
});

const sourcesOf = (name) => filesIn(`packages/${name}/src`, /\.ts$/);

test.each(["reduction", "linear", "generators"])("%s never enters the team's wing", (name) =>
  expect(sourcesOf(name).filter((file) => read(file).includes("model/internal/team"))).toEqual([]),
);

test("in model, only the entry points import from the team's wing", () => {
  const outside = sourcesOf("model").filter((file) => !file.includes("/src/team/"));
  const entering = outside.filter((file) => /from "[./]+\/team\//.test(read(file)));
  expect(entering.sort()).toEqual(["packages/model/src/index.ts", "packages/model/src/internal-team.ts"]);
});

test("only the table of solvers names a solver's package", () => {
  const libraries = PACKAGES.filter(({ folder, name }) => folder.startsWith("packages") && !name.startsWith("solver"));
  const sources = libraries.flatMap(({ folder }) => filesIn(`${folder}/src`, /\.ts$/));
  expect(sources.filter((file) => /"@efx-orient\/solver-/.test(read(file)))).toEqual([]);
});

test("every code that is listed is in use", () => {
  const list = "packages/model/src/messages/codes.ts";
  const sources = PACKAGES.flatMap(({ folder }) => filesIn(`${folder}/src`, /\.ts$/)).filter((file) => file !== list);
  const text = sources.map((file) => read(file)).join("");
  const codes = Array.from(read(list).matchAll(/^ {2}"?([\w-]+)"?: /gm), ([, code]) => code);
  expect(codes).toContain("bad-option");
  expect(codes.filter((code) => !text.includes(`"${code}"`))).toEqual([]);
});
