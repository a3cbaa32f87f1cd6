import { arrange, type Picture, pictureOf, viewChores } from "@efx-orient/formats/internal";
import { hypergraphOf } from "@efx-orient/model";
import { type PaperStep, type Walkthrough, walkthrough } from "efx-orient/internal/walkthrough";
import { GALLERY } from "../../gallery";
import { type Chores, isForTeam, type Sheet, sheetOf } from "../../state";
import { read, type Told } from "../sheet/reading";
import { load } from "../sheet/sheet";

export interface PicturedStep extends PaperStep {
  readonly picture?: Picture;
}

const MOST_CHORES = 60;
const EXAMPLE = "A street";
const FOR_A_TEAM = "A household is solved by a search over moves and swaps";
const TOO_MUCH = `The paper's algorithm is for up to two owners a chore, and is shown for 1 to ${MOST_CHORES} chores`;

/** The steps of `efx steps`, each with a picture. */
export async function steps(sheet: Sheet): Promise<Told & { steps: PicturedStep[] }> {
  const { loaded: own, question, remarks, warnings } = await read(sheet);
  const { choreCount, agentCount } = own.instance;
  const fits =
    choreCount > 0 &&
    choreCount <= MOST_CHORES &&
    agentCount >= 2 &&
    hypergraphOf(own.instance).pairs &&
    !isForTeam(sheet);
  const { instance, give } = fits ? own : await load(sheetOf(EXAMPLE, GALLERY.get(EXAMPLE) as Chores));
  const walked = await walkthrough(instance, give);
  const subdivided = await arrange(walked.agentNames, subdividedChores(walked));
  const first = await arrange(Array.from(instance.agents), pinnedChores(walked));
  const last = walked.result && (await pictureOf(instance, walked.result, 1000));
  const pictured = walked.steps.map((step, at) => ({
    ...step,
    text:
      at === 0 && !fits
        ? `${isForTeam(sheet) ? FOR_A_TEAM : TOO_MUCH}, so these steps use the example "${EXAMPLE}". ${step.text}`
        : step.text,
    picture: step.badges ? subdivided : at === 0 ? first : last,
  }));
  const isSame = fits && sheet.fairness === "efx0" && sheet.goal === "any";
  const departure = isSame
    ? ""
    : ` These steps decide something else: whether ${fits ? "it" : "an example"} has an EFX0 orientation.`;
  return { steps: pictured, question: question + departure, remarks, warnings };
}

/** A chore with a fixed owner is a self-loop. */
function pinnedChores({ instance, pinned }: Walkthrough): Parameters<typeof arrange>[1] {
  return Array.from(viewChores(instance), ({ id }, chore) => {
    const ends = Array.from(pinned.ends.subarray(2 * chore, 2 * chore + 2));
    return { id, ends, costs: ends.map((agent) => instance.costs.text(hypergraphOf(instance).endAt(chore, agent))) };
  });
}

function subdividedChores({ instance, pinned, subdivision }: Walkthrough): Parameters<typeof arrange>[1] {
  const { graph, subdivided } = subdivision;
  const originals = Array.from(viewChores(instance));
  return Array.from({ length: graph.choreCount }, (_, chore) => {
    const origin = chore < instance.choreCount ? chore : subdivided[chore - instance.choreCount];
    const costAt = (end: number) => {
      if (!graph.costly[end]) return "0";
      const side = chore === origin ? end & 1 : pinned.costly[2 * origin + 1];
      return instance.costs.text(hypergraphOf(instance).endAt(origin, pinned.ends[2 * origin + side]));
    };
    return {
      id: originals[origin].id,
      ends: [graph.ends[2 * chore], graph.ends[2 * chore + 1]],
      costs: [costAt(2 * chore), costAt(2 * chore + 1)],
    };
  });
}
