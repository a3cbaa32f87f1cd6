/** `minisat.wasm` in base64, written by the build step, so that loading needs neither a file nor a request. */
export const BINARY: string;
