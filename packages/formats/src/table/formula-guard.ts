// A spreadsheet runs a CSV cell that starts with = + - or @ as a formula, and shows it as text after an apostrophe.
// A name that starts with apostrophes before such a character gets one more, so that reading can undo it.

export function guard(name: string): string {
  return /^'*[=+\-@\t\r]/.test(name) ? `'${name}` : name;
}

export function unguard(cell: string): string {
  return /^'+[=+\-@\t\r]/.test(cell) ? cell.slice(1) : cell;
}
