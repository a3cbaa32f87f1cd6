import { InputError, type Instance } from "@efx-orient/model";
import { type Decimal, InstanceBuilder, type NameTable, OwnerTable, parseDecimal } from "@efx-orient/model/internal";
import { FILE_LIMITS } from "../limits.js";
import type { Reading } from "../options.js";
import { JsonScanner, Unusual } from "./scanner.js";

// Our own JSON, with a chore's fields in the order in which we write them, is read straight from its bytes. For anything
// else, and for any error whose place the general parser can name, these functions give `undefined`.

/** A chore as we write it takes at least this many. */
const BYTES_PER_CHORE = 64;

function attempt<T>(bytes: Uint8Array, read: (scanner: JsonScanner) => T): T | undefined {
  try {
    const scanner = new JsonScanner(bytes);
    const value = read(scanner);
    scanner.finish();
    return value;
  } catch (error) {
    if (error instanceof Unusual || (error instanceof InputError && bytes.length <= FILE_LIMITS.json)) return undefined;
    throw error;
  }
}

/** O(bytes). */
export function instanceAsWritten(
  bytes: Uint8Array,
  reading: Pick<Reading, "id" | "goods" | "statesGoods">,
): Instance | undefined {
  return attempt(bytes, (scanner) => {
    const builder = new InstanceBuilder(Math.ceil(bytes.length / BYTES_PER_CHORE));
    let [hasVersion, declared] = [false, -1];
    let id: string | undefined;
    let amounts: "costs" | "values" | undefined;
    scanner.openObject();
    do {
      if (!hasVersion && scanner.takeKey("version") && requireOne(scanner)) hasVersion = true;
      else if (id === undefined && scanner.takeKey("id")) id = scanner.scalar();
      else if (amounts) throw new Unusual();
      else if (declared < 0 && scanner.takeKey("agents")) declared = declareAgents(scanner, builder);
      else {
        amounts = scanner.takeKey("chores") ? "costs" : "values";
        if (amounts === "values" && !(reading.goods && scanner.takeKey("goods"))) throw new Unusual();
        for (let more = scanner.openList(); more; more = scanner.moreItems()) addChore(scanner, builder, amounts);
      }
    } while (scanner.moreFields());
    if (!amounts || (declared > 0 && builder.agents.length > declared)) throw new Unusual();
    reading.id = id;
    reading.statesGoods = amounts === "values";
    return builder.build();
  });
}

function requireOne(scanner: JsonScanner): true {
  if (scanner.number() === 1) return true;
  throw new Unusual();
}

function declareAgents(scanner: JsonScanner, { agents }: InstanceBuilder): number {
  let declared = 0;
  for (let more = scanner.openList(); more; more = scanner.moreItems()) {
    if (scanner.intern(agents) !== declared++) throw new Unusual();
  }
  return declared;
}

function addChore(scanner: JsonScanner, builder: InstanceBuilder, amounts: string): void {
  const agents: number[] = [];
  const costs: Decimal[] = [];
  scanner.openObject();
  const hasId = scanner.takeKey("id");
  const chore = hasId ? scanner.intern(builder.chores) : builder.chores.intern(String(builder.choreCount + 1));
  if (hasId) scanner.field("agents");
  else if (!scanner.takeKey("agents")) throw new Unusual();
  for (let more = scanner.openList(); more; more = scanner.moreItems()) agents.push(scanner.intern(builder.agents));
  scanner.field(amounts);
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
    scanner.field("version", true);
    requireOne(scanner);
    const owners = new OwnerTable(instance);
    const fields = new Map<string, unknown>([["version", 1]]);
    while (scanner.moreFields()) {
      const key = scanner.key();
      if (fields.has(key) || key === "slots" || key === "away") throw new Unusual();
      const isNames = key === "setAside" || key === "idle" || key === "moved" || key === "warnings";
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
