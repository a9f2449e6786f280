// Runs code-server on the loopback address, with the packaged extension installed in a scratch profile.

import { execFileSync, spawn } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import { createInterface } from "node:readline";
import { EXTENSION } from "../places";
import { installCodeServer } from "./install";

const QUIET_SETTINGS = {
  "chat.disableAIFeatures": true,
  "editor.minimap.enabled": false,
  "extensions.autoCheckUpdates": false,
  "extensions.ignoreRecommendations": true,
  "files.autoSave": "off",
  "git.enabled": false,
  "security.workspace.trust.banner": "never",
  "security.workspace.trust.startupPrompt": "never",
  "telemetry.telemetryLevel": "off",
  "update.mode": "none",
  "workbench.enableExperiments": false,
  "workbench.reduceMotion": "on",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.startupEditor": "none",
  "workbench.tips.enabled": false,
};

export interface RunningCodeServer {
  address: string;
  stop: () => void;
}

export interface Profile {
  folder: string;
  settings: Record<string, unknown>;
  asksForTrust: boolean;
}

export async function startCodeServer({ folder, settings, asksForTrust }: Profile): Promise<RunningCodeServer> {
  const { node, entry } = installCodeServer();
  // A browser window is a remote one, and such a window takes the server's path only from the machine's settings.
  for (const [level, values] of Object.entries({ User: QUIET_SETTINGS, Machine: settings })) {
    fs.mkdirSync(path.join(folder, level), { recursive: true });
    fs.writeFileSync(path.join(folder, level, "settings.json"), JSON.stringify(values));
  }
  // A bare environment: no server of the developer's is found, and no running editor is handed the command.
  const env = { HOME: folder, TMPDIR: folder, PATH: "/usr/bin:/bin", LANG: "C.UTF-8", EXTENSIONS_GALLERY: "{}" };
  const profile = [entry, "--user-data-dir", folder, "--extensions-dir", path.join(folder, "extensions")];
  const vsix = path.join(EXTENSION, "ontolens.vsix");
  execFileSync(node, [...profile, "--install-extension", vsix], { env, stdio: "pipe" });

  const flags = ["--disable-telemetry", "--disable-update-check", "--disable-proxy"];
  if (!asksForTrust) flags.push("--disable-workspace-trust");
  const child = spawn(node, [...profile, ...flags, "--bind-addr", "127.0.0.1:0", "--auth", "none"], {
    env,
    detached: true,
    stdio: ["ignore", "pipe", "ignore"],
  });
  // The extension host outlives its window by hours, so the whole process group is ended.
  const stop = (): void => {
    process.off("exit", stop);
    if (child.pid && child.exitCode === null && child.signalCode === null) process.kill(-child.pid, "SIGKILL");
  };
  process.on("exit", stop);

  const output: string[] = [];
  for await (const line of createInterface(child.stdout)) {
    output.push(line);
    const address = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(line)?.[1];
    if (address) {
      child.stdout.resume();
      return { address, stop };
    }
  }
  throw new Error(`code-server ended before it listened:\n${output.join("\n")}`);
}
