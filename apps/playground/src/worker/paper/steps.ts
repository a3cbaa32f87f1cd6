import { arrange, type Picture, pictureOf, viewChores } from "@efx-orient/formats/internal";
import { hypergraphOf } from "@efx-orient/model";
import { type PaperStep, type Walkthrough, walkthrough } from "efx-orient/internal/walkthrough";
import { GALLERY } from "../../gallery";
import { type Chores, type Sheet, sheetOf } from "../../state";
import { read, type Told } from "../sheet/reading";
import { load } from "../sheet/sheet";

export interface PicturedStep extends PaperStep {
  readonly picture?: Picture;
}

const MOST_CHORES = 60;
const MOST_LINES = 120;
const EXAMPLE = "A street";
const STAND_IN = `The paper's algorithm is for networks of up to two owners a chore, and is shown for up to ${MOST_CHORES} chores, so these steps use the example "${EXAMPLE}". A household is solved by a search over moves and swaps instead. `;

/** The steps of `efx steps`, each with a picture. */
export async function steps(sheet: Sheet): Promise<Told & { steps: PicturedStep[] }> {
  const { loaded: own, question, remarks, warnings } = await read(sheet);
  const { choreCount, agentCount } = own.instance;
  const fits =
    choreCount > 0 && choreCount <= MOST_CHORES && agentCount >= 2 && hypergraphOf(own.instance).pairs && !sheet.people;
  const { instance, give } = fits ? own : await load(sheetOf(EXAMPLE, GALLERY.get(EXAMPLE) as Chores));
  const walked = await walkthrough(instance, give);
  const subdivided = await arrange(walked.agentNames, subdividedChores(walked));
  const first = await pictureOf(instance, undefined, 1000);
  const last = walked.result && (await pictureOf(instance, walked.result, 1000));
  const pictured = walked.steps.map((step, at) => ({
    ...step,
    text: at === 0 && !fits ? STAND_IN + step.text : step.text,
    lists: step.lists.map(({ heading, lines }) => ({
      heading,
      lines: lines.length > MOST_LINES ? lines.slice(0, MOST_LINES).concat("…") : lines,
    })),
    picture: step.badges ? subdivided : at === 0 ? first : last,
  }));
  const isSame = fits && sheet.fairness === "efx0" && sheet.goal === "any";
  const departure = isSame
    ? ""
    : ` These steps decide something else: whether ${fits ? "it" : "an example"} has an EFX0 orientation.`;
  return { steps: pictured, question: question + departure, remarks, warnings };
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
