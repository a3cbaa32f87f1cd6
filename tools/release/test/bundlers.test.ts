import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { env, projectWith } from "./outside";
import { shell } from "./workspace";

// Each solver runs in a worker and in the calling thread, a hard search times out, and a repair needs HiGHS.
const PROGRAM = `
import { readInstance } from "@efx-orient/formats";
import { generate } from "@efx-orient/generators";
import { loadSolver } from "@efx-orient/solvers";
import { orient, repair } from "efx-orient";

async function main() {
  const said = [];
  const { instance } = await readInstance("graph { a -- b [cost=1] }");
  for (const name of ["logic", "minisat", "cadical"]) {
    for (const timeoutSeconds of [60, undefined]) {
      said.push((await orient(instance, { solver: await loadSolver(name), timeoutSeconds })).status);
    }
  }
  said.push((await orient(generate("3sat", { chores: 5000 }), { timeoutSeconds: 1 })).status);
  for (const timeoutSeconds of [60, Infinity]) {
    const { method, optimal } = await repair(generate("complete", { chores: 9, agents: 4 }), { timeoutSeconds });
    said.push(method, optimal);
  }
  return said.join(" ");
}
main().then(console.log, (error) => console.log(String(error)));`;
const WANT = "found found found found found found unknown milp true milp true";
const TYPES = { ".html": "text/html", ".js": "text/javascript" };

describe.runIf(process.env.EFX_SYSTEM_TESTS)("with a bundler's default settings", { timeout: 240_000 }, () => {
  let scratch;
  let folder;
  beforeAll(() => {
    scratch = mkdtempSync(join(tmpdir(), "efx-test-"));
    folder = projectWith(join(scratch, "app"), "efx-orient @efx-orient/{formats,generators,solvers}");
    shell("npm install --no-audit --no-fund webpack@5 webpack-cli@6 vite@6 esbuild", folder, { env });
    mkdirSync(join(folder, "src"));
    writeFileSync(join(folder, "src/index.js"), PROGRAM);
    writeFileSync(join(folder, "index.html"), '<script type="module" src="/src/index.js"></script>');
  }, 240_000);
  afterAll(() => rmSync(scratch, { recursive: true }));

  async function runInChromium(site, headers) {
    const server = createServer(({ url }, response) => {
      const file = join(folder, site, url === "/" ? "index.html" : url);
      if (!existsSync(file)) return response.writeHead(404).end();
      response.writeHead(200, { "content-type": TYPES[extname(file)], ...headers }).end(readFileSync(file));
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    const browser = await chromium.launch({ executablePath: shell("command -v chromium", ".").trim() });
    try {
      const page = await browser.newPage();
      const said = page.waitForEvent("console", { predicate: (message) => message.type() === "log", timeout: 90_000 });
      await page.goto(`http://127.0.0.1:${server.address().port}/`);
      return (await said).text();
    } finally {
      await browser.close();
      server.close();
    }
  }
  const WITHOUT_BLOBS = { "content-security-policy": "default-src 'self' 'wasm-unsafe-eval'" };

  test("webpack 5", async () => {
    shell("npx webpack --output-path webpack", folder, { env });
    writeFileSync(join(folder, "webpack/index.html"), '<script src="main.js"></script>');
    expect(await runInChromium("webpack", WITHOUT_BLOBS)).toBe(WANT);
  });

  test("Vite 6", async () => {
    shell("npx vite build --outDir vite", folder, { env });
    expect(await runInChromium("vite", WITHOUT_BLOBS)).toBe(WANT);
  });

  test("esbuild for a browser, which leaves the workers' files behind", async () => {
    shell("npx esbuild src/index.js --bundle --format=esm --outfile=esbuild/src/index.js", folder, { env });
    cpSync(join(folder, "index.html"), join(folder, "esbuild/index.html"));
    expect(await runInChromium("esbuild")).toBe(WANT);
  });

  test.each(["cjs", "esm"])(
    "esbuild for Node as %s, away from node_modules and beside a stranger's worker.js",
    (format) => {
      const [site, name] = [join(scratch, format), format === "esm" ? "app.mjs" : "app.cjs"];
      shell(
        `npx esbuild src/index.js --bundle --platform=node --format=${format} --outfile='${site}/${name}'`,
        folder,
        { env },
      );
      writeFileSync(join(site, "worker.js"), 'console.log("not ours");');
      expect(shell(`node ${name}`, site, { env })).toBe(`${WANT}\n`);
    },
  );
});
