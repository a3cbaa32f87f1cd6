// What people and programs write in cells, other than names and numbers.

/** In place of a cost, these mean "cannot do it". */
export function isCannot(text: string): boolean {
  return /^([-–—/]+|n\/?a|n\.a\.|null|none|nan|)$/i.test(text);
}

/** What a formula without a result reads as. It is refused wherever it is read. */
export const UNCALCULATED = "#UNCALCULATED";

/** What a spreadsheet shows for a formula that fails. */
export function isErrorValue(text: string): boolean {
  return /^#(UNCALCULATED|N\/A|NV|NAME\?|(REF|VALUE|NUM|NULL|DIV\/0|SPILL|CALC|BEZUG|WERT)!)$/.test(text);
}

export function isTotalWord(text: string): boolean {
  return /^((grand|sub|overall|weekly|monthly)[ -]?)?(totals?|sums?|summ[ae]|gesamt(summe)?|insgesamt|zwischensumme|total[ei]|totaal|somm[ae]|s[uo]ma|razem|celkem|yhteensä|toplam|итого|всего|合計|合计|总计|합계)( ?\(.*\))?:?$/i.test(
    text,
  );
}

export function isUnit(text: string): boolean {
  return /^[([]?(in )?(s|secs?|seconds|mins?|minutes|h|hrs?|hours|days|points|pts|km|m|miles|[€$£%]|eur|usd|\d+ ?[-–] ?\d+)\.?( ?(\/|per) ?\w+)?[)\]]?$/i.test(
    text,
  );
}

/** Whether a cell is a number under some decimal mark. It serves guesses, and never gives a value. */
export function looksNumeric(text: string): boolean {
  return text.length <= 200 && /^[-−–+]?[.,]?\d[\d.,'’\s]*(e[+-]?\d+)?$/i.test(text);
}

/** A time of day, or a duration that is written like one. */
export const isClock = (text: string) => /^\d{1,2}:\d\d(:\d\d)?( ?[ap]m)?$/i.test(text);

/** A user's text as an argument of a flag in a message. */
export function asArgument(text: string): string {
  const shown = text.slice(0, 500);
  return /^[\p{L}\p{N}_.,=-]*[\p{L}\p{N}_]$/u.test(shown) ? shown : `'${shown.replaceAll("'", "'\\''")}'`;
}

/** A word or a tick as `--values` looks it up. */
export const wordKey = (text: string) => text.replaceAll("\ufe0f", "").normalize("NFC").trim().toLowerCase();

const WORTHS = {
  1: /^(y|yes|true|x|[✓✔☑✅👍]|prefer(red)?|eager|love( it)?|like|easy|low|free|ja|oui)$/u,
  2: /^(ok|okay|fine|(do not|don['’]t) mind|available|willing|maybe|if (need be|needed|necessary)|neutral|medium|vielleicht|unter vorbehalt|peut-être|si nécessaire|[?❔❓]+)$/u,
  // Polls put "if need be" as a yes in brackets.
  3: /^(\((ok|yes|ja|oui)\)|rather not|reluctant|dislike|hate( it)?|hard|high)$/,
  no: /^(n|no|false|[✗✘❌👎]|conflict|unavailable|not available|busy|away|(cannot|can['’]t)( do( it| this)?)?|nein|non)$/u,
};

/** What a word that people rate chores with is probably worth. It serves offers, and never gives a value. */
export function worthOf(text: string): string | undefined {
  return Object.entries(WORTHS).find(([, words]) => words.test(wordKey(text)))?.[0];
}

/** The same for goods, where what is welcome is worth more. "High" and "low" speak of the number itself. */
export function worthAsGood(text: string): string | undefined {
  const worth = worthOf(text);
  return worth === undefined || worth === "no" || /^(high|low)$/.test(wordKey(text))
    ? worth
    : String(4 - Number(worth));
}

/** Whether these are all seconds or milliseconds since 1970, from about 1990 to 2040. */
export function areUnixTimes(texts: readonly string[]): boolean {
  const isSeconds = (number: number) => number > 6e8 && number < 2.2e9;
  return texts.length > 0 && texts.every((text) => isSeconds(Number(text)) || isSeconds(Number(text) / 1000));
}

/** Whether a heading asks how much someone likes a chore, so that higher numbers are probably better. */
export function isLiking(heading: string): boolean {
  return /\b(lik(e|es|ing)|love|enjoy(ment)?|prefer(ence)?s?|willing(ness)?|interest(ed)?|happy|scores?|bids?|affinity|favou?rite|gerne?|(?:[2-9]|10) ?= ?best)\b/i.test(
    heading,
  );
}
