import { greater, lesser } from "@efx-orient/linear/internal";

export const sum = (values: readonly bigint[]) => values.reduce((total, value) => total + value, 0n);
/** The greatest of some values that are not negative, or 0. */
export const greatest = (values: readonly bigint[]) => values.reduce(greater, 0n);
/** The least of `values` and `ceiling`. */
export const least = (values: readonly bigint[], ceiling: bigint) => values.reduce(lesser, ceiling);
