import { InputError } from "@efx-orient/model";
import { isOurs, OURS, type Part, partsOf } from "../cells/plug-ins.js";
import type { Processes } from "../cells/processes.js";
import type { Selection } from "./selection.js";

/** A part that competes. */
export interface Entrant {
  readonly part: Part;
  /** As the user named it: a name of ours, a path or a command. */
  readonly spec: string;
  /** What the reports call it. No two have the same. */
  readonly name: string;
  readonly version?: string;
}

/** A plug-in that stalled or ended its process while it was loading. */
export class PlugInCrash extends Error {}

const LOADING_SECONDS = 60;
/** The reports have these names for contenders that are no plug-in. */
const RESERVED = ["orient", "cnf", "textbook", "default", "highs"];

/** Asks each part for its name. A user's module is never loaded in this process, whose exit status it could choose. */
export async function entrantsOf(processes: Processes, selection: Selection): Promise<Entrant[]> {
  const entrants: Entrant[] = [];
  try {
    for (const { part, spec } of partsOf({ ...selection, solvers: selection.solvers ?? OURS.solver })) {
      const job = { task: "describe", part, spec, goods: selection.goods } as const;
      const { messages, failure } = await processes.run(job, { silence: LOADING_SECONDS }, "describing");
      const { name, version, problem } = messages.at(-1)?.description ?? {};
      if (problem) throw new InputError(problem);
      if (failure && !processes.isInterrupted)
        throw new PlugInCrash(`the plug-in ${spec} did not finish loading: ${failure.note ?? failure.status}.`);
      entrants.push({ part, spec, name: name?.trim() || spec, version });
    }
  } finally {
    processes.close();
  }
  return entrants.map((entrant) => {
    const { part, spec, name } = entrant;
    const hasTwin = entrants.some((other) => other !== entrant && other.part === part && other.name === name);
    const isClear = isOurs(part, spec) || !(hasTwin || isOurs(part, name) || RESERVED.includes(name));
    return isClear ? entrant : { ...entrant, name: `${name} (${spec})` };
  });
}
