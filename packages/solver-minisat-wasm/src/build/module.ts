import type * as js from "acorn";
import { parseExpressionAt } from "acorn";
import { nameOf } from "./expression.js";
import { declaredType, signatureOf, translateFunction } from "./function.js";
import { LIVE_IMPORTS, type Scope, signatureText, unknown, type View } from "./scope.js";

const VIEWS: Readonly<Record<string, View>> = {
  Int8Array: { load: "i32.load8_s", store: "i32.store8", shift: 0 },
  Uint8Array: { load: "i32.load8_u", store: "i32.store8", shift: 0 },
  Int16Array: { load: "i32.load16_s", store: "i32.store16", shift: 1 },
  Uint16Array: { load: "i32.load16_u", store: "i32.store16", shift: 1 },
  Int32Array: { load: "i32.load", store: "i32.store", shift: 2 },
  Uint32Array: { load: "i32.load", store: "i32.store", shift: 2 },
  Float32Array: { load: "f32.load", store: "f32.store", shift: 2 },
  Float64Array: { load: "f64.load", store: "f64.store", shift: 3 },
};

/**
 * The WebAssembly fields, all but the memory, for an asm.js module function. `constants` gives the values that it
 * reads from its environment. The recursion follows the nesting of that one pinned source.
 */
export function translateModule(source: string, constants: Readonly<Record<string, number | string>>): string {
  const module = parseExpressionAt(source, 0, { ecmaVersion: 5 });
  const statements = module.type === "FunctionExpression" ? module.body.body : unknown(module);
  const scope: Scope = {
    locals: new Map(),
    globals: new Map(),
    views: new Map(),
    functions: new Map(),
    foreign: new Map(),
    tables: new Map(),
  };
  const functions = statements.filter((node) => node.type === "FunctionDeclaration");
  for (const node of functions) scope.functions.set(node.id.name, signatureOf(node));
  const fields = Object.entries(LIVE_IMPORTS).map(
    ([name, signature]) => `(import "env" "${name}" (func $env.${name} ${signatureText(signature)}))`,
  );
  let table: string[] = [];

  const declare = (name: string, init: js.Expression) => {
    const member = (node: js.AnyNode) => (node.type === "MemberExpression" ? nameOf(node.property) : unknown(node));
    if (init.type === "NewExpression") {
      scope.views.set(name, VIEWS[member(init.callee)] ?? unknown(init));
    } else if (init.type === "MemberExpression") {
      scope.foreign.set(name, member(init));
    } else if (init.type === "ArrayExpression") {
      const entries = init.elements.map(nameOf);
      scope.tables.set(name, { offset: table.length, signature: scope.functions.get(entries[0]) ?? unknown(init) });
      table = table.concat(entries);
    } else {
      const type = declaredType(init);
      const read = init.type === "UnaryExpression" ? init.argument : init.type === "BinaryExpression" && init.left;
      const start = read ? (constants[member(read)] ?? unknown(read, member(read))) : (init as js.Literal).value;
      scope.globals.set(name, type);
      fields.push(`(global $${name} (mut ${type}) (${type}.const ${start}))`);
    }
  };

  for (const node of statements) {
    if (node.type === "VariableDeclaration") {
      for (const { id, init } of node.declarations) declare(nameOf(id), init ?? unknown(node));
    } else if (node.type === "ReturnStatement" && node.argument?.type === "ObjectExpression") {
      for (const { key, value } of node.argument.properties as js.Property[]) {
        fields.push(`(export "${nameOf(key)}" (func $${nameOf(value)}))`);
      }
    } else if (node.type !== "FunctionDeclaration" && (node as js.ExpressionStatement).directive !== "use asm") {
      unknown(node);
    }
  }
  fields.push(`(table funcref (elem ${table.map((name) => `$${name}`).join(" ")}))`);
  return fields.concat(functions.map((node) => translateFunction(node, scope))).join("\n");
}
