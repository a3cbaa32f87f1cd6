export * from "./brute-force";
export * from "./instances";
