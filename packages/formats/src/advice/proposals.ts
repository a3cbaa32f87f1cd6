import type { InputError } from "@efx-orient/model";
import { isForm, isQuestionnaire } from "../layouts/agent-rows.js";
import { isAdjacencyList } from "../layouts/doubts.js";
import { looksLikeProperty } from "../layouts/grid-columns.js";
import type { ReadOptions } from "../options.js";
import type { Source } from "../source.js";
import { firstHead, type Head } from "../table/header.js";
import { CHORE_KEYS, keyOf, PLAIN_CHORE_KEYS, ROTA_KEYS } from "../table/headings.js";
import { proposes } from "../table/vocabulary.js";
import { isLiking, looksNumeric, worthAsGood, worthOf } from "../text/words.js";

// What each layout would make of a table that could not be read, from the shape of its columns. `advise` tries them.

const EXAMPLE_NAMES = ["Ada", "Bo"];
const MOST_WORDS = 12;
const MOST_COLUMNS_TO_PAIR = 6;

interface Column {
  /** Its heading or, without a header, its position. */
  readonly name: string;
  readonly key: string;
  readonly cells: readonly string[];
  readonly isNumbers: boolean;
  /** Whether some text comes in more than one row. */
  readonly repeats: boolean;
}

/** In rounds, of which a later one is only for when none before it works. Unknown words get a meaning last. */
export function proposalsFor(error: InputError, source: Source, options: ReadOptions): ReadOptions[][] {
  // A file that fails at its first line may only have another format's extension. One that fails later is damaged.
  if (source.kind === "graph")
    return source.isByName && error.code !== "over-limit" && !isPastHeader(error)
      ? [[{ format: "csv", header: true }], [{ format: "csv" }]]
      : [];
  if (source.kind !== "table") return [];
  const head = firstHead(source.tables, options);
  if (head?.written.every(looksNumeric)) return error.code === "contradiction" ? [] : [bareReadings(head, options)];
  const rounds = tableReadings(head, error, options);
  if (!head) return rounds;
  const isLists =
    ["unknown-layout", "not-a-number"].includes(error.code) &&
    !options.format &&
    isAdjacencyList([head.written].concat(head.sample));
  if (isLists) return [[{ format: "adjlist" }]];
  return looksLikeGraph(head) ? rounds.map((round) => round.filter(({ among }) => !among)) : rounds;
}

const isPastHeader = ({ place: { line = 1 } }: InputError) => line > 2;

const isRagged = ({ written, sample }: Head) => sample.some((row) => row.filter(Boolean).length !== written.length);

/** Of a table that has only numbers. */
function bareReadings(head: Head, { layout, columns, format }: ReadOptions): ReadOptions[] {
  if (layout || columns || format) return [];
  if (isRagged(head) && head.table.delimiter === undefined) return [];
  // METIS is held to its own counts, but any rows at all would run as an adjacency list.
  if (isRagged(head))
    return isAdjacencyList([head.written].concat(head.sample))
      ? [{ format: "metis" }, { format: "adjlist" }]
      : [{ format: "metis" }];
  // With up to four columns, the rows were tried as edges.
  const isSquare = head.sample.length + 1 === head.written.length;
  if (head.written.length <= 4) return isSquare ? [{ header: false, layout: "adjacency" }] : [];
  return (["agent-rows", "matrix", "adjacency"] as const).map((each) => ({ header: false, layout: each }));
}

/** In half of the rows, the first two cells are numbers, or one of them also stands in the other column. */
function looksLikeGraph({ written, sample }: Head): boolean {
  const rows = [written].concat(sample).filter(([first]) => !/^[#%]/.test(first));
  const [firsts, seconds] = [0, 1].map((column) => new Set(rows.map((row) => row[column])));
  const isEdge = ([a, b = ""]: readonly string[]) =>
    b !== "" && (/^\d+ \d+$/.test(`${a} ${b}`) || seconds.has(a) || firsts.has(b));
  return 2 * rows.filter(isEdge).length >= rows.length;
}

function tableReadings(head: Head | undefined, error: InputError, options: ReadOptions): ReadOptions[][] {
  const isOneColumn = !head || head.table.delimiter === " ";
  // A bare list has a chore on each line, perhaps with its cost.
  const isBare = isOneColumn || (head.written.length === 2 && looksNumeric(head.written[1]));
  const among = options.among ? {} : { among: EXAMPLE_NAMES };
  const bare = isBare && error.code === "unknown-layout" ? [[among], [{ ...among, header: false }]] : [];
  return (head ? proposalsUnder(head, error, options) : []).concat(bare);
}

function proposalsUnder(head: Head, { code, diagnostic }: InputError, options: ReadOptions): ReadOptions[][] {
  const isUnknown = code === "unknown-layout";
  const values = isUnknown || code === "not-a-number" ? valuesFor(head, options) : undefined;
  const meanings: ReadOptions[] = values ? [{ values }] : [];
  // Under a heading such as "Name", the rows of a poll are more often people than chores.
  const keys = head.headings.map(keyOf);
  const isVague = keys[0] === "" || (CHORE_KEYS.includes(keys[0]) && !PLAIN_CHORE_KEYS.includes(keys[0]));
  if (values && isVague && !options.layout) meanings.unshift({ layout: "agent-rows", values });
  // A table that was understood, and has one bad cell, needs that cell mended and no other reading.
  const isMisjudged = isUnknown || code === "repeated-name" || code === "no-costs" || diagnostic.data?.isOtherColumn;
  if (!isMisjudged || options.layout || options.among || options.columns) return [meanings];
  if (code === "repeated-name") {
    // Somebody has answered twice, or a chore comes up on several days.
    if (isForm(head.headings)) return [];
    const when = keys.findIndex((key, column) => column > 0 && proposes(key, "day", "date", "time", "shift"));
    if (when > 0 && PLAIN_CHORE_KEYS.includes(keys[0]))
      return [[{ columns: { slot: head.headings[when] } }], shapesOf(head)];
  }
  // A rota may give the day first, and then which of its shifts a row is.
  const isRota = proposes(keys[0], "day", "date", "time", "shift") && ROTA_KEYS.includes(keys[1]);
  const bySlot: ReadOptions[] = isRota ? [{ columns: { chore: head.headings[1], slot: head.headings[0] } }] : [];
  const withValues: ReadOptions[][] = [
    meanings,
    values ? shapesOf(head, values).map((shape) => ({ ...shape, values })) : [],
  ];
  const cells = head.sample.flat();
  const areRatings =
    Object.keys(values ?? {}).some(worthOf) ||
    2 * cells.filter((text) => values?.[text]).length >= Math.max(cells.length, 6 * head.sample.length);
  return [bySlot].concat(areRatings ? withValues.concat([shapesOf(head)]) : [shapesOf(head)].concat(withValues));
}

function shapesOf(head: Head, values?: ReadOptions["values"]): ReadOptions[] {
  const hasHeader =
    !head.written.some(looksNumeric) ||
    head.written[0] === "" ||
    head.written.some((heading) => proposes(keyOf(heading), "chore", "label", "agent"));
  const rows = hasHeader ? head.sample : [head.written].concat(head.sample);
  const columns = head.written.flatMap((heading, at): Column[] => {
    const cells = rows.map((row) => row[at] ?? "");
    const filled = cells.filter(Boolean);
    const isNumbers =
      2 * filled.filter((text) => looksNumeric(text) || values?.[text] !== undefined).length > filled.length;
    const column = {
      name: hasHeader ? heading : String(at + 1),
      key: hasHeader ? keyOf(heading) : "?",
      cells,
      isNumbers,
      repeats: new Set(filled).size < filled.length,
    };
    return filled.length > 0 ? [column] : [];
  });
  if (isQuestionnaire(head.written)) return grids(columns);
  return hasHeader
    ? grids(columns).concat(pairs(columns), choreLists(columns))
    : pairs(columns).map((pair) => ({ ...pair, header: false }));
}

/** The words in cells where costs would be, each with a first guess at its worth. */
function valuesFor(head: Head, { values: known = {}, goods }: ReadOptions): Record<string, string> | undefined {
  const wordsIn = head.written.map((_, column) => new Set(head.values(column).filter((text) => !/\d/.test(text))));
  const isRating = (word: string) =>
    worthOf(word) !== undefined || wordsIn.filter((words) => words.has(word)).length > 1;
  const rated = wordsIn.slice(1).filter((words) => 2 * Array.from(words).filter(isRating).length >= words.size);
  const words = Array.from(new Set(rated.flatMap((each) => Array.from(each)))).filter(
    (word) => !Object.hasOwn(known, word),
  );
  const count = head.sample.flat().filter((text) => words.includes(text)).length;
  return (count > 1 || words.some(worthOf)) && words.length <= MOST_WORDS
    ? Object.fromEntries(words.map((word) => [word, (goods === true ? worthAsGood : worthOf)(word) ?? "1"]))
    : undefined;
}

const isAmount = ({ isNumbers, key }: Column) => isNumbers && !proposes(key, "counter", "frequency");
const namesPeople = ({ key, name }: Column) => proposes(key, "agent") || /\b(name|e-?mail|user)\b/i.test(name);
const namesChores = ({ key }: Column) => proposes(key, "chore", "rota", "subject");

/** `matrix` and `agent-rows`: one column of names that do not repeat, and numbers beside it. Only a vague heading leaves both open. */
function grids(columns: readonly Column[]): ReadOptions[] {
  const names = columns.filter(({ isNumbers, repeats }) => !isNumbers && !repeats);
  // The time of an answer names its row only where nothing else does.
  const label = names.find(({ name }) => !isForm([name])) ?? names.at(0);
  if (!label || columns.filter((column) => isAmount(column) && !looksLikeProperty(column.name)).length < 2) return [];
  const isFirst = label === columns[0];
  const matrix: ReadOptions = { layout: "matrix", ...(!isFirst && { columns: { chore: label.name } }) };
  const turned: ReadOptions = { layout: "agent-rows", ...(!isFirst && { columns: { agent: label.name } }) };
  const headings = columns.map(({ name }) => name);
  const hasPeople = namesPeople(label) || (isForm([label.name]) ? isQuestionnaire(headings) : isForm(headings));
  return namesChores(label) ? [matrix] : hasPeople ? [turned] : [matrix, turned];
}

/** `long` and `list`: two columns of names that repeat, and one of numbers. In a list, some name is in both. */
function pairs(columns: readonly Column[]): ReadOptions[] {
  const names = columns.filter((column) => !isAmount(column) || namesChores(column)).slice(0, MOST_COLUMNS_TO_PAIR);
  const cost = columns.findLast((column) => isAmount(column) && !names.includes(column));
  const best = (test: (column: Column) => boolean) => {
    const repeating = names.filter(({ repeats }) => repeats);
    return repeating.some(test)
      ? repeating
          .filter(test)
          .sort((x, y) => +x.isNumbers - +y.isNumbers)
          .slice(0, 1)
      : repeating;
  };
  const shares = (x: Column, y: Column) => x.cells.some((text) => text !== "" && y.cells.includes(text));
  const likes = cost && isLiking(cost.name) ? { likes: true } : {};
  const lists = names.flatMap((a, at) =>
    names
      .slice(at + 1)
      .filter((b) => shares(a, b))
      .map((b) => ({ columns: { a: a.name, b: b.name, ...(cost && { cost: cost.name }) } })),
  );
  const longs = best(namesChores).flatMap((chore) =>
    best(namesPeople)
      .filter((agent) => !shares(chore, agent))
      .map((agent) => ({ columns: { chore: chore.name, agent: agent.name, cost: cost?.name }, ...likes })),
  );
  return (lists as ReadOptions[]).concat(cost ? longs : []);
}

/** `--among`: chores with one cost each, and no people. */
function choreLists(columns: readonly Column[]): ReadOptions[] {
  const amounts = columns.filter(isAmount);
  const names = columns.filter(({ isNumbers, repeats }) => !isNumbers && !repeats);
  const chore =
    names.find(namesChores) ??
    names.find(({ key }) => CHORE_KEYS.includes(key)) ??
    names.find((column) => !namesPeople(column));
  if (
    !chore ||
    (amounts.length > 1 && !amounts.every(({ name }) => looksLikeProperty(name))) ||
    (amounts.length === 0 && !namesChores(chore))
  )
    return [];
  const among = EXAMPLE_NAMES;
  return [{ among }, { among, columns: { chore: chore.name, ...(amounts.length > 0 && { cost: amounts[0].name }) } }];
}
