import { printable } from "@efx-orient/formats";
import { grouped } from "@efx-orient/model/internal";

const MOST_SHOWN = 20;

/** What `efx check` has found. Only the form that is asked for is made. */
export interface Judgement {
  readonly fair: boolean;
  readonly json: Iterable<string>;
  readonly text: Iterable<string>;
  readonly advice?: string;
}

export function* faultLines(count: number, sentenceAt: (at: number) => string, all = false): Generator<string> {
  for (let at = 0; at < count && (all || at < MOST_SHOWN); at++) yield `${printable(sentenceAt(at))}\n`;
  if (!all && count > MOST_SHOWN)
    yield `…and ${grouped(count - MOST_SHOWN)} more. Add --all or --json for every one.\n`;
}
