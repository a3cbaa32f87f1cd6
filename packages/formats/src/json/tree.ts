import type { Place } from "@efx-orient/model";
import { invalid, locate, quote } from "@efx-orient/model/internal";
import { printParseErrorCode, visit } from "jsonc-parser";
import { requireNesting } from "../limits.js";

/** A number as it was written, so that no digit is lost. */
export class JsonNumber {
  constructor(readonly text: string) {}
}

/** An object that knows where it stands in the file. As a map it keeps its order, and any key is only a key. */
export class JsonObject extends Map<string, Json> {
  line = 0;
  column = 0;

  get place(): Place {
    return { line: this.line, column: this.column };
  }
}

export type Json = null | boolean | string | JsonNumber | JsonObject | Json[];

/** Unlike `JSON.parse`, this keeps long numbers whole, refuses a repeated key, and says where an error is. */
export function parseJson(text: string): Json {
  const root: Json[] = [];
  const open: (Json[] | JsonObject)[] = [root];
  let key = "";
  const add = (value: Json) => {
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) parent.push(value);
    else parent.set(key, value);
  };
  const begin = (container: Json[] | JsonObject, line: number, column: number) => {
    add(container);
    if (container instanceof JsonObject) [container.line, container.column] = [line + 1, column + 1];
    try {
      requireNesting(open.push(container) - 1);
    } catch (error) {
      throw locate(error, { line: line + 1, column: column + 1 });
    }
  };
  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line, column) => begin(new JsonObject(), line, column),
      onArrayBegin: (_offset, _length, line, column) => begin([], line, column),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty(name, _offset, _length, line, column) {
        key = name;
        if (!(open[open.length - 1] as JsonObject).has(name)) return;
        throw invalid.clash(`the key ${quote(name)} is repeated. Keep one.`, { line: line + 1, column: column + 1 });
      },
      onLiteralValue: (value, offset, length) =>
        add(typeof value === "number" ? new JsonNumber(text.slice(offset, offset + length)) : value),
      onError(code, offset, length, line, column) {
        const cause = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, " $&")
          .toLowerCase();
        const at = length > 0 ? quote(text.slice(offset, offset + length)) : "the end";
        const isNextLine = cause === "end of file expected" && column === 0 && text[offset] === "{";
        throw invalid.file(`the JSON is malformed at ${at}: ${cause}.`, { line: line + 1, column: column + 1 }, [
          isNextLine && { words: "For an instance on each line, use --batch." },
        ]);
      },
    },
    { allowTrailingComma: true },
  );
  return root[0];
}

/** A string, or a number as it was written. */
export function textOf(value: Json | undefined, what: string): string {
  if (typeof value === "string") return value;
  if (value instanceof JsonNumber) return value.text;
  throw invalid.blank(
    `${what} is ${value === undefined || value === null ? "missing" : "neither text nor a number"}. Fill it in.`,
  );
}

export function listOf(value: Json | undefined, what: string): Json[] {
  if (Array.isArray(value)) return value;
  throw invalid.value(`${what} must be a list in [ ].`);
}

/** Calls `read` for each object of a list, and adds that object's place to any error. */
export function eachObject(root: JsonObject, key: string, read: (item: JsonObject, place: () => Place) => void): void {
  listOf(root.get(key), quote(key)).forEach((item, index) => {
    const place = () => ({ ...(item instanceof JsonObject && item.place), field: `${key}[${index}]` });
    try {
      if (!(item instanceof JsonObject)) throw invalid.value("expected an object in { }.");
      read(item, place);
    } catch (error) {
      throw locate(error, place());
    }
  });
}

/** Refuses a file of ours that a later release wrote. */
export function requireVersionOne(root: JsonObject): void {
  const version = textOf(root.get("version") ?? "1", '"version"');
  if (Number(version) === 1) return;
  throw invalid.use(
    `the file has version ${quote(version)}, and this release reads version 1. Upgrade efx-orient.`,
    root.place,
  );
}
