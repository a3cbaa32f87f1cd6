import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { PUBLISHED, ROOT, shell } from "./workspace";

const MINUTES = 60_000;

describe.runIf(process.env.EFX_SYSTEM_TESTS)("outside the checkout", { timeout: 6 * MINUTES }, () => {
  let scratch;
  const example = join(ROOT, "examples/neighbours.csv");
  const tarball = ({ name, version }) =>
    join(scratch, "packs", `${name.replace("@", "").replace("/", "-")}-${version}.tgz`);
  // A user's shell: no pnpm on the path, and none of its settings.
  const env = {
    ...Object.fromEntries(
      Object.entries(process.env).filter(
        ([name]) => !/^(npm_(?!config_(registry|cafile|.*proxy))|pnpm_|INIT_CWD|NODE_PATH|TURBO_)/i.test(name),
      ),
    ),
    PATH: process.env.PATH.split(delimiter)
      .filter(
        (folder) =>
          !folder.includes("node_modules") && (existsSync(join(folder, "node")) || !existsSync(join(folder, "pnpm"))),
      )
      .join(delimiter),
  };
  const project = (name, sources) => {
    const folder = join(scratch, name);
    mkdirSync(folder);
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    shell(`npm install --no-audit --no-fund ${sources.map((source) => `'${source}'`).join(" ")}`, folder, { env });
    return folder;
  };

  beforeAll(() => {
    scratch = mkdtempSync(join(tmpdir(), "efx-test-"));
    shell(`pnpm --filter './packages/*' --filter ./apps/cli pack --pack-destination '${scratch}/packs'`, ROOT);
  });
  afterAll(() => rmSync(scratch, { recursive: true }));

  test.each(PUBLISHED)("$name packs well", ({ manifest }) => {
    const file = tarball(manifest);
    expect(shell(`tar tf '${file}'`, ".").split("\n")).toEqual(
      expect.arrayContaining(["package/LICENSE", "package/README.md"]),
    );
    expect(shell(`node_modules/.bin/publint --strict '${file}'`, ".")).toContain("All good");
    const assets = Object.keys(manifest.exports ?? {}).filter((path) => /\.(wasm|json)$/.test(path));
    if (manifest.exports)
      shell(
        `node_modules/.bin/attw '${file}' --profile esm-only --no-definitely-typed ${assets.length > 0 ? `--exclude-entrypoints ${assets.join(" ")}` : ""}`,
        ".",
      );
  });

  test("the tarballs give efx under every solver, the library, and its types", () => {
    const folder = project(
      "all",
      PUBLISHED.map(({ manifest }) => tarball(manifest)),
    );
    for (const flags of [
      "--solver scc",
      "--solver logic",
      "--solver minisat",
      "--solver cadical",
      "--solver-command cadical",
      "--minimize cost",
    ]) {
      expect(shell(`npx efx solve '${example}' ${flags} --timeout 60`, folder, { env })).toContain(
        "Found an EFX0 orientation",
      );
    }
    const everyExport = PUBLISHED.filter(({ manifest }) => manifest.exports).map(
      ({ manifest }, at) => `export * as p${at} from "${manifest.name}";`,
    );
    writeFileSync(
      join(folder, "consumer.ts"),
      `${everyExport.join("\n")}
      import { minisat } from "@efx-orient/solver-minisat-wasm";
      import { createInstance, orient } from "efx-orient";
      const instance = createInstance({ chores: [{ id: "fence", agents: ["Ada", "Bo"], costs: [3, 0] }, { agents: ["Ada"], costs: [1] }] });
      const result = await orient(instance, { fairness: "efx0", solver: minisat() });
      // @ts-expect-error Only a found result has an orientation.
      result.orientation;
      if (result.status === "found") console.log(result.orientation.ownerOf("fence"));`,
    );
    expect(
      shell(
        `'${resolve("node_modules/.bin/tsc")}' --strict --module nodenext --target es2022 consumer.ts && node consumer.js`,
        folder,
        { env },
      ),
    ).toBe("Bo\n");
  });

  test("the four core packages bring nothing else", () => {
    const core = PUBLISHED.filter(({ name }) => ["model", "sat", "reduction", "solver-scc"].includes(name));
    const folder = project(
      "core",
      core.map(({ manifest }) => tarball(manifest)),
    );
    expect(readdirSync(join(folder, "node_modules")).filter((name) => !name.startsWith("."))).toEqual(["@efx-orient"]);
  });

  test("the committed repository installs through git", () => {
    const folder = project("git", [`git+file://${ROOT}`]);
    expect(shell(`npx efx solve '${example}' --solver minisat`, folder, { env })).toContain(
      "Found an EFX0 orientation",
    );
    expect(shell(`npx efx draw '${example}' --minimize cost`, folder, { env })).toMatch(/^<svg/);
  });

  test("the changesets make a release", () => {
    const clone = join(scratch, "clone");
    shell(
      `git clone -q '${ROOT}' '${clone}' && cd '${clone}' && ln -s '${ROOT}/node_modules' . && node_modules/.bin/changeset version`,
      ".",
      { env },
    );
    const versions = PUBLISHED.map(
      ({ folder }) => JSON.parse(readFileSync(join(clone, folder, "package.json"), "utf8")).version,
    );
    expect(new Set(versions).size).toBe(1);
    expect(versions[0]).not.toBe("0.0.0");
  });
});
