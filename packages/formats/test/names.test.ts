import { expect, test } from "vitest";
import { readInstance } from "../dist/index.js";

const HEADER = "chore,a,b,cost_a,cost_b\n";
const padding = (count) =>
  Array.from({ length: count }, (_, at) => `job ${at}x,left ${at}x,right ${at}x,1,2\n`).join("");

test("any character, after a letter or a Hangul syllable, is stored in composed form", async () => {
  const characters = Array.from({ length: 0xff80 }, (_, at) => String.fromCharCode(0x80 + at)).filter((each) =>
    each.isWellFormed(),
  );
  const names = characters.flatMap((each, at) => [`${at}:e${each}`, `${each}:${at}:가${each}.`]);
  for (const mark of ["", '"']) {
    const rows = names.map((name, at) => `c${at},${mark}${name}${mark},other,1,2\n`);
    const { instance } = await readInstance(HEADER + rows.join(""));
    const wrong = names.filter(
      (name, at) =>
        instance.agents.at(instance.ends[2 * at]) !== name.replace(/^[\s\u200b]|[\s\u200b]$/g, "").normalize(),
    );
    expect(wrong).toEqual([]);
  }
});

test.each([
  ["Zoë Ames", "Zoe\u0308 Ames", "same"],
  ["Zoë Ames", "\u00a0Zoë Ames\u200b", "same"],
  ["한", "\u1112\u1161\u11ab", "same"],
  ["zoë ames", "zoË ames", "alike"],
  ["zoe ames", "zoe  ames", "alike"],
  ["zoe ames", "zoe\tames", "alike"],
  ["zoe ames", "zoe\u00a0ames", "alike"],
  ["zoe ames", "zoe ameS", "alike"],
  ["o'neil", "o’neil", "alike"],
  ["Ольга", "ольга", "alike"],
  ["İpek", "i\u0307pek", "alike"],
  ["zoe ames", "zoe amos", "different"],
])("%j and %j are %s, in a small file and a large one", async (first, second, want) => {
  for (const count of [0, 3, 20_000]) {
    const { instance, notices } = await readInstance(
      `${HEADER}first,${first},x,1,2\n${padding(count)}last,x,${second},1,2\n`,
    );
    const isWarned = notices.some((notice) => notice.includes("differ only in case or spacing"));
    expect(instance.ends[0] === instance.ends.at(-1) ? "same" : isWarned ? "alike" : "different").toBe(want);
  }
});
