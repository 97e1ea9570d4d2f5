import { join } from "node:path";
import { bin, type Folder } from "./folder.ts";
import { root } from "./manifest.ts";

const MODULES = { node16: "node16", bundler: "preserve" };

type Resolution = keyof typeof MODULES;

/** The values of `moduleResolution` that are tested. */
export const resolutions: Resolution[] = ["node16", "bundler"];

/** Compiles a file of an app, as ESM and as CommonJS, with every declaration checked. */
export async function expectTypes(
  app: Folder,
  moduleResolution: Resolution,
  file: string,
  options: object = {},
): Promise<void> {
  const compilerOptions = {
    module: MODULES[moduleResolution],
    moduleResolution,
    target: "ES2022",
    lib: ["ES2022", "DOM"],
    types: [],
    strict: true,
    skipLibCheck: false,
    skipDefaultLibCheck: true,
    // A user's library must be able to name the types that it infers.
    declaration: true,
    noEmit: true,
    ...options,
  };
  const files = [`esm/${file}`, `cjs/${file}`];
  app.write("tsconfig.types.json", JSON.stringify({ compilerOptions, files }));
  await app.tool(bin("tsc"), "-p", "tsconfig.types.json");
}

/** Checks the declarations of these modules. Those of a client need Node's types as well. */
export function expectTypesOf(
  app: Folder,
  resolution: Resolution,
  specifiers: string[],
  hasClient: boolean,
): Promise<void> {
  const source = specifiers.map((name, at) => `export * as module${at} from "${name}";`).join("\n");
  for (const format of ["esm", "cjs"]) app.write(`${format}/all.ts`, source);
  const node = { types: ["node"], typeRoots: [join(root, "node_modules/@types")] };
  return expectTypes(app, resolution, "all.ts", hasClient ? node : {});
}
