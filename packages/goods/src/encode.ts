import type { Provenance } from "@efx-orient/model";
import { escapeControls } from "@efx-orient/model/internal";
import type { Model } from "@efx-orient/sat";
import { LABELS } from "./fairness.js";
import { endsOf, type Goods } from "./goods.js";
import type { GoodsOptions } from "./options.js";
import type { GoodsOrientation } from "./orientation.js";
import { Question } from "./question.js";
import { ownersIn, type ReducedGoods } from "./reduction/reduction.js";

/** A formula, with the way back from its models. */
export interface EncodedGoods extends ReducedGoods, Provenance {
  /** The orientation in a model, which has passed the checker. */
  decode(model: Model): GoodsOrientation;
  /** Lines that say which literal is which good and owner, for `writeDimacs`. They are made as they are read. */
  readonly comments: Iterable<string>;
}

/** A formula whose models spell exactly the fair orientations. */
export async function encodeGoods(
  goods: Goods,
  options: Pick<GoodsOptions, "fairness" | "give" | "reduction" | "sums"> = {},
): Promise<EncodedGoods> {
  const question = await Question.from(goods, options);
  const { formula, takes } = question.reduce();
  const { graph } = goods;
  const asJson = (name: string) => escapeControls(JSON.stringify(name));
  function* comments(): Generator<string> {
    yield `Satisfiable exactly when an ${LABELS[question.fairness]} orientation of the goods exists. Names are JSON strings.`;
    yield "Give each good to the agent whose literal is true. The other variables are auxiliary.";
    for (let good = 0; good < graph.choreCount; good++) {
      for (const end of endsOf(graph, good).filter((each) => takes[each] !== false))
        yield `${takes[end]} good ${asJson(goods.goods.at(good))} agent ${asJson(goods.agents.at(graph.agentAt[end]))}`;
    }
  }
  const decode = (model: Model) => question.checked(ownersIn(graph, takes, model));
  return { formula, takes, decode, comments: { [Symbol.iterator]: comments }, ...question.provenance };
}
