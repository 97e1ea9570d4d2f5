import { UsageError } from "../usage-error.ts";

/** Awaits the import of `@flatpack/<name>`, an optional peer, and says what to install if it is absent. */
export async function importPeer<T>(user: string, name: string, loading: Promise<T>): Promise<T> {
  // The AWS SDK's nine lines about Node 20 are for the app's author, and would bury the result.
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= "true";
  try {
    return await loading;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const peer = `@flatpack/${name}`;
    if (code !== "ERR_MODULE_NOT_FOUND" || !message.includes(`'${peer}'`)) throw error;
    throw new UsageError(`${user} needs one more package: install ${peer}`);
  }
}
