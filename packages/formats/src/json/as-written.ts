import { InputError, type Instance } from "@efx-orient/model";
import { type Decimal, InstanceBuilder, type NameTable, OwnerTable, parseDecimal } from "@efx-orient/model/internal";
import { FILE_LIMITS } from "../limits.js";
import { JsonScanner, Unusual } from "./scanner.js";

// Our own JSON, with its fields in the order in which we write them, is read straight from its bytes. For anything
// else, and for any error whose place the general parser can name, these functions give `undefined`.

/** A chore as we write it takes at least this many. */
const BYTES_PER_CHORE = 64;

function attempt<T>(bytes: Uint8Array, read: (scanner: JsonScanner) => T): T | undefined {
  try {
    const scanner = new JsonScanner(bytes);
    scanner.field("version", true);
    if (scanner.value() !== 1) return undefined;
    const value = read(scanner);
    scanner.finish();
    return value;
  } catch (error) {
    if (error instanceof Unusual || (error instanceof InputError && bytes.length <= FILE_LIMITS.json)) return undefined;
    throw error;
  }
}

/** O(bytes). */
export function instanceAsWritten(bytes: Uint8Array): Instance | undefined {
  return attempt(bytes, (scanner) => {
    scanner.field("agents");
    const builder = new InstanceBuilder(Math.ceil(bytes.length / BYTES_PER_CHORE));
    let declared = 0;
    for (let more = scanner.openList(); more; more = scanner.moreItems()) {
      if (scanner.intern(builder.agents) !== declared++) throw new Unusual();
    }
    scanner.field("chores");
    for (let more = scanner.openList(); more; more = scanner.moreItems()) addChore(scanner, builder);
    scanner.closeObject();
    if (builder.agents.length > declared) throw new Unusual();
    return builder.build();
  });
}

function addChore(scanner: JsonScanner, builder: InstanceBuilder): void {
  const agents: number[] = [];
  const costs: Decimal[] = [];
  scanner.field("id", true);
  const chore = scanner.intern(builder.chores);
  scanner.field("agents");
  for (let more = scanner.openList(); more; more = scanner.moreItems()) agents.push(scanner.intern(builder.agents));
  scanner.field("costs");
  for (let more = scanner.openList(); more; more = scanner.moreItems()) {
    const cost = scanner.number();
    costs.push(typeof cost === "number" ? cost : parseDecimal(cost));
  }
  scanner.closeObject();
  if (agents.length === 0 || agents.length !== costs.length) throw new Unusual();
  builder.addEnds(chore, agents, costs);
}

/** O(bytes). */
export function resultAsWritten(
  instance: Instance,
  bytes: Uint8Array,
): { owners: OwnerTable; fairness: string; comparison: unknown } | undefined {
  return attempt(bytes, (scanner) => {
    const owners = new OwnerTable(instance);
    const fields = new Map<string, unknown>([["version", 1]]);
    while (scanner.moreFields()) {
      const key = scanner.key();
      if (fields.has(key) || key === "slots" || key === "away") throw new Unusual();
      const isNames = key === "setAside" || key === "idle" || key === "moved";
      fields.set(key, key === "assignment" || isNames ? undefined : scanner.value());
      if (key === "assignment") readAssignment(scanner, owners, instance.chores as NameTable);
      for (let more = isNames && scanner.openList(); more; more = scanner.moreItems()) {
        scanner.string();
        if (key === "setAside") owners.assign(scanner.text(), undefined);
      }
    }
    const fairness = fields.get("fairness");
    if (!fields.has("assignment") || typeof fairness !== "string") throw new Unusual();
    return { owners, fairness, comparison: fields.get("comparison") };
  });
}

/** The chores come in the instance's order, so each is compared with the next, and need not be looked up. */
function readAssignment(scanner: JsonScanner, owners: OwnerTable, chores: NameTable): void {
  let chore = -1;
  for (let more = scanner.openList(); more; more = scanner.moreItems()) {
    scanner.field("chore", true);
    scanner.string();
    const isNext =
      scanner.isPlain && ++chore < chores.length && chores.equals(chore, scanner.view, scanner.start, scanner.end);
    const id = isNext ? undefined : scanner.text();
    if (id !== undefined) chore = chores.indexOf(id);
    scanner.field("agent");
    scanner.string();
    if (!(chore >= 0 && scanner.isPlain && owners.tryAssign(chore, scanner.view, scanner.start, scanner.end))) {
      owners.assign(id ?? chores.at(chore), scanner.text());
    }
    scanner.closeObject();
  }
}
