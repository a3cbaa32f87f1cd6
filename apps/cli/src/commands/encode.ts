import { definitionSmt, encoded, extensionOf } from "@efx-orient/formats/internal";
import { fixedOwners, invalid } from "@efx-orient/model/internal";
import { writeDimacs } from "@efx-orient/sat";
import { EXIT } from "../exit.js";
import type { Flags } from "../flags.js";
import { loadInput, warn } from "../input.js";
import { giftsOf } from "../options.js";
import { emit } from "../output/emit.js";
import { requireFittingName } from "../output/file-name.js";
import { sideOf } from "../sides/choose.js";
import { asksForTeam, warnOfUnusedTerms } from "../team.js";

export async function encode([file]: string[], flags: Flags): Promise<number> {
  const format = flags.to ?? ["opb", "smt2"].find((each) => each === extensionOf(flags.out)) ?? "dimacs";
  requireFittingName(flags.out, format === "dimacs" ? "DIMACS" : format);
  if (format !== "dimacs" && (flags.reduction ?? flags.sums))
    throw invalid.option(`--reduction and --sums make clauses, and ${format} has none. Leave them out.`);
  if (format === "smt2" && asksForTeam(flags))
    throw invalid.option("smt2 states the paper's definition, and not a team's. Use --to opb, or DIMACS.");
  const { instance, areGoods } = await loadInput(file, flags);
  if (!asksForTeam(flags)) warnOfUnusedTerms(instance, "Add --team for that.");
  const side = await sideOf(areGoods, flags);

  if (format === "smt2") {
    const given = fixedOwners(instance, giftsOf(instance, flags));
    await emit(encoded(definitionSmt(instance, { ...side.definition(), given })), flags.out);
  } else if (format === "opb") {
    const { program, comments } = await side.program(instance);
    await emit(encoded((await import("@efx-orient/linear/internal")).writeOpb(program, comments)), flags.out);
  } else {
    const { formula, comments, warnings } = await side.encode(instance);
    warn(warnings);
    await emit(writeDimacs(formula, { comments }), flags.out);
  }
  return EXIT.found;
}
