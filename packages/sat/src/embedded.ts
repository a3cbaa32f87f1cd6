/** Compiles WebAssembly that is deflated and then written in base64. */
export async function compileEmbedded(packed: string): Promise<WebAssembly.Module> {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  // Node's zlib is ready at once, while its web streams take longer to load than the engine does.
  const zlib = globalThis.process?.getBuiltinModule?.("node:zlib");
  const inflate = () =>
    new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).arrayBuffer();
  return WebAssembly.compile(zlib ? new Uint8Array(zlib.inflateSync(bytes)) : await inflate());
}

/** Starts a module of Emscripten's on a compiled binary, so that it looks for no file. */
export function startEmscripten<Engine>(
  create: (options: object) => Promise<Engine>,
  compiled: WebAssembly.Module,
  print: (line: string) => void = () => {},
): Promise<Engine> {
  return new Promise((resolve, reject) => {
    const instantiateWasm = (imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) =>
      void WebAssembly.instantiate(compiled, imports).then(receive).catch(reject);
    create({ instantiateWasm, print, printErr() {} }).then(resolve, reject);
  });
}
