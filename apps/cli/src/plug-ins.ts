import { existsSync, realpathSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { PlugInLoader } from "efx-orient/internal";

/** The path of each module that was loaded, by its URL. */
const loaded = new Map<string, string>();

export const plugIns = new PlugInLoader((path) => {
  if (!existsSync(path)) return undefined;
  const url = pathToFileURL(realpathSync(path)).href;
  loaded.set(url, path);
  return import(url);
});

/** The user's module that an error came through, if any. */
export function plugInBehind({ stack = "" }: Error): string | undefined {
  return Array.from(loaded).find(([url]) => stack.includes(url))?.[1];
}
