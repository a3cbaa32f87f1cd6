import { InputError } from "@efx-orient/model";
import { quote } from "@efx-orient/model/internal";

/** Midnight in UTC of a day that is written YYYY-MM-DD, if it is one. */
export function dateOf(text: string): Date | undefined {
  const date = new Date(/^\d{4}-\d\d-\d\d$/.test(text) ? text : Number.NaN);
  return !Number.isNaN(date.getTime()) && date.toISOString().startsWith(text) ? date : undefined;
}

export function requireDate(text: string, field: string): Date {
  const date = dateOf(text);
  if (date) return date;
  throw new InputError(`${quote(String(text))} is not a date. Write it as YYYY-MM-DD, such as 2027-01-04.`, { field });
}

export function daysAfter(date: Date, days: number): Date {
  return new Date(date.getTime() + days * 86_400_000);
}
