import * as vscode from "vscode";
import type { Location, Range } from "./shared/protocol";

export function editorRange({ start, end }: Range): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}

/** Opens the place in a group that shows text, so that it does not cover the graph. */
export async function jumpTo(location: Location, preserveFocus = false): Promise<void> {
  const uri = vscode.Uri.parse(location.uri);
  const editors = vscode.window.visibleTextEditors.filter((editor) => editor.viewColumn !== undefined);
  const host = editors.find((editor) => editor.document.uri.toString() === uri.toString()) ?? editors[0];
  const viewColumn = host?.viewColumn ?? vscode.ViewColumn.One;
  await vscode.window.showTextDocument(uri, { viewColumn, selection: editorRange(location.range), preserveFocus });
}
