import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Packages, unpackDebian } from "./debian.ts";

/** The servers that this package starts. */
export type ServerName = "consul" | "etcd" | "kms";

/** How to run a program. */
export interface Command {
  file: string;
  args?: string[];
  env?: Record<string, string>;
}

interface Recipe {
  binary: string;
  install: string;
  debian: Packages[];
  unpacked?(root: string): Command;
}

const MOTO_NEEDS = (
  "antlr4 boto3 cryptography dateutil flask flask-cors jinja2 requests responses werkzeug " +
  "xmltodict yaml"
).split(" ");

const RECIPES: Record<ServerName, Recipe> = {
  consul: {
    binary: "consul",
    install: "see https://developer.hashicorp.com/consul/install",
    debian: [{ suite: "bullseye", names: ["consul"] }],
  },
  etcd: {
    binary: "etcd",
    install: "`brew install etcd`, or see https://etcd.io/docs/v3.5/install/",
    debian: [{ suite: "trixie", names: ["etcd-server"] }],
  },
  kms: {
    binary: "moto_server",
    install: "`pipx install 'moto[server]'`",
    debian: [
      { suite: "trixie", names: ["python3-moto"] },
      {
        suite: "bookworm",
        names: MOTO_NEEDS.map((name) => `python3-${name}`),
        withDependencies: true,
      },
    ],
    unpacked: (root) => ({
      file: join(root, "usr/bin/python3"),
      args: ["-s", "-m", "moto.server"],
      env: {
        PYTHONHOME: join(root, "usr"),
        PYTHONPATH: join(root, "usr/lib/python3/dist-packages"),
        LD_LIBRARY_PATH: readdirSync(join(root, "usr/lib"))
          .filter((name) => name.includes("-linux-"))
          .flatMap((triplet) => [join(root, "usr/lib", triplet), join(root, "lib", triplet)])
          .join(delimiter),
      },
    }),
  },
};

/** Finds a server on PATH, or else fetches Debian's. The error says how to install it. */
export async function locate(name: ServerName): Promise<Command> {
  const { binary, install, debian, unpacked } = RECIPES[name];
  const file = (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, binary))
    .find(existsSync);
  if (file) return { file };

  const cache = process.env.FLATPACK_SERVER_CACHE ?? join(import.meta.dirname, "../.cache");
  const root = join(cache, name);
  try {
    await unpackDebian(debian, root);
  } catch (error) {
    throw new Error(
      `${binary} is not on PATH, and Debian's could not be fetched: ${(error as Error).message}\n` +
        `To install it: ${install}`,
    );
  }
  return unpacked?.(root) ?? { file: join(root, "usr/bin", binary) };
}
