// Builds every published package and writes its tarball to a folder.
import { argumentsOf, pack, publishedPackages } from "./packing.js";

const [folder] = argumentsOf("pack:all FOLDER", 1);
pack(
  publishedPackages().map(({ name }) => name),
  folder,
);
console.log(`Wrote the tarballs to ${folder}`);
