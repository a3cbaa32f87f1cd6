import { extensionOf } from "@efx-orient/formats/internal";

export type Chunks = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

/** How a report becomes a document in which its columns stay aligned, and no name can act as markup. */
interface Markup {
  readonly opening: string;
  readonly closing: string;
  escape(text: string, startsLine: boolean): string;
}

const HTML: Markup = {
  opening: '<!doctype html>\n<html lang="en">\n<meta charset="utf-8">\n<title>efx</title>\n<pre>\n',
  closing: "</pre>\n</html>\n",
  escape: (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;"),
};

/** An indented code block. Unlike a fenced one, it cannot be ended by what it holds. */
const MARKDOWN: Markup = {
  opening: "",
  closing: "",
  escape: (text, startsLine) => (startsLine ? "    " : "") + text.replace(/\n(?=[^\n])/g, "\n    "),
};

export const MARKUP_BY_EXTENSION: ReadonlyMap<string, Markup> = new Map([
  ["html", HTML],
  ["htm", HTML],
  ["md", MARKDOWN],
  ["markdown", MARKDOWN],
]);

/** The text as the kind of document that the file's name promises, if it promises one. */
export function asDocument(chunks: Chunks, out: string | undefined): Chunks {
  const markup = MARKUP_BY_EXTENSION.get(extensionOf(out));
  return markup ? markedUp(chunks, markup) : chunks;
}

async function* markedUp(chunks: Chunks, markup: Markup): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  let startsLine = true;
  yield markup.opening;
  for await (const chunk of chunks) {
    const text = typeof chunk === "string" ? chunk : decoder.decode(chunk, { stream: true });
    if (text === "") continue;
    yield markup.escape(text, startsLine && !text.startsWith("\n"));
    startsLine = text.endsWith("\n");
  }
  yield markup.closing;
}
