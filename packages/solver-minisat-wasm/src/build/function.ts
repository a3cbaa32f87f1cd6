import type * as js from "acorn";
import { effect, nameOf, value } from "./expression.js";
import { type Scope, type Signature, unknown, type ValueType } from "./scope.js";

/** asm.js declares a type by a coercion or a literal: `+x` and `0.0` are doubles, `x|0` and `0` integers. */
export function declaredType(node: js.AnyNode | null | undefined): ValueType {
  if (node?.type === "Literal") return node.raw?.includes(".") ? "f64" : "i32";
  if (node?.type === "UnaryExpression") return node.operator === "+" ? "f64" : declaredType(node.argument);
  if (node?.type === "BinaryExpression" && node.operator === "|") return "i32";
  return unknown(node, "this type annotation");
}

/** The first statements coerce the parameters, and the last one returns the result. */
export function signatureOf({ params, body: { body } }: js.FunctionDeclaration): Signature {
  const last = body.at(-1);
  return {
    params: params.map((_, at) =>
      declaredType(((body[at] as js.ExpressionStatement).expression as js.AssignmentExpression).right),
    ),
    result: last?.type === "ReturnStatement" && last.argument ? declaredType(last.argument) : undefined,
  };
}

export function translateFunction(node: js.FunctionDeclaration, moduleScope: Scope): string {
  const { params, result } = signatureOf(node);
  const locals = new Map(node.params.map((param, at) => [nameOf(param), params[at]]));
  const header = Array.from(locals, ([name, type]) => `(param $${name} ${type})`).concat(`(result ${result ?? ""})`);
  const statements = node.body.body.slice(params.length);
  for (const { id, init } of statements.flatMap((each) =>
    each.type === "VariableDeclaration" ? each.declarations : [],
  )) {
    if ((init as js.Literal).value !== 0) unknown(init, "a local that does not start at zero");
    locals.set(nameOf(id), declaredType(init));
    header.push(`(local $${nameOf(id)} ${declaredType(init)})`);
  }
  const scope = { ...moduleScope, locals };
  const code = statements.filter(({ type }) => type !== "VariableDeclaration").map((each) => statement(each, scope));
  return `(func $${node.id.name} ${header.join(" ")}\n${code.join("\n")})`;
}

/** Every loop is named "loop", so that a bare `break` finds the innermost. A label adds a second pair of names. */
function statement(node: js.Statement, scope: Scope, label?: string): string {
  const inner = (child: js.Statement | null | undefined) => (child ? statement(child, scope) : "");
  const named = (kind: string, code: string) =>
    `(block $${kind}.loop ${label ? `(block $${kind}.${label} ${code})` : code})`;
  switch (node.type) {
    case "BlockStatement":
      return node.body.map(inner).join("\n");
    case "ExpressionStatement":
      return effect(node.expression, scope);
    case "IfStatement":
      return `(if ${value(node.test, scope).code} (then ${inner(node.consequent)}) (else ${inner(node.alternate)}))`;
    case "ReturnStatement":
      return `(return ${node.argument ? value(node.argument, scope).code : ""})`;
    case "WhileStatement": {
      const body = `${named("continue", inner(node.body))} (br $again)`;
      return named("break", `(loop $again (if ${value(node.test, scope).code} (then ${body})))`);
    }
    case "DoWhileStatement":
      return named(
        "break",
        `(loop $again ${named("continue", inner(node.body))} (br_if $again ${value(node.test, scope).code}))`,
      );
    case "LabeledStatement":
      return /While/.test(node.body.type)
        ? statement(node.body, scope, node.label.name)
        : unknown(node, "a label outside a loop");
    case "BreakStatement":
      return `(br $break.${node.label?.name ?? "loop"})`;
    case "ContinueStatement":
      return `(br $continue.${node.label?.name ?? "loop"})`;
    default:
      return unknown(node);
  }
}
