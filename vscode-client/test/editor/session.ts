// One VS Code, one browser and one scratch copy of the examples, all gone after `close`.

import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import { chromium } from "playwright-core";
import { thisMachine } from "../../src/server/thisMachine";
import { EXAMPLES, ONTOLOGIES, VENV_BIN } from "../places";
import { startCodeServer } from "./codeServer";
import { PATIENCE_MILLISECONDS, Workbench } from "./workbench";

export const SERVER = process.env.ONTOLENS_SERVER ?? path.join(VENV_BIN, "ontolens");

const BROWSERS = ["chromium", "chromium-browser", "google-chrome"];

export interface Session {
  /** The scratch copy of the examples. */
  examples: string;
  /** Opens a new window on one of its folders. */
  open(folder: string): Promise<Workbench>;
  close(): Promise<void>;
}

// Leaving through `exit` runs the handlers that end the processes.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, () => process.exit(1));

export async function startSession(settings: Record<string, unknown>, asksForTrust = false): Promise<Session> {
  if (!thisMachine.isProgram(SERVER)) throw new Error(`${SERVER} is missing: run make, or set ONTOLENS_SERVER`);
  const executablePath = findBrowser();
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "lens-")));
  const examples = path.join(scratch, "examples");
  fs.cpSync(EXAMPLES, examples, { recursive: true });
  fs.cpSync(ONTOLOGIES, path.join(examples, "ontologies"), { recursive: true });
  const browser = await chromium.launch({
    executablePath,
    args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
  const server = await startCodeServer({ folder: path.join(scratch, "profile"), settings, asksForTrust }).catch(
    async (error: unknown) => {
      await browser.close();
      throw error;
    },
  );
  process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 10 }));

  return {
    examples,
    async open(folder) {
      const page = await browser.newPage({ viewport: { width: 1440, height: 860 } });
      page.setDefaultTimeout(PATIENCE_MILLISECONDS);
      await page.goto(`${server.address}/?folder=${encodeURIComponent(path.join(examples, folder))}`);
      return new Workbench(page);
    },
    async close() {
      await browser.close();
      server.stop();
    },
  };
}

function findBrowser(): string {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const candidates = BROWSERS.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  const browser = candidates.find((file) => thisMachine.isProgram(file));
  if (!browser) throw new Error(`none of ${BROWSERS.join(", ")} is on PATH; on Debian, run apt-get install chromium`);
  return browser;
}
