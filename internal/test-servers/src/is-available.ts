import { locate, type ServerName } from "./locate.ts";

/**
 * Whether these servers can be started, fetching them if need be: for
 * `describe.skipIf(!(await isAvailable("consul")))`. If one cannot, it prints how to install it,
 * or under `CI=true` throws that.
 */
export async function isAvailable(...names: ServerName[]): Promise<boolean> {
  try {
    await Promise.all(names.map(locate));
    return true;
  } catch (error) {
    if (process.env.CI === "true") throw error;
    // Not `console`, whose output a test runner may hold back for a file that is skipped.
    process.stderr.write(
      `\n*** SKIPPING the tests that need ${names.join(" and ")} ***\n${(error as Error).message}\n\n`,
    );
    return false;
  }
}
