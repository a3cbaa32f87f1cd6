import { checkPlan, type Fairness, hypergraphOf, type Orientation, orientationFromOwners } from "@efx-orient/model";

/** Whether three agents could each pass a chore on, so that none loses, one gains and the checker still passes the plan. */
export function hasWastefulCycle({ instance, owners }: Orientation, fairness: Fairness): boolean {
  const graph = hypergraphOf(instance);
  const { values } = instance.costs;
  /** What the holder of one chore gains by taking the other instead. It is NaN where it cannot. */
  const gain = (own: number, other: number) =>
    values[graph.endAt(own, owners[own])] - values[graph.endAt(other, owners[own])];
  const chores = Array.from(owners.keys());
  const welcome = chores.map((own) => chores.filter((other) => owners[other] !== owners[own] && gain(own, other) >= 0));
  const isFairAfter = (first: number, second: number, third: number) => {
    const passed = owners.with(second, owners[first]).with(third, owners[second]).with(first, owners[third]);
    return checkPlan(orientationFromOwners(instance, passed), { fairness }).fair;
  };
  return chores.some((first) =>
    welcome[first].some(
      (second) =>
        gain(first, second) > 0 &&
        welcome[second].some(
          (third) => owners[third] !== owners[first] && gain(third, first) >= 0 && isFairAfter(first, second, third),
        ),
    ),
  );
}
