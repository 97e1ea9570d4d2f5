import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import type { Folder } from "../folder.ts";

/** What a page came to in the browser. */
export interface Visit {
  text: string;
  /** The console's warnings and errors, and what the page threw. */
  complaints: string[];
}

/** The part of playwright-core's page that is used. The workspace does not install its types. */
interface Page {
  on(event: "console", listener: (message: { type(): string; text(): string }) => void): void;
  on(event: "pageerror", listener: (error: Error) => void): void;
  goto(url: string): Promise<unknown>;
  waitForSelector(selector: string): Promise<{ innerText(): Promise<string> }>;
  setDefaultTimeout(milliseconds: number): void;
}

function findChromium(): string {
  const { CHROMIUM, PATH = "" } = process.env;
  const onPath = PATH.split(delimiter).map((folder) => join(folder, "chromium"));
  const found = CHROMIUM || onPath.find((file) => existsSync(file));
  if (!found) throw new Error("These tests need chromium on PATH, or its path in CHROMIUM");
  return found;
}

/**
 * Opens a page in Chromium, with the playwright-core of an app. The page says that its scripts have
 * run by setting `data-ready` on its body.
 */
export async function visit(app: Folder, url: string): Promise<Visit> {
  const { chromium } = createRequire(join(app.path, "package.json"))("playwright-core");
  const browser = await chromium.launch({
    executablePath: findChromium(),
    // Beside Playwright's own flags against background traffic, no name can be looked up.
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  });
  try {
    const page: Page = await browser.newPage();
    const complaints: string[] = [];
    page.on("pageerror", (error) => complaints.push(String(error)));
    page.on("console", (message) => {
      if (["warning", "error"].includes(message.type())) complaints.push(message.text());
    });
    page.setDefaultTimeout(120_000);
    await page.goto(url);
    const body = await page.waitForSelector("body[data-ready]").catch((cause) => {
      throw new Error(`${url} never became ready:\n${complaints.join("\n")}`, { cause });
    });
    return { text: await body.innerText(), complaints };
  } finally {
    await browser.close();
  }
}
