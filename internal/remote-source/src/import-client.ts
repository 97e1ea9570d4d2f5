import { Failure } from "./failure.ts";

const BANNER = `import{createRequire as cr}from'node:module';const require=cr(import.meta.url);`;

const imports = new Map<string, Promise<unknown>>();

function explain(name: string, error: unknown): string {
  const { message = String(error), code = "" } = Object(error) as Partial<NodeJS.ErrnoException>;
  const cause = message.split("\n")[0];
  if (/MODULE_NOT_FOUND/.test(code) && message.includes(`'${name}'`)) {
    return "; check that it is installed";
  }
  const lacksRequire = /^Dynamic require of|\brequire is not defined/.test(message);
  const lacksFolder = /__(dir|file)name is not defined|\.proto\b/.test(message);
  // A banner would only take etcd3 as far as its next failure.
  if (lacksFolder || (lacksRequire && name === "etcd3")) {
    return `: ${cause}; it reads files from its own folder, so give esbuild --external:${name}`;
  }
  if (lacksRequire) {
    return `: ${cause}; an ESM bundle has no require(), so give esbuild --banner:js="${BANNER}"`;
  }
  return `: ${cause}`;
}

/**
 * Imports a service's client, as in `importClient("consul", () => import("consul"))`, or rejects
 * with a `Failure` that says why not. The outcome is kept for each name, because a bundle answers
 * a second import of a module that failed with an empty one.
 */
export function importClient<T>(name: string, load: () => Promise<T>): Promise<T> {
  if (!imports.has(name)) {
    const loading = (async () => load())().catch((error) => {
      throw new Failure(`${name} could not be loaded${explain(name, error)}`);
    });
    imports.set(name, loading);
  }
  return imports.get(name) as Promise<T>;
}
