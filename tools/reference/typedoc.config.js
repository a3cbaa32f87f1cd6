// The entry points are the public ones. `internal` and `search` are for our own packages.
import { readdirSync } from "node:fs";

export default {
  name: "Reference",
  plugin: ["typedoc-plugin-markdown", "./name-parameters.js"],
  entryPointStrategy: "packages",
  entryPoints: readdirSync("../../packages").map((name) => `../../packages/${name}`),
  packageOptions: {
    validation: { notDocumented: true, notExported: false },
    requiredToBeDocumented: ["Function", "Class", "Interface", "TypeAlias", "Variable"],
    readme: "none",
    disableSources: true,
    excludePrivate: true,
    excludeExternals: true,
    skipErrorChecking: true,
    entryPoints: ["src/@(index|adapter|conformance).ts"],
  },
  out: "../../docs/reference",
  readme: "none",
  router: "module",
  flattenOutputFiles: true,
  excludeScopesInPaths: true,
  hidePageHeader: true,
  hideBreadcrumbs: true,
  useCodeBlocks: true,
  parametersFormat: "table",
  propertiesFormat: "table",
  typeDeclarationFormat: "table",
  tableColumnSettings: { hideSources: true, hideOverrides: true, hideInherited: true, hideModifiers: true },
  validation: { notExported: false },
  treatWarningsAsErrors: true,
};
