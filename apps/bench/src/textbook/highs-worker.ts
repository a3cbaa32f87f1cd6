import { parentPort, workerData } from "node:worker_threads";
import { minimise } from "./highs.js";

const send = (solution?: ArrayLike<number>) => solution && parentPort?.postMessage(Float64Array.from(solution));
send(await minimise(workerData.program, workerData.seconds, send));
