import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

type Ranges = Record<string, string>;

/** The parts of a package.json that these tests read. */
export interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  packageManager?: string;
  engines?: Ranges;
  exports?: Record<string, unknown>;
  dependencies?: Ranges;
  devDependencies?: Ranges;
  peerDependencies?: Ranges;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
}

/** The root of the checkout. */
export const root: string = resolve(import.meta.dirname, "../../..");

/** Reads the package.json in a folder. */
export function manifestOf(...folder: string[]): Manifest {
  return JSON.parse(readFileSync(join(...folder, "package.json"), "utf8"));
}

/** The folder names of the packages that are for publishing. */
export const published: string[] = readdirSync(join(root, "packages"), { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && !manifestOf(root, "packages", entry.name).private)
  .map(({ name }) => name);

/** The published packages that can be imported. The CLI is only a command. */
export const libraries: string[] = published.filter((name) => name !== "cli");

/** The heavy client of each adapter that has one. */
export const clients: Ranges = {
  consul: "consul",
  etcd: "etcd3",
  "kms-decrypt": "@aws-sdk/client-kms",
  "secrets-manager": "@aws-sdk/client-secrets-manager",
  ssm: "@aws-sdk/client-ssm",
};

/** The libraries that are copied into a package's build. */
export const bundled: Record<string, string[]> = {
  json: ["jsonc-parser"],
  toml: ["eslint-visitor-keys", "toml-eslint-parser"],
  yaml: ["yaml"],
};
