export * from "./brute-force";
export * from "./instances";
export * from "./teams";
