import { compileEmbedded } from "@efx-orient/sat/internal";
import { BINARY } from "./binary.js";

/** What the translated module exports. Pointers are byte offsets into `memory`. */
export interface MiniSat {
  readonly memory: WebAssembly.Memory;
  __GLOBAL__I_a(): void;
  __GLOBAL__I_a127(): void;
  _malloc(bytes: number): number;
  _free(pointer: number): void;
  _createTheSolver(): void;
  _ensureVar(variable: number): void;
  /** Takes literals closed by 0. Returns 0 once the formula is known to be unsatisfiable. */
  _addClause(pointer: number): number;
  _solve(): number;
  /** One byte for each variable from 1, where 0 means true. */
  _getSolution(): number;
}

export class HeapFull extends Error {}

const WASM_PAGE = 65_536;
const C_PAGE = 4096;
/** The asm.js treats pointers as signed. */
const MOST_BYTES = 2 ** 31 - WASM_PAGE;

let compiled: WebAssembly.Module | undefined;

/** A fresh MiniSat with its own memory, and the little of a C library that it calls. */
export async function instantiate(): Promise<MiniSat> {
  compiled ??= await compileEmbedded(BINARY);
  const bytes = () => new Uint8Array(miniSat.memory.buffer);
  const env = {
    _sbrk(increment: number): number {
      const previous = heapEnd;
      heapEnd += increment;
      const missing = heapEnd - miniSat.memory.buffer.byteLength;
      try {
        if (heapEnd > MOST_BYTES) throw new RangeError();
        if (missing > 0)
          miniSat.memory.grow(Math.ceil(Math.min(missing + heapEnd / 4, MOST_BYTES - previous) / WASM_PAGE));
      } catch {
        throw new HeapFull();
      }
      return previous;
    },
    _emscripten_memcpy_big(to: number, from: number, length: number): number {
      bytes().copyWithin(to, from, from + length);
      return to;
    },
    ___cxa_guard_acquire(guard: number): number {
      const isFirst = bytes()[guard] === 0;
      bytes()[guard] = 1;
      return +isFirst;
    },
    ___cxa_guard_release() {},
    ___cxa_atexit: () => 0,
    // The only exception that MiniSat throws is that memory ran out.
    ___cxa_allocate_exception() {
      throw new HeapFull();
    },
    _sysconf: () => C_PAGE,
    // malloc seeds a checksum with the time. A constant keeps runs alike.
    _time: () => 0,
    pow: Math.pow,
  };
  const miniSat = (await WebAssembly.instantiate(compiled, { env })).exports as unknown as MiniSat;
  let heapEnd = miniSat.memory.buffer.byteLength;
  miniSat.__GLOBAL__I_a();
  miniSat.__GLOBAL__I_a127();
  miniSat._createTheSolver();
  return miniSat;
}
