import type { Node } from "acorn";

export type ValueType = "i32" | "f64";

export interface Signature {
  readonly params: readonly ValueType[];
  readonly result?: ValueType;
}

/** A typed view of the heap: its WebAssembly instructions, and log2 of its width in bytes. */
export interface View {
  readonly load: string;
  readonly store: string;
  readonly shift: number;
}

/** What the names in an asm.js function stand for. */
export interface Scope {
  readonly locals: ReadonlyMap<string, ValueType>;
  readonly globals: Map<string, ValueType>;
  readonly views: Map<string, View>;
  readonly functions: Map<string, Signature>;
  /** From a name in the module to the name in `Math` or the environment. */
  readonly foreign: Map<string, string>;
  /** Each function table's place in the one WebAssembly table. */
  readonly tables: Map<string, { readonly offset: number; readonly signature: Signature }>;
}

/** The environment's functions that solving reaches. A call of any other traps. */
export const LIVE_IMPORTS: Readonly<Record<string, Signature>> = {
  _sbrk: { params: ["i32"], result: "i32" },
  _emscripten_memcpy_big: { params: ["i32", "i32", "i32"], result: "i32" },
  ___cxa_guard_acquire: { params: ["i32"], result: "i32" },
  ___cxa_guard_release: { params: ["i32"] },
  ___cxa_atexit: { params: ["i32", "i32", "i32"], result: "i32" },
  ___cxa_allocate_exception: { params: ["i32"], result: "i32" },
  _sysconf: { params: ["i32"], result: "i32" },
  _time: { params: ["i32"], result: "i32" },
  pow: { params: ["f64", "f64"], result: "f64" },
};

export function signatureText({ params, result }: Signature): string {
  return `(param ${params.join(" ")}) (result ${result ?? ""})`;
}

export function unknown(node: Node | null | undefined, what = node?.type): never {
  throw new Error(`Cannot translate ${what} at offset ${node?.start} of the asm.js.`);
}
