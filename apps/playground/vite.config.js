export default { base: "./", worker: { format: "es" }, build: { chunkSizeWarningLimit: 2000 } };
