import { readInstance } from "@efx-orient/formats";
import { fc, forAll } from "@efx-orient/testing";
import { expect, test } from "vitest";
import { choresOf, read } from "./plain";

const HEADER = "chore,a,b,cost_a,cost_b\r\n";
/** A large file is read through a window of this many bytes. */
const WINDOW = 1 << 18;
const FILLER_ROWS = 512;

/** Files in which the first window ends at each byte of `tail` in turn. */
function* splitsOf(tail) {
  for (let inside = 0; inside <= tail.length; inside++) {
    const row = (at, length) => `${`c${at}`.padEnd(length - 10, "x")},A,B,1,2\r\n`;
    const rows = Array.from({ length: FILLER_ROWS - 1 }, (_, at) => row(at, 512)).join("");
    const last = row(FILLER_ROWS, WINDOW - inside - HEADER.length - rows.length);
    yield Buffer.concat([Buffer.from(HEADER + rows + last), tail]);
  }
}

test("a window may end inside a quoted cell, a line ending or a character", async () => {
  const tail = Buffer.from('"a ""b"",\r\nc",Zoë, "€" ,1,2\r\n\r\n😀,A,B,30,4\rlast,A,,5,');
  for (const file of splitsOf(tail)) {
    const { instance, notices } = await readInstance(file);
    const { chores, agents, costs } = instance;
    expect([[...chores].slice(FILLER_ROWS), [...agents], [...costs.values.slice(-6)], notices]).toEqual([
      ['a "b",\nc', "😀", "last"],
      ["A", "B", "Zoë", "€"],
      [1, 2, 30, 4, 5, 5],
      [],
    ]);
  }
});

test.each([
  ['"x\r\ny",A,B,1,2\r\nz,A,B,1,-2\r\n', 516, /is negative/],
  ['x,A,B,1,2\r\n"y,A,B,1,2\r\n', 515, /never closes/],
  ['x,A,B,1,2\r\n"y" z,A,B,1,2\r\n', 515, /follows a closing quote/],
  ["x,A,B,1,2\r\nx,A,B,1,2\r\n", 515, /"x" is repeated/],
])("an error has the same line wherever a window ends: %j", async (tail, line, message) => {
  for (const file of splitsOf(Buffer.from(tail))) {
    await expect(read(file, { layout: "list" })).rejects.toThrow(new RegExp(`line ${line}\\b.*${message.source}`, "s"));
  }
});

test("a character that is cut short is noticed wherever a window ends", async () => {
  for (const file of splitsOf(Buffer.from("caf\xe9,A,B,1,2\r\n", "latin1")))
    expect((await read(file)).at(-1)).toBe("café A:1 B:2");
});

// A space at the end of a cell sends its row down the general path. One at the start does not.
test("plain rows give the chores and the errors that padded rows give", async () => {
  const agent = fc.constantFrom("a1", "a2", "a3", "a40", "a040", "b1", "Bo");
  const cost = fc.constantFrom("0", "0", "1", "1", "7", "007", "65535", "65536", "2.5", "1234567890123456789");
  const row = fc.tuple(fc.nat(400), agent, agent, cost, cost);
  const outcome = (rows, delimiter) =>
    read(HEADER + rows.map((cells) => `c${cells.join(delimiter)}\n`).join("")).catch((error) => error.message);
  const kinds = new Set();
  await forAll(fc.array(row, { minLength: 1, maxLength: 12 }), 300, async (rows) => {
    const plain = await outcome(rows, ",");
    expect(plain).toEqual(await outcome(rows, " ,"));
    kinds.add(typeof plain);
  });
  expect(kinds.size).toBe(2);
});

test.each([";", "\t"])("decimals in plain rows are read, doubted and refused as in padded rows (%j)", async (mark) => {
  const digits = (maxLength) => fc.string({ unit: fc.constantFrom(..."0179"), minLength: 1, maxLength });
  const fraction = fc.oneof(fc.constant("125"), digits(2), digits(16));
  const cost = fc.tuple(fc.constantFrom("0", "1", "07", "12", "9999"), fc.nat(5), fraction);
  const outcome = (rows, delimiter) =>
    readInstance(HEADER.replaceAll(",", mark) + rows.map((cells) => `${cells.join(delimiter)}\n`).join("")).then(
      ({ instance, notices }) => [choresOf(instance), notices],
      (error) => error.message,
    );
  const kinds = new Set();
  await forAll(
    fc.tuple(fc.constantFrom(".,", ",."), fc.array(cost, { minLength: 3, maxLength: 6 })),
    400,
    async ([marks, costs]) => {
      const rows = costs.map(([whole, draw, fraction], at) => [
        `c${at}`,
        "A",
        "B",
        1,
        whole + marks[+!draw] + fraction,
      ]);
      const plain = await outcome(rows, mark);
      expect(plain).toEqual(await outcome(rows, ` ${mark}`));
      kinds.add(typeof plain);
    },
  );
  expect(kinds.size).toBe(2);
});

// Marks are found in stretches of 16 kB, and rows come in blocks of 64. Each file spans many of both, and a window.
test.each([
  ["chore,a,b,cost_a,cost_b", (at, a, b) => [`job ${at}x`, a, b, at % 3, a === b ? at % 3 : 2]],
  ["a,b,cost", (at, a, b) => [a, b, at % 3]],
  ["a,b", (_, a, b) => [a, b]],
])("odd cells among plain rows are read as in padded rows, wherever they fall: %s", async (header, cellsOf) => {
  const odd = [
    '"Okafor, Ada"',
    '"Bo"',
    '"a ""b"""',
    '"x\ny"',
    "Zoe\u0308",
    "Zoë",
    " Cy",
    "Cy\u00a0",
    "'=1",
    "😀",
    "a\tb",
  ];
  const places = fc.array(fc.tuple(fc.integer({ min: -3, max: 3 }), fc.constantFrom(...odd)), { minLength: 40 });
  await forAll(fc.tuple(places, fc.nat(40), fc.constantFrom("\n", "\r\n")), 4, async ([choices, shift, ending]) => {
    const rows = [];
    for (let size = 0, at = 0; size < WINDOW + 20_000; at++) {
      const [step, cell] = choices[at % choices.length];
      const isNearBorder = (size + 200) % (1 << 14) < 400 || (at + step) % 64 === 0;
      const a = at === 0 ? "A".repeat(shift + 1) : `Person number ${(at * 7) % 900}a`;
      rows.push(cellsOf(at, a, isNearBorder && step % 2 === 0 ? cell : `Person number ${(at * 11) % 901}a`));
      size += Buffer.byteLength(rows[at].join(",") + ending);
    }
    const outcome = async (delimiter) => {
      const text = header + ending + rows.map((cells) => cells.join(delimiter) + ending).join("");
      const { instance, notices } = await readInstance(Buffer.from(text), { layout: "list" });
      return JSON.stringify([choresOf(instance), notices]);
    };
    expect(await outcome(",")).toBe(await outcome(" ,"));
  });
});
