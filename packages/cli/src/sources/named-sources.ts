import type { Getter } from "@flatpack/core";
import { dotenvGetter } from "@flatpack/dotenv";
import { UsageError } from "../usage-error.ts";
import { etcdctlOptions } from "./etcdctl-options.ts";
import { importPeer } from "./import-peer.ts";

/** A source that the command line names: `--consul shop` is the flag and its value. */
export interface NamedSource {
  flag: keyof typeof SOURCES;
  value: string;
}

interface SourceFlag {
  /** The flag as the help shows it. */
  usage: string;
  description: string;
  /** What its value is, to follow "needs". */
  needs: string;
  /** How a module says the same. */
  inCode: string;
  open(value: string): Promise<Getter>;
}

/** The flags that name a source. */
export const SOURCES: Record<"--env-file" | "--consul" | "--etcd" | "--ssm", SourceFlag> = {
  "--env-file": {
    // Node looks for --env-file even after the script's name, so there is a form that it ignores.
    usage: "-e, --env-file <file>",
    description: "read this file instead of .env; repeat for more",
    needs: "the name of a file",
    inCode: "name the file there, with dotenvGetter({ path })",
    open: async (path) => dotenvGetter({ path }),
  },
  "--consul": {
    usage: "--consul <prefix>",
    description: "read this folder of Consul, at CONSUL_HTTP_ADDR",
    needs: "a prefix",
    inCode: "add consulGetter({ prefix }) there",
    async open(prefix) {
      const { consulGetter } = await importPeer("--consul", "consul", import("@flatpack/consul"));
      return consulGetter({ prefix });
    },
  },
  "--etcd": {
    usage: "--etcd <prefix>",
    description: "read this folder of etcd, at ETCDCTL_ENDPOINTS",
    needs: "a prefix",
    inCode: "add etcdGetter({ prefix }) there",
    async open(prefix) {
      const { etcdGetter } = await importPeer("--etcd", "etcd", import("@flatpack/etcd"));
      return etcdGetter({ prefix, ...etcdctlOptions() });
    },
  },
  "--ssm": {
    usage: "--ssm <path>",
    description: "read this path of AWS Parameter Store",
    needs: "a path",
    inCode: "add ssmGetter({ path }) there",
    async open(path) {
      const { ssmGetter } = await importPeer("--ssm", "ssm", import("@flatpack/ssm"));
      return ssmGetter({ path });
    },
  },
};

export async function openSource({ flag, value }: NamedSource): Promise<Getter> {
  if (!value) throw new UsageError(`${flag} needs ${SOURCES[flag].needs}`);
  return SOURCES[flag].open(value);
}
