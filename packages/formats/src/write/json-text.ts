const NEEDS_NO_ESCAPE = /^[ !#-[\]-~]*$/;

/** `JSON.stringify`, and also escapes the control characters above ASCII, on which some terminals act. */
export function jsonText(value: unknown, indent?: number): string {
  if (typeof value === "boolean") return String(value);
  if (typeof value === "string" && NEEDS_NO_ESCAPE.test(value)) return `"${value}"`;
  return JSON.stringify(value, undefined, indent).replace(
    /[\x7f-\x9f]/g,
    (control) => `\\u00${control.charCodeAt(0).toString(16)}`,
  );
}
