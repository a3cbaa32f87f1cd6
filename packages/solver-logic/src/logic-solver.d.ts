// The part of logic-solver that the adapter uses. The package has no types of its own.
declare module "logic-solver" {
  interface Solution {
    evaluate(term: number): boolean;
  }
  interface Solver {
    getVarNum(name: string): number;
    require(formula: unknown): void;
    solve(): Solution | null;
  }
  const Logic: {
    Solver: new () => Solver;
    or(terms: number[]): unknown;
    disablingAssertions<T>(run: () => T): T;
  };
  export default Logic;
}
