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

function surfaceOf(entry) {
  return statementsOf(entry).flatMap((statement) => {
    const [, names, from] = /^export (?:type )?\{(.*)\} from "(\..*)\.js"/s.exec(statement) ?? [];
    if (!from) return statement.startsWith("export") ? [statement] : [];
    const declared = statementsOf(join(dirname(entry), `${from}.d.ts`));
    const wanted = names.replaceAll("type ", "").match(/\w+/g);
    const isHelper = (each) => /^(declare|interface|type) /.test(each);
    const own = wanted.map((name) =>
      declared.find((each) => new RegExp(`^export (declare )?\\w+ ${name}\\b`).test(each)),
    );
    return [
      ...own,
      ...declared.filter((each) => isHelper(each) && own.join().includes(/(\w+)(:| [{=])/.exec(each)[1])),
    ];
  });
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
