import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { promisify } from "node:util";

const run = promisify(execFile);
const KEYRING = "/usr/share/keyrings/debian-archive-keyring.gpg";

/** Packages of one Debian suite. */
export interface Packages {
  suite: string;
  names: string[];
  /** Fetches all that they depend on too, but for the C library. */
  withDependencies?: boolean;
}

/** The mirror that this system uses. `--no-release-info` answers before any `apt-get update`. */
async function mirror(): Promise<string> {
  const release = await readFile("/etc/os-release", "utf8").catch(() => "");
  if (!/^ID=debian$/m.test(release)) throw new Error("this system is not Debian");
  const codename = /^VERSION_CODENAME=(.+)$/m.exec(release)?.[1];
  const format = ["--format", "$(RELEASE) $(REPO_URI)"];
  const { stdout } = await run("apt-get", ["indextargets", "--no-release-info", ...format]);
  const uri = stdout.split("\n").find((line) => line.startsWith(`${codename} `));
  if (!uri) throw new Error(`apt has no source for ${codename}`);
  return uri.slice(uri.indexOf(" ") + 1);
}

/** Downloads into `work` with an apt state of its own, so the system's is neither read nor changed. */
async function download({ suite, names, withDependencies }: Packages, work: string): Promise<void> {
  await mkdir(join(work, "lists/partial"), { recursive: true });
  await mkdir(join(work, "partial"));
  await writeFile(join(work, "status"), "");
  await writeFile(
    join(work, "sources.list"),
    `deb [signed-by=${KEYRING}] ${await mirror()} ${suite} main\n`,
  );
  await writeFile(
    join(work, "apt.conf"),
    `Dir::Etc::sourcelist "${work}/sources.list";
    Dir::Etc::sourceparts "-";
    Dir::State::lists "${work}/lists";
    Dir::State::status "${work}/status";
    Dir::Cache "${work}";
    Dir::Cache::archives "${work}";
    Debug::NoLocking "true";
    Acquire::Languages "none";
    Acquire::Retries "3";
    #clear APT::Update::Post-Invoke;
    #clear APT::Update::Post-Invoke-Success;\n`,
  );
  const apt = (...args: string[]): Promise<unknown> =>
    run("apt-get", ["-qq", "-c", join(work, "apt.conf"), ...args], { cwd: work, timeout: 240_000 });
  await apt("update", "--error-on=any");
  if (!withDependencies) await apt("download", ...names);
  else await apt("install", "--download-only", "--no-install-recommends", ...names);
}

/**
 * Unpacks Debian packages into `target`, unless it exists. The folder appears whole or not at all,
 * so several processes may ask at once.
 */
export async function unpackDebian(wanted: Packages[], target: string): Promise<void> {
  if (existsSync(target)) return;
  await mkdir(dirname(target), { recursive: true });
  const scratch = await mkdtemp(`${target}.partial-`);
  const root = join(scratch, "root");
  try {
    for (const packages of wanted) {
      const work = join(scratch, packages.suite);
      await download(packages, work);
      for (const file of await readdir(work)) {
        // The C library has to match the system's dynamic loader.
        if (!file.endsWith(".deb") || file.startsWith("libc6_")) continue;
        await run("dpkg", ["-x", join(work, file), root]);
      }
    }
    await rename(root, target).catch((error) => {
      if (!existsSync(target)) throw error;
    });
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}
