import { basename, extname } from "node:path";
import { pathToFileURL } from "node:url";
import { createInstance, InputError, type Instance, type InstanceInput } from "@efx-orient/model";
import { isInstance } from "@efx-orient/model/internal";

const USUAL_SIZES = [300, 900, 2700];

/** A user's module, whose default export makes an instance from a size and a seed. It may export its usual `sizes`. */
export async function loadFamily(file: string) {
  const fail = (problem: string) => new InputError(problem, { file });
  const { default: make, sizes = USUAL_SIZES } = await import(pathToFileURL(file).href).catch((error) => {
    throw fail(`the module failed to load: ${Object(error).message ?? error}`);
  });
  if (typeof make !== "function")
    throw fail("its default export must be a function (size, seed) that returns an instance.");
  if (!Array.isArray(sizes) || !sizes.every(Number.isSafeInteger))
    throw fail("its export sizes must be a list of whole numbers.");

  async function instanceOf(size: number, seed: number): Promise<Instance> {
    try {
      const made: Instance | InstanceInput = await make(size, seed);
      return isInstance(made as Instance) ? (made as Instance) : createInstance(made as InstanceInput);
    } catch (error) {
      throw fail(`for the size ${size} and the seed ${seed}: ${Object(error).message ?? error}`);
    }
  }

  /** Each contender makes the instances again in its own process, so their verdicts could not be compared otherwise. */
  async function requireRepeatable(size: number, seed: number): Promise<void> {
    const [first, second] = [await instanceOf(size, seed), await instanceOf(size, seed)];
    if (JSON.stringify(first) !== JSON.stringify(second))
      throw fail(
        "it made two different instances from one size and seed. Draw its numbers from the seed alone, and not from Math.random.",
      );
  }
  return { name: basename(file, extname(file)), sizes: sizes as number[], instanceOf, requireRepeatable };
}
