import { InputError, type Instance } from "@efx-orient/model";
import { type Decimal, InstanceBuilder, listed, locate, quote } from "@efx-orient/model/internal";
import type { Reading } from "../options.js";
import { requireOneOrTwo } from "../text/names.js";
import { type Meaning, Signs } from "../text/sign.js";
import { findHeader, type Headed, type Recogniser } from "./header.js";
import { type ListLayout, recogniseList } from "./list-layout.js";
import { type MatrixLayout, recogniseMatrix, recogniseVagueMatrix } from "./matrix-layout.js";
import { type Mark, Numbers } from "./numbers.js";
import { RowShape } from "./row-shape.js";
import { placeIn, type Rows, type Table } from "./rows.js";

type Layout = ListLayout | MatrixLayout;

const EXPECTATION =
  "Start with the header chore,a,b,cost_a,cost_b, or name your own with --columns a=HEADING,b=HEADING,cost=HEADING. For a column of costs under each agent's name, use --layout matrix.";

/** An instance from whichever of the tables has a header. O(bytes). */
export function readTable(tables: readonly Table[], reading: Reading): Instance {
  const recognisers: Recogniser<Layout>[] = [];
  const namesListColumns = Object.keys(reading.columns ?? {}).some((role) => role !== "chore");
  if (reading.layout !== "matrix") recognisers.push((headings) => recogniseList(headings, reading));
  if (reading.layout !== "list" && !namesListColumns) {
    recognisers.push(
      (headings) => recogniseMatrix(headings, reading),
      (headings) => recogniseVagueMatrix(headings, reading),
    );
  }
  const wanted = Object.values(reading.columns ?? {});
  const expectation =
    wanted.length > 0
      ? `No row has all of ${listed(wanted, quote)} from --columns, together with two agents and their costs. Check the spelling.`
      : EXPECTATION;

  const attempt = (mark?: Mark) => {
    const own = { ...reading, notices: [] };
    const headed = findHeader(tables, recognisers, expectation, own);
    const reader = new TableReader(headed, new Numbers(mark), own);
    try {
      const instance = reader.read();
      if (reader.numbers.needsCommas(headed.table.delimiter, reading.notices)) return undefined;
      for (const notice of own.notices) reading.notices.push(notice);
      return instance;
    } catch (error) {
      throw locate(error, { sheet: headed.table.sheet });
    }
  };
  return attempt(reading.decimal) ?? (attempt("comma") as Instance);
}

class TableReader {
  private readonly rows: Rows;
  private readonly builder: InstanceBuilder;
  private readonly signs: Signs;
  /** The cell being read, so that any error can name it. */
  private column = -1;

  constructor(
    private readonly headed: Headed<Layout>,
    readonly numbers: Numbers,
    private readonly reading: Reading,
  ) {
    this.rows = headed.rows;
    this.builder = new InstanceBuilder(headed.rows.expected);
    this.signs = new Signs(reading);
  }

  read(): Instance {
    const { rows, headings, layout } = this.headed;
    const shape = new RowShape(this.headed);
    try {
      const { agents, chores } = this.builder;
      if (layout.kind === "matrix") this.declareAgents(layout);
      else
        rows.expectNames?.([
          [layout.ends[0], agents],
          [layout.ends[1], agents],
          [layout.chore, chores],
        ]);
      while (rows.next()) {
        shape.check();
        if (layout.kind === "list") this.readListRow(layout);
        else this.readMatrixRow(layout);
      }
    } catch (error) {
      if (error instanceof InputError && error.place.line) throw error;
      throw locate(error, placeIn(rows, headings, this.column));
    }
    const passedOver = layout.kind === "list" ? layout.passedOver : [];
    if (passedOver.length > 0)
      this.reading.notices.push(
        `Did not read ${listed(passedOver, (column) => quote(headings[column]))}. To take costs from there, use --columns.`,
      );
    for (const notice of shape.notices()) this.reading.notices.push(notice);
    return this.builder.build();
  }

  private readListRow({ chore, ends, costs, meaning, thirds }: ListLayout): void {
    const { rows, builder } = this;
    for (let at = 0; at < thirds.length; at++) {
      this.column = thirds[at];
      if (!rows.isBlank(thirds[at]))
        throw new InputError(
          "this is for a third agent, but a chore belongs to at most two. Split the chore, or clear the cell.",
        );
    }
    this.column = ends[0];
    if (rows.isBlank(ends[0])) throw new InputError("the first agent is missing. Name who can do this chore.");
    const a = rows.intern(ends[0], builder.agents);
    this.column = ends[1];
    const b = rows.isBlank(ends[1]) ? a : rows.intern(ends[1], builder.agents);
    const costA = this.cost(costs[0], meaning);
    const costB = a === b && rows.isBlank(costs[1]) ? costA : this.cost(costs[1], meaning);
    if (a === b && costA !== costB) {
      throw new InputError("the chore has one agent but two costs. Name the second agent, or leave this cell empty.");
    }
    builder.add(this.choreId(chore), a, b, costA, costB);
  }

  private declareAgents({ agents }: MatrixLayout): void {
    const { rows, headings } = this.headed;
    agents.forEach((column, agent) => {
      this.column = column;
      if (rows.intern(column, this.builder.agents) !== agent)
        throw new InputError("two columns have this agent's name. Merge or rename them.");
    });
    this.reading.notices.push(
      `Read as a matrix: each row is a chore, and the agents are ${listed(agents, (column) => quote(headings[column]), 6)}.`,
    );
  }

  private readMatrixRow({ chore, agents }: MatrixLayout): void {
    const { rows, headings } = this.headed;
    const id = this.choreId(chore);
    if (rows.isBlank(chore)) throw new InputError("the chore has no name. Name it, or remove the row if it is a sum.");
    const name = this.builder.chores.at(id);
    const stray = headings.findIndex((heading, column) => heading === "" && column !== chore && !rows.isBlank(column));
    const able = agents.filter((column) => !rows.isBlank(column));
    const [costA, costB = costA] = able.map((column) => this.matrixCost(column));
    this.column = stray >= 0 ? stray : (able[2] ?? chore);
    if (stray >= 0) throw new InputError("this column has a value but no agent's name above it. Name it, or clear it.");
    requireOneOrTwo(
      name,
      able.map((column) => headings[column]),
    );
    if (/^(grand )?(total|sum)s?:?$/i.test(name))
      this.reading.notices.push(`The row ${quote(name)} was read as a chore. Remove it if it is a sum.`);
    const [a, b = a] = able.map((column) => agents.indexOf(column));
    this.builder.add(id, a, b, costA, costB);
  }

  private matrixCost(column: number): Decimal {
    try {
      return this.cost(column, "either");
    } catch (error) {
      if (!(error instanceof InputError) || !error.problem.includes("not a number")) throw error;
      throw new InputError(
        `${error.problem} The table was taken for a matrix with a column for each agent. If it is not one: ${EXPECTATION.split(" For ")[0]}`,
      );
    }
  }

  private choreId(column: number): number {
    const { rows, builder } = this;
    this.column = column;
    return column < 0 || rows.isBlank(column)
      ? builder.chores.intern(String(builder.choreCount + 1))
      : rows.intern(column, builder.chores);
  }

  private cost(column: number, meaning: Meaning): Decimal {
    const { rows } = this;
    this.column = column;
    return this.signs.toCost(
      rows.plainNumber(column) ?? this.numbers.read(rows.text(column), rows.line, column),
      meaning,
    );
  }
}
