import { Converter, ReflectionKind } from "typedoc";

/** A destructured parameter has no name in the source, so it is called after its type. */
export function load({ converter }) {
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const parameter of project.getReflectionsByKind(ReflectionKind.Parameter)) {
      if (parameter.name !== "__namedParameters") continue;
      const lastWord = /[A-Z][a-z]*$/.exec(parameter.type.name ?? "")?.[0];
      parameter.name = lastWord?.toLowerCase() ?? "options";
    }
  });
}
