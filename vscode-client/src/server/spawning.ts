import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import * as vscode from "vscode";
import { discoverServer, type Launch } from "./discovery";
import { thisMachine } from "./thisMachine";

export const SERVER_SETTING = "ontolens.server.path";

export function findServer(): Launch {
  const setting = vscode.workspace.getConfiguration().inspect<unknown>(SERVER_SETTING);
  const text = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);
  return discoverServer(thisMachine, {
    folders: (vscode.workspace.workspaceFolders ?? []).map((folder) => folder.uri.fsPath),
    isTrusted: vscode.workspace.isTrusted,
    userSetting: text(setting?.globalValue),
    workspaceSetting: text(setting?.workspaceValue),
  });
}

export function launchFingerprint(): string {
  try {
    return JSON.stringify(findServer());
  } catch (error) {
    return String(error);
  }
}

/** The language client could spawn it, but would give it the editor's whole environment. */
export async function spawnServer({ program, cwd, env }: Launch): Promise<ChildProcess> {
  const child = spawn(program, ["serve", "--stdio"], { cwd, env, windowsHide: true });
  await once(child, "spawn");
  return child;
}
