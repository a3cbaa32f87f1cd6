export { Cadical, createModule } from "cadical-wasm";
