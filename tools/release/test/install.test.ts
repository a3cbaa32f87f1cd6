import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { emptyProject, env, projectWith } from "./outside";
import { PUBLISHED, ROOT, read, shell } from "./workspace";

const MINUTES = 60_000;
/** This Node, and the oldest and the newest of those that `.ci/run` lists. */
const NODES = [process.execPath].concat(
  process.env.EFX_NODES?.split(delimiter).filter((_, at, all) => at === 0 || at === all.length - 1) ?? [],
);

describe.runIf(process.env.EFX_SYSTEM_TESTS)("outside the checkout", { timeout: 6 * MINUTES }, () => {
  let scratch;
  const example = join(ROOT, "examples/neighbours.csv");
  const tarball = ({ name, version }) =>
    join(scratch, "packs", `${name.replace("@", "").replace("/", "-")}-${version}.tgz`);
  const project = (name, sources) => {
    const folder = emptyProject(join(scratch, name));
    shell(`npm install --no-audit --no-fund ${sources.map((source) => `'${source}'`).join(" ")}`, folder, { env });
    return folder;
  };

  beforeAll(() => {
    scratch = mkdtempSync(join(tmpdir(), "efx-test-"));
    shell(`npx -y pnpm@10 pack:all '${scratch}/packs'`, ROOT, { env });
  }, 3 * MINUTES);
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
    for (const node of NODES)
      expect(shell(`'${node}' node_modules/.bin/efx refute '${example}' --fairness ef2`, folder, { env })).toMatch(
        /^Holds/,
      );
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

  test("one package installs with what it needs under pnpm", () => {
    const folder = projectWith(join(scratch, "pnpm"), "efx-orient --pnpm");
    const program = `import { createInstance, orient } from "efx-orient";
      console.log((await orient(createInstance({ chores: [{ agents: ["A", "B"], costs: [3, 0] }] }))).status);`;
    expect(shell(`node --input-type=module -e '${program}'`, folder, { env })).toBe("found\n");
    expect(readdirSync(join(folder, "node_modules")).filter((name) => !name.startsWith("."))).toEqual(["efx-orient"]);
  });

  test.each(["goods", "refute"])("%s installs alone, and runs the example of its README", (name) => {
    const folder = projectWith(join(scratch, name), `@efx-orient/${name}`);
    const [, program] = /```js\n(.*?)```/s.exec(read(`packages/${name}/README.md`));
    writeFileSync(join(folder, "example.js"), program);
    for (const node of NODES)
      expect(shell(`'${node}' example.js`, folder, { env })).toBe(`${/→ (.*)/.exec(program)[1]}\n`);
    expect(readdirSync(join(folder, "node_modules")).includes("z3-solver")).toBe(name === "refute");
  });

  test("the benchmark runs the documented adapter in a project of the reader's own", () => {
    const folder = projectWith(join(scratch, "bench"), "@efx-orient/bench @efx-orient/sat @efx-orient/solver-scc");
    writeFileSync(join(folder, "my-solver.mjs"), /```js my-solver.mjs\n(.*?)```/s.exec(read("docs/solvers.md"))[1]);
    const command =
      "npx efx-bench --solvers scc,./my-solver.mjs --families planted,3sat --sizes 200 --reductions direct";
    expect(shell(command, folder, { env })).toMatch(/ 0 disagree.*mine +found.*mine +not applicable/s);
  });

  test("the committed repository installs through git", () => {
    const folder = project("git", [`git+file://${ROOT}`]);
    expect(shell(`npx efx solve '${example}' --solver minisat`, folder, { env })).toContain(
      "Found an EFX0 orientation",
    );
    expect(shell(`npx efx draw '${example}' --minimize cost`, folder, { env })).toMatch(/^<svg/);
    for (const node of NODES)
      expect(shell(`'${node}' node_modules/.bin/efx refute '${example}' --fairness ef2`, folder, { env })).toMatch(
        /^Holds/,
      );
  });

  test("a fresh clone packs nothing before its build, and then publishes complete packages of one version", () => {
    const clone = join(scratch, "clone");
    const pnpm = (command, options) => shell(`npx -y pnpm@10 ${command}`, clone, { env, ...options });
    shell(`git clone -q '${ROOT}' '${clone}'`, ".");
    pnpm("install --frozen-lockfile");
    expect(pnpm("--filter efx-orient pack", { mayFail: true })).toContain("efx-orient is not built");
    expect(readdirSync(clone).filter((name) => name.endsWith(".tgz"))).toEqual([]);

    // The version comes after the first build, so that a stale one would show.
    pnpm("build");
    writeFileSync(join(clone, ".changeset/next.md"), '---\n"@efx-orient/model": major\n---\n\nNext.\n');
    pnpm("changeset version");
    pnpm("build");
    const { version } = JSON.parse(readFileSync(join(clone, "apps/cli/package.json"), "utf8"));
    expect(version).not.toBe(PUBLISHED[0].manifest.version);
    expect(shell("node apps/cli/bin/efx.cjs --version", clone)).toBe(`${version}\n`);
    for (const { folder, manifest } of PUBLISHED) {
      const listing = shell("npm pack --dry-run --json", join(clone, folder), { env });
      const [{ id, files }] = JSON.parse(listing.slice(listing.indexOf("[\n")));
      const entries = Object.values({ ...manifest.exports, ...manifest.bin }).flatMap(
        (entry) => entry.default ?? entry,
      );
      expect(id).toBe(`${manifest.name}@${version}`);
      expect(files.map(({ path }) => path)).toEqual(
        expect.arrayContaining(entries.map((path) => path.replace("./", "")).concat("README.md")),
      );
    }
  });
});
