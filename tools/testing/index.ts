export * from "./brute-force";
export * from "./goods";
export * from "./instances";
export * from "./teams";
