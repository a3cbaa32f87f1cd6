import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { PUBLISHED, posixTest, ROOT, read, shell } from "./workspace";

// What users can rely on. A difference is a promise made or broken: review it, then accept it with `vitest run -u`.

/** The top-level statements of a declaration file, without comments. */
const statementsOf = (file) =>
  read(file)
    .replace(/^ *\/\*\*[\s\S]*?\*\/\n/gm, "")
    .trim()
    .split(/\n(?=[a-z])/);

/** The declaration file that an import leads to, in the same package or in another of ours. */
function fileAt(specifier, importer) {
  if (specifier.startsWith(".")) return join(dirname(importer), specifier.replace(/\.js$/, ".d.ts"));
  const { folder, manifest } = PUBLISHED.find(({ manifest }) => `${specifier}/`.startsWith(`${manifest.name}/`));
  return join(folder, manifest.exports[`.${specifier.slice(manifest.name.length)}`].types);
}

function reExportIn(statement) {
  const [, names, from] = /^export (?:type )?\{(.*)\} from "(.*)"/s.exec(statement) ?? [];
  return from && { names: names.replaceAll("type ", "").match(/\w+/g), from };
}

/** The declarations of some names that a file exports, wherever they stand, with the unexported types that they use. */
function declarationsOf(names, file) {
  const statements = statementsOf(file);
  const own = names.flatMap((name) => {
    const reExport = statements.map(reExportIn).find((each) => each?.names.includes(name));
    if (reExport) return declarationsOf([name], fileAt(reExport.from, file));
    const declarations = statements.filter((each) => new RegExp(`^export (declare )?\\w+ ${name}\\b`).test(each));
    if (declarations.length === 0) throw new Error(`${file} does not declare ${name}.`);
    return declarations;
  });
  const isHelper = (each) => /^(declare|interface|type) /.test(each);
  const isUsed = (each) => own.join().includes(/(\w+)(:| [{=])/.exec(each)[1]);
  return [...own, ...statements.filter(isHelper).filter(isUsed)];
}

/** Sorted, so that moving a declaration changes nothing. */
function surfaceOf(entry) {
  const declarations = statementsOf(entry).flatMap((statement) => {
    const reExport = reExportIn(statement);
    if (reExport) return declarationsOf(reExport.names, fileAt(reExport.from, entry));
    return statement.startsWith("export") ? [statement] : [];
  });
  return [...new Set(declarations)].sort();
}

test.each(PUBLISHED.filter(({ manifest }) => manifest.exports))(
  "the exports of $name are unchanged",
  ({ name, folder, manifest }) => {
    const entries = Object.entries(manifest.exports).filter(([path]) => !path.startsWith("./internal"));
    const text = entries
      .flatMap(([path, { types }]) => [`// ${path}`, ...(types ? surfaceOf(join(folder, types)) : [])])
      .join("\n");
    return expect(`${text}\n`).toMatchFileSnapshot(`surface/${name}.txt`);
  },
);

posixTest("the commands and flags of efx are unchanged", () => {
  const help = (command) => shell(`node apps/cli/bin/efx.cjs ${command} --help`, ROOT);
  const commands = Array.from(
    help("")
      .split("Commands:")[1]
      .matchAll(/^ {2}(\w+) \[options\] (<\w+>( <\w+>)?)/gm),
  );
  const lines = commands.map(
    ([, command, operands]) =>
      `${command} ${operands} ${help(command)
        .match(/(?<=^ {2})--[\w-]+/gm)
        .join(" ")}\n`,
  );
  return expect(lines.join("")).toMatchFileSnapshot("surface/cli.txt");
});
