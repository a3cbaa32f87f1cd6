import { counted, listed, plainName, quote, select } from "@efx-orient/model/internal";
import type { Context } from "../../question/answer.js";
import type { Question } from "../../question/question.js";
import { searchBriefly } from "./find.js";

const MOST_ENDS = 100_000;
const MOST_OUTSIDERS = 3;

/**
 * After a "none": names the agents who can do only a few of a household's chores, if the others have a fair division
 * without them. Everyone envies so light a bundle, and the usual cause is a misspelt name.
 */
export async function blameOutsiders(question: Question, context: Context): Promise<string | undefined> {
  const { graph, instance } = question;
  if (graph.agentAt.length + graph.agentCount > MOST_ENDS) return undefined;
  const incident = graph.endsByAgent();
  const countOf = (agent: number) => incident.starts[agent + 1] - incident.starts[agent];
  const most = select(graph.agentCount).reduce((count, agent) => Math.max(count, countOf(agent)), 0);
  const outsiders = select(graph.agentCount, (agent) => 2 * countOf(agent) < most);
  if (outsiders.length === 0 || outsiders.length > MOST_OUTSIDERS) return undefined;
  // A hub has at least as many chores as there are agents.
  if (most < graph.agentCount - outsiders.length) return undefined;

  const household = question.without(outsiders);
  const { agentCount } = household.graph;
  const found = agentCount >= 2 && household.hubs.length === agentCount && (await searchBriefly(household, context));
  if (!found || !household.accepts(found.owners)) return undefined;

  const nameOf = (agent: number) => plainName(instance.agents.at(agent));
  const describe = (agent: number) => {
    const chores = listed(incident.of(agent), (end) => quote(instance.chores.at(graph.choreOf(end))), 4);
    return `${nameOf(agent)} can do ${chores ? `only ${chores}` : "none"}`;
  };
  const names = listed(outsiders, nameOf);
  return `The cause is ${names}. Of the ${counted(graph.choreCount, "chore")}, ${listed(outsiders, describe)}, so the others envy a load that light. Without ${names} there is a fair division. If a name is misspelt, correct it.`;
}
