import { readFileSync } from "node:fs";
import { join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import ts from "typescript";
import { expect } from "vitest";
import type { Folder } from "./folder.ts";
import { root } from "./manifest.ts";

const MODULES = { node16: "node16", bundler: "preserve" };

type Resolution = keyof typeof MODULES;

/** The values of `moduleResolution` that are tested. */
export const resolutions: Resolution[] = ["node16", "bundler"];

/** TypeScript's and Node's own declarations, which are slow to parse and need no check. */
const standard = new Map<string, ts.SourceFile | undefined>();

function hostFor(options: ts.CompilerOptions): ts.CompilerHost {
  const host = ts.createCompilerHost(options);
  return {
    ...host,
    getSourceFile(name, ...rest) {
      if (!name.startsWith(`${root}/`)) return host.getSourceFile(name, ...rest);
      if (!standard.has(name)) standard.set(name, host.getSourceFile(name, ...rest));
      return standard.get(name);
    },
  };
}

/** Compiles a file of an app, as ESM and as CommonJS, with every installed declaration checked. */
export function expectTypes(
  app: Folder,
  moduleResolution: Resolution,
  file: string,
  others: object = {},
): void {
  const compilerOptions = {
    module: MODULES[moduleResolution],
    moduleResolution,
    target: "ES2022",
    lib: ["ES2022", "DOM"],
    types: [],
    strict: true,
    skipLibCheck: false,
    // A user's library must be able to name the types that it infers.
    declaration: true,
    noEmit: true,
    ...others,
  };
  const files = [`esm/${file}`, `cjs/${file}`];
  const { options, fileNames, errors } = ts.parseJsonConfigFileContent(
    { compilerOptions, files },
    ts.sys,
    app.path,
  );
  const host = { ...hostFor(options), getCurrentDirectory: () => app.path };
  const program = ts.createProgram(fileNames, options, host);
  const faults = program
    .getSourceFiles()
    .filter(({ fileName }) => !standard.has(fileName))
    .flatMap((source) => ts.getPreEmitDiagnostics(program, source));
  const all = [...errors, ...program.getOptionsDiagnostics(), ...faults];
  expect(ts.formatDiagnostics(all, host)).toBe("");
}

/** Checks the declarations of these modules. Those of a client need Node's types as well. */
export function expectTypesOf(
  app: Folder,
  resolution: Resolution,
  specifiers: string[],
  hasClient: boolean,
): void {
  const source = specifiers.map((name, at) => `export * as module${at} from "${name}";`).join("\n");
  for (const format of ["esm", "cjs"]) app.write(`${format}/all.ts`, source);
  const node = { types: ["node"], typeRoots: [join(root, "node_modules/@types")] };
  expectTypes(app, resolution, "all.ts", hasClient ? node : {});
}

/** Has attw check that a tarball's types match its code, however it is resolved. */
export async function expectRightTypes(tarball: string): Promise<void> {
  const analysis = await checkPackage(createPackageFromTarballData(readFileSync(tarball)));
  expect(analysis).toMatchObject({ types: { kind: "included" }, problems: [] });
}
