import type { Instance, Names } from "@efx-orient/model";
import { NameTable } from "@efx-orient/model/internal";

/** Two in ten have an accent. */
const GIVEN_NAMES = ["Zoë", "Ada", "Bo", "Ines", "Kofi", "René", "Lena", "Omar", "Priya", "Tom"];
const CHORE_WORDS = ["fence", "hedge", "gate", "drive", "drain"];

/** The same instance with names that must be hashed, such as "Zoë 96539Fe91B204" and "fence a9f7e97965d6c". */
export function withOrdinaryNames(instance: Instance): Instance {
  const mixedCase = (digits: string) => digits.replace(/[bf]/g, (letter) => letter.toUpperCase());
  return {
    ...instance,
    agents: renamed(instance.agents, (at) => `${GIVEN_NAMES[at % GIVEN_NAMES.length]} ${mixedCase(digitsOf(at))}`),
    chores: renamed(instance.chores, (at) => `${CHORE_WORDS[at % CHORE_WORDS.length]} ${digitsOf(at)}`),
  };
}

function renamed({ length }: Names, nameOf: (index: number) => string): Names {
  const names = new NameTable(length);
  for (let index = 0; index < length; index++) names.intern(nameOf(index));
  return names;
}

/** 13 hexadecimal digits. Multiplying by an odd number is one-to-one, so the last eight differ for each index. */
function digitsOf(index: number): string {
  const hex = (factor: number) => (Math.imul(index + 1, factor) >>> 0).toString(16).padStart(8, "0");
  return hex(0x85ebca6b).slice(0, 5) + hex(0x9e3779b1);
}
