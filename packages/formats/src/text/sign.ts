import { type Decimal, invalid, toCost, warning } from "@efx-orient/model/internal";
import { offer } from "../advice/flags.js";
import type { Reading } from "../options.js";

/** `either` is for numbers that a file does not name as costs or utilities, such as weights. */
export type Meaning = "cost" | "utility" | "either";

export const AS_GOODS = offer("If the numbers are the values of goods, use", { goods: true });
export const AS_LIKES = offer("If higher numbers are better, use", { likes: true });

/** Turns a file's numbers into costs. Where it does not say which they are, all must have the same sign. */
export class Signs {
  private example?: Decimal;

  constructor(private readonly reading: Reading) {}

  /** Whether any number of 0 or more is from now on its own cost. */
  keepsCosts(meaning: Meaning): boolean {
    return meaning === "cost" || (meaning === "either" && Number(this.example) > 0);
  }

  toCost(value: Decimal, meaning: Meaning): Decimal {
    // Likings become costs once the whole file is known.
    if (this.reading.likes) return value;
    if (this.reading.goods === true) return toValue(value);
    if (meaning !== "either") return toCost(value, meaning);
    if (value === 0) return 0;
    const isNegative = Number(value) < 0;
    if (this.example === undefined && isNegative) {
      this.reading.notices.push(
        warning("utilities", "The numbers are negative, so they were read as utilities: -3 is a cost of 3."),
      );
    }
    this.example ??= value;
    if (isNegative === Number(this.example) < 0) return toCost(value, isNegative ? "utility" : "cost");
    throw invalid.sign(
      `${value} and the earlier ${this.example} differ in sign, and goods are not chores. Make all numbers costs (0 or more) or all utilities (0 or less).`,
      {},
      [AS_LIKES],
    );
  }
}

export function toValue(value: Decimal): Decimal {
  if (Number(value) >= 0) return value;
  throw invalid.sign(`the value ${value} is negative. With --goods, every number is 0 or more.`);
}
