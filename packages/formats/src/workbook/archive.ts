import { InputError } from "@efx-orient/model";
import { invalid, quote, requireHeap } from "@efx-orient/model/internal";
import { type UnzipFileFilter, unzipSync } from "fflate";
import { SaxesParser } from "saxes";
import { FILE_LIMITS, requireSize } from "../limits.js";
import { startsWith } from "../text/encoding.js";

const HEAP_PER_UNPACKED_BYTE = 3;
const CHUNK = 1 << 16;

export type XmlAttributes = Readonly<Record<string, string | undefined>>;

/** Tags come without their prefix. */
export interface Visitor {
  open(tag: string, attributes: XmlAttributes, fullName: string): void;
  text?(text: string): void;
  close?(tag: string): void;
}

export function damaged(cause: string): InputError {
  return invalid.file(`the workbook is damaged: ${cause}. Save it again, as xlsx, ODS or CSV.`);
}

/** A zip file of XML parts. None unpacks to more than the size that it declares. */
export class Archive {
  /** Of all its files, XML or not. */
  readonly names: string[] = [];
  private readonly parts: ReadonlyMap<string, Uint8Array>;

  constructor(bytes: Uint8Array) {
    if (!startsWith(bytes, [0x50, 0x4b])) {
      throw invalid.file("this is no workbook, since it is no zip file. Leave out --format.");
    }
    const unzip = (filter: UnzipFileFilter) => {
      try {
        return unzipSync(bytes, { filter });
      } catch (error) {
        throw error instanceof InputError ? error : damaged("its zip file is cut short or corrupt");
      }
    };
    // The directory is read first, so that a workbook that is too large is refused before any of it is unpacked.
    let unpacked = 0;
    unzip(({ name, size, originalSize }) => {
      this.names.push(name);
      if (isXml(name)) unpacked += Math.max(size, originalSize);
      requireSize(unpacked, FILE_LIMITS.xlsx, "the unpacked workbook");
      return false;
    });
    requireHeap(HEAP_PER_UNPACKED_BYTE * unpacked, "Reading this workbook");
    const parts = Object.entries(unzip(({ name }) => isXml(name)));
    this.parts = new Map(parts.map(([name, part]) => [pathKey(name), part]));
  }

  has(path: string): boolean {
    return this.parts.has(pathKey(path));
  }

  /** Streams a part's XML, so that it is never one string. */
  walk(path: string, visitor: Visitor): void {
    const part = this.parts.get(pathKey(path));
    if (!part) throw damaged(`it has no part ${quote(path)}`);
    const parser = new SaxesParser();
    parser.on("opentag", ({ name, attributes }) => visitor.open(withoutPrefix(name), attributes, name));
    parser.on("closetag", ({ name }) => visitor.close?.(withoutPrefix(name)));
    parser.on("text", (text) => visitor.text?.(text));
    parser.on("cdata", (text) => visitor.text?.(text));
    parser.on("error", () => {
      throw damaged(`its part ${quote(path)} is not well-formed XML`);
    });
    const decoder = new TextDecoder(part[0] === 0xff ? "utf-16le" : part[0] === 0xfe ? "utf-16be" : "utf-8");
    for (let at = 0; at < part.length; at += CHUNK) {
      parser.write(decoder.decode(part.subarray(at, at + CHUNK), { stream: true }));
    }
    parser.close();
  }

  /** The relationships of a part, or with "" of the whole, each with the path that it leads to (ECMA-376, part 2, 6.5). */
  relationsOf(source: string): { id?: string; type: string; path: string }[] {
    const list = source.replace(/[^/]*$/, (name) => `_rels/${name}.rels`);
    return (this.has(list) ? this.tagsIn(list, "Relationship") : []).map(({ Id, Type = "", Target = "" }) => {
      const steps = Target.replaceAll("\\", "/").split("/");
      const folders = steps[0] === "" ? [] : source.split("/").slice(0, -1);
      for (const step of steps) {
        if (step === "..") folders.pop();
        else if (step !== "" && step !== ".") folders.push(step);
      }
      return { id: Id, type: Type.slice(Type.lastIndexOf("/") + 1), path: folders.join("/") };
    });
  }

  /** The attributes of each element with this tag. */
  tagsIn(path: string, wanted: string): XmlAttributes[] {
    const tags: XmlAttributes[] = [];
    this.walk(path, { open: (tag, attributes) => void (tag === wanted && tags.push(attributes)) });
    return tags;
  }
}

const isXml = (name: string) => /\.(xml|rels)$/i.test(name);
const pathKey = (path: string) => path.replaceAll("\\", "/").replace(/^\//, "").replaceAll("%20", " ").toLowerCase();
const withoutPrefix = (name: string) => name.slice(name.indexOf(":") + 1);
