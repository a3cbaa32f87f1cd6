import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { ROOT, shell } from "./workspace";

/** A user's shell: no pnpm on the path, and none of its settings. */
export const env = {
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

export function emptyProject(folder) {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  return folder;
}

/** A new project, with packages installed by the documented command. */
export function projectWith(folder, packages) {
  shell(`npx -y pnpm@10 install:into '${emptyProject(folder)}' ${packages}`, ROOT, { env });
  return folder;
}
