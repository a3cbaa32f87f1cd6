import { deflateSync, strToU8 } from "fflate";
import { expect, test, vi } from "vitest";
import { linkTo, readLink } from "../src/store/links";

vi.stubGlobal("location", { href: "https://example.org/" });

const replies = Array.from({ length: 400 }, (_, at) => ({
  survey: `s${at * 7919}`,
  name: "Home".repeat(at % 5),
  person: `Ada ${at}`,
  costs: Array.from({ length: 20 }, (_, row) => [`chore ${row}`, String((at * row * 31) % 97)]),
}));

test("every link ends with a letter or a digit, and opens", () => {
  for (const reply of replies) {
    const link = linkTo({ reply });
    expect(link).toMatch(/[A-Za-z0-9]$/);
    expect(readLink(link.split("#")[1])).toEqual({ reply });
  }
});

test("an older link that ended with an underscore opens, with it or without", () => {
  const packed = (reply) => Buffer.from(deflateSync(strToU8(JSON.stringify(reply)))).toString("base64url");
  const affected = replies.filter((reply) => packed(reply).endsWith("_"));
  expect(affected.length).toBeGreaterThan(3);
  for (const reply of affected) {
    expect(readLink(`reply.${packed(reply)}`)).toEqual({ reply });
    expect(readLink(`reply.${packed(reply).replace(/_+$/, "")}`)).toEqual({ reply });
  }
});
