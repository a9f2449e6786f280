// The extension wakes for any file, since an ontology may have any language id. The server waits until it is needed.

import * as fs from "node:fs";
import * as path from "node:path";
import * as vscode from "vscode";
import { isKnowledge } from "../notations";

function isNeeded(): boolean {
  const { textDocuments, workspaceFolders = [] } = vscode.workspace;
  const isProject = ({ uri }: vscode.WorkspaceFolder): boolean => fs.existsSync(path.join(uri.fsPath, "ontolens.toml"));
  return textDocuments.some(isKnowledge) || workspaceFolders.some(isProject);
}

/** Calls `start` once: when an ontology is open, or a workspace folder is an Ontolens project. */
export function whenNeeded(start: () => void): vscode.Disposable {
  const check = (): void => {
    if (!isNeeded()) return;
    listeners.dispose();
    start();
  };
  const listeners = vscode.Disposable.from(
    vscode.workspace.onDidOpenTextDocument(check),
    vscode.workspace.onDidChangeWorkspaceFolders(check),
  );
  check();
  return listeners;
}
