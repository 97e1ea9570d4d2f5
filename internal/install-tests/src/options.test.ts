// Under exactOptionalPropertyTypes, `{ prefix: process.env.PREFIX }` compiles only if the option
// is declared as `prefix?: string | undefined`.
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { libraries, root } from "./manifest.ts";

const entryOf = (name) => join(root, "packages", name, "src/index.ts");
const program = ts.createProgram(libraries.map(entryOf), {
  strict: true,
  exactOptionalPropertyTypes: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: ["node"],
  paths: { "@flatpack/*": [entryOf("*"), join(root, "internal/*/src/index.ts")] },
});
const checker = program.getTypeChecker();

const isOurs = (node) => node && !node.getSourceFile().fileName.includes("node_modules");
const isOptions = (type) => /Options$|^__type$/.test((type.aliasSymbol ?? type.symbol)?.name ?? "");

/** The types of the arguments of a function, or of a class's constructor and methods. */
function argumentsOf(type) {
  const constructors = type.getConstructSignatures();
  const methods = constructors
    .flatMap((signature) => signature.getReturnType().getProperties())
    .filter(({ valueDeclaration }) => isOurs(valueDeclaration))
    .flatMap((method) => checker.getTypeOfSymbol(method).getCallSignatures());
  return [...type.getCallSignatures(), ...constructors, ...methods]
    .flatMap((signature) => signature.parameters)
    .map((parameter) => checker.getTypeOfSymbol(parameter));
}

/** The declaration of each optional member of a package's options, nested options included. */
function optionsOf(name) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(entryOf(name)));
  const types = new Set(
    checker
      .getExportsOfModule(module)
      .map((symbol) =>
        symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
      )
      .flatMap((symbol) => [
        checker.getDeclaredTypeOfSymbol(symbol),
        ...argumentsOf(checker.getTypeOfSymbol(symbol)),
      ]),
  );
  const found = new Set();
  for (const type of types) {
    if (type.isUnionOrIntersection()) for (const member of type.types) types.add(member);
    if (!isOptions(type)) continue;
    for (const member of type.getProperties()) {
      const [declaration] = member.declarations ?? [];
      if (!isOurs(declaration)) continue;
      types.add(checker.getTypeOfSymbol(member));
      if (declaration.questionToken) found.add(declaration);
    }
  }
  return [...found];
}

function takesUndefined(declaration) {
  if (!ts.isPropertySignature(declaration)) return false;
  const declared = checker.getTypeFromTypeNode(declaration.type);
  return checker.isTypeAssignableTo(checker.getUndefinedType(), declared);
}

test.for(libraries)("every option of %s may be undefined", (name) => {
  const options = optionsOf(name);
  const refusing = options
    .filter((declaration) => !takesUndefined(declaration))
    .map(({ parent, name }) => `${parent.name?.text ?? "(inline)"}.${name.getText()}`);
  expect(options).not.toEqual([]);
  expect(refusing).toEqual([]);
});
