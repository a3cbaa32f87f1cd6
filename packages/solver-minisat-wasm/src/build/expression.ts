import type * as js from "acorn";
import { LIVE_IMPORTS, type Scope, type Signature, signatureText, unknown, type ValueType } from "./scope.js";

/** WebAssembly text that leaves one value. asm.js marks an unsigned integer with `>>>`. */
export interface Value {
  readonly code: string;
  readonly type: ValueType;
  readonly unsigned?: boolean;
}

type Operators = Readonly<Record<string, string>>;
const ARITHMETIC: Operators = { "+": "add", "-": "sub", "*": "mul", "/": "div", "%": "rem" };
const BITWISE: Operators = { "|": "or", "&": "and", "^": "xor", "<<": "shl", ">>": "shr_s", ">>>": "shr_u" };
const COMPARISON: Operators = { "==": "eq", "!=": "ne", "<": "lt", "<=": "le", ">": "gt", ">=": "ge" };
const HAS_SIGN = ["div", "rem", "lt", "le", "gt", "ge"];

const int = (code: string): Value => ({ code, type: "i32" });
const double = (code: string): Value => ({ code, type: "f64" });

/** `expected` is the type that a surrounding `|0` or `+` gives to a call. */
export function value(node: js.AnyNode, scope: Scope, expected: ValueType = "i32"): Value {
  switch (node.type) {
    case "Literal":
      if (typeof node.value !== "number") return unknown(node);
      if (node.raw?.includes(".")) return double(`(f64.const ${node.value})`);
      return { ...int(`(i32.const ${node.value | 0})`), unsigned: node.value >= 2 ** 31 };
    case "Identifier": {
      const { kind, type } = variable(node, scope);
      return { code: `(${kind}.get $${node.name})`, type };
    }
    case "MemberExpression": {
      const { view, address } = heapPlace(node, scope);
      const code = `(${view.load} ${address})`;
      if (view.load === "f32.load") return double(`(f64.promote_f32 ${code})`);
      return view.load === "f64.load" ? double(code) : int(code);
    }
    case "UnaryExpression":
      return unary(node, scope);
    case "BinaryExpression":
      return binary(node, scope);
    case "ConditionalExpression": {
      const [test, yes, no] = [node.test, node.consequent, node.alternate].map((part) => value(part, scope));
      return { code: `(if (result ${yes.type}) ${test.code} (then ${yes.code}) (else ${no.code}))`, type: yes.type };
    }
    case "SequenceExpression": {
      const last = value(node.expressions[node.expressions.length - 1], scope);
      const effects = node.expressions.slice(0, -1).map((part) => effect(part, scope));
      return { ...last, code: `(block (result ${last.type}) ${effects.join(" ")} ${last.code})` };
    }
    case "CallExpression": {
      const { code, result = unknown(node, "the value of a void call") } = call(node, scope, expected);
      return { code, type: result };
    }
    default:
      return unknown(node);
  }
}

/** WebAssembly text that evaluates an expression and leaves nothing. */
export function effect(node: js.Expression, scope: Scope): string {
  if (node.type === "SequenceExpression") return node.expressions.map((part) => effect(part, scope)).join(" ");
  if (node.type === "CallExpression") {
    const { code, result } = call(node, scope);
    return result ? `(drop ${code})` : code;
  }
  if (node.type !== "AssignmentExpression") return `(drop ${value(node, scope).code})`;
  if (node.operator !== "=") return unknown(node, node.operator);
  const { code } = value(node.right, scope);
  if (node.left.type === "Identifier") return `(${variable(node.left, scope).kind}.set $${node.left.name} ${code})`;
  if (node.left.type !== "MemberExpression") return unknown(node.left);
  const { view, address } = heapPlace(node.left, scope);
  return `(${view.store} ${address} ${view.store === "f32.store" ? `(f32.demote_f64 ${code})` : code})`;
}

export function nameOf(node: js.AnyNode | null | undefined): string {
  return node?.type === "Identifier" ? node.name : unknown(node);
}

function variable(node: js.Identifier, { locals, globals }: Scope) {
  const type = locals.get(node.name) ?? globals.get(node.name) ?? unknown(node, `the name ${node.name}`);
  return { kind: locals.has(node.name) ? "local" : "global", type };
}

/** `view[pointer >> shift]`, or `view[constant]`. */
function heapPlace(node: js.MemberExpression, scope: Scope) {
  const view = scope.views.get(nameOf(node.object)) ?? unknown(node);
  const index = node.property;
  if (index.type === "Literal") return { view, address: `(i32.const ${Number(index.value) << view.shift})` };
  if (
    index.type !== "BinaryExpression" ||
    index.operator !== ">>" ||
    (index.right as js.Literal).value !== view.shift
  ) {
    return unknown(index, "this heap index");
  }
  const pointer = value(index.left, scope).code;
  return { view, address: view.shift === 0 ? pointer : `(i32.and ${pointer} (i32.const ${-1 << view.shift}))` };
}

function unary(node: js.UnaryExpression, scope: Scope): Value {
  const operand = value(node.argument, scope, node.operator === "+" ? "f64" : "i32");
  const { code } = operand;
  const isDouble = operand.type === "f64";
  switch (node.operator) {
    case "+":
      return isDouble ? operand : double(`(f64.convert_i32_${operand.unsigned ? "u" : "s"} ${code})`);
    case "-":
      return isDouble ? double(`(f64.neg ${code})`) : int(`(i32.sub (i32.const 0) ${code})`);
    case "!":
      return int(`(i32.eqz ${code})`);
    case "~":
      return int(`(i32.xor ${isDouble ? `(i32.wrap_i64 (i64.trunc_sat_f64_s ${code}))` : code} (i32.const -1))`);
    default:
      return unknown(node, node.operator);
  }
}

function binary(node: js.BinaryExpression, scope: Scope): Value {
  const { operator } = node;
  const [left, right] = [value(node.left, scope), value(node.right, scope)];
  const name = ARITHMETIC[operator] ?? BITWISE[operator] ?? COMPARISON[operator] ?? unknown(node, operator);
  if (left.type !== right.type) return unknown(node, `${left.type} ${operator} ${right.type}`);
  const unsigned = operator === ">>>";
  if (operator in BITWISE && name !== "and" && right.code === "(i32.const 0)") return { ...int(left.code), unsigned };
  const sign = left.type === "i32" && HAS_SIGN.includes(name) ? (left.unsigned || right.unsigned ? "_u" : "_s") : "";
  const code = `(${left.type}.${name}${sign} ${left.code} ${right.code})`;
  return { code, type: operator in COMPARISON ? "i32" : left.type, unsigned };
}

function call(node: js.CallExpression, scope: Scope, expected?: ValueType): { code: string } & Partial<Signature> {
  const operands = node.arguments.map((argument) => value(argument, scope).code).join(" ");
  const { callee } = node;
  if (callee.type === "MemberExpression") {
    const { offset, signature } = scope.tables.get(nameOf(callee.object)) ?? unknown(callee);
    const index = `(i32.add (i32.const ${offset}) ${value(callee.property, scope).code})`;
    return { ...signature, code: `(call_indirect ${signatureText(signature)} ${operands} ${index})` };
  }
  const own = scope.functions.get(nameOf(callee));
  if (own) return { ...own, code: `(call $${nameOf(callee)} ${operands})` };
  const foreign = scope.foreign.get(nameOf(callee)) ?? unknown(callee, `a call of ${nameOf(callee)}`);
  if (foreign === "imul") return { result: "i32", code: `(i32.mul ${operands})` };
  if (foreign === "abs") return { result: "f64", code: `(f64.abs ${operands})` };
  if (foreign in LIVE_IMPORTS) return { ...LIVE_IMPORTS[foreign], code: `(call $env.${foreign} ${operands})` };
  return { result: expected, code: "(unreachable)" };
}
