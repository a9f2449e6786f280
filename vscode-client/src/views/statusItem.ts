import * as vscode from "vscode";
import type { Server, ServerState } from "../server/server";

const ICONS: Record<ServerState, string> = {
  starting: "loading~spin",
  working: "sync~spin",
  idle: "check",
  stopped: "error",
};

const MENU_COMMAND = "ontolens.editor.serverMenu";
const MENU = [
  { label: "Restart Server", command: "ontolens.editor.restart" },
  { label: "Show Server Log", command: "ontolens.editor.showLog" },
];

/** It appears when the server first starts, so a window with no ontology does not have it. */
export function showStatusItem(server: Server, subscriptions: vscode.ExtensionContext["subscriptions"]): void {
  const item = vscode.window.createStatusBarItem("status", vscode.StatusBarAlignment.Left);
  item.name = "Ontolens";
  item.command = MENU_COMMAND;
  item.tooltip = "Restart the Ontolens server, or show its log";
  const update = (state: ServerState): void => {
    item.text = `$(${ICONS[state]}) Ontolens: ${state}`;
    item.backgroundColor = state === "stopped" ? new vscode.ThemeColor("statusBarItem.errorBackground") : undefined;
    item.show();
  };
  subscriptions.push(item, server.onDidChangeState(update), vscode.commands.registerCommand(MENU_COMMAND, showMenu));
}

async function showMenu(): Promise<void> {
  const choice = await vscode.window.showQuickPick(MENU, { title: "Ontolens" });
  if (choice) await vscode.commands.executeCommand(choice.command);
}
