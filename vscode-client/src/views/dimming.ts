// Dims what the cursor's space cannot see in a partitioned network.

import * as vscode from "vscode";
import { Debouncer } from "../debouncer";
import { editorRange } from "../jump";
import { isNet } from "../notations";
import type { Server } from "../server/server";

const SETTING = "ontolens.dimInvisible";
const AFTER_MOVE_MILLISECONDS = 60;

export class Dimming {
  private readonly style = vscode.window.createTextEditorDecorationType({ opacity: "0.35" });
  private round = 0;

  constructor(
    private readonly server: Server,
    subscriptions: vscode.ExtensionContext["subscriptions"],
  ) {
    const soon = new Debouncer(AFTER_MOVE_MILLISECONDS, () => this.update());
    subscriptions.push(
      this.style,
      soon,
      server.onDidChangeKnowledge(soon.trigger),
      vscode.window.onDidChangeTextEditorSelection(soon.trigger),
      vscode.window.onDidChangeVisibleTextEditors(soon.trigger),
      vscode.workspace.onDidChangeConfiguration(soon.trigger),
    );
  }

  private async update(): Promise<void> {
    const round = ++this.round;
    for (const editor of vscode.window.visibleTextEditors) {
      const dimmed = await this.invisibleIn(editor);
      if (round !== this.round) return;
      editor.setDecorations(this.style, dimmed);
    }
  }

  private async invisibleIn({ document, selection }: vscode.TextEditor): Promise<vscode.DecorationOptions[]> {
    if (!isNet(document) || !vscode.workspace.getConfiguration(undefined, document).get(SETTING)) return [];
    const { line, character } = selection.active;
    const question = { uri: document.uri.toString(), position: { line, character } };
    try {
      const { space, ranges } = await this.server.askThroughEdits("ontolens.invisibleRanges", question);
      const hoverMessage = new vscode.MarkdownString().appendText(`Not visible from ${space}, where the cursor is.`);
      return ranges.map((range) => ({ range: editorRange(range), hoverMessage }));
    } catch {
      // Nobody asked, so a message at each move would be noise. The status item shows a stopped server.
      return [];
    }
  }
}
