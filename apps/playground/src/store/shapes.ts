// Tests of what has been parsed from JSON.

export type Test = (value: unknown) => boolean;
export const isText: Test = (value) => typeof value === "string";
export const isWhole: Test = (value) => Number.isInteger(value) && Number(value) >= 0;
export const maybe =
  (test: Test): Test =>
  (value) =>
    value === undefined || test(value);
export const listOf =
  (test: Test, most = Number.POSITIVE_INFINITY): Test =>
  (value) =>
    Array.isArray(value) && value.length <= most && value.every(test);
export const tupleOf =
  (tests: Test[]): Test =>
  (value) =>
    Array.isArray(value) && value.length === tests.length && tests.every((test, at) => test(value[at]));
export const objectOf =
  (tests: Record<string, Test>): Test =>
  (value) =>
    typeof value === "object" &&
    value !== null &&
    Object.entries(tests).every(([key, test]) => test(Reflect.get(value, key)));

export const maybeText = maybe(isText);
