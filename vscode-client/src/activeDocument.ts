import * as vscode from "vscode";
import { isKnowledge } from "./notations";
import type { Position } from "./shared/protocol";

export interface Cursor {
  document: vscode.TextDocument;
  uri: string;
  position: Position;
  selectedText: string;
}

/** The knowledge document last worked in. It stays while the focus is in a view, a graph or another kind of file. */
export class ActiveDocument {
  private readonly changed = new vscode.EventEmitter<void>();
  private editor?: vscode.TextEditor;

  readonly onDidChange = this.changed.event;

  constructor(subscriptions: vscode.ExtensionContext["subscriptions"]) {
    const update = (): void => this.update();
    subscriptions.push(
      vscode.window.onDidChangeActiveTextEditor(update),
      vscode.window.onDidChangeVisibleTextEditors(update),
      // A change of language closes the document and opens it again.
      vscode.workspace.onDidOpenTextDocument(update),
      vscode.workspace.onDidCloseTextDocument(update),
    );
    update();
  }

  get document(): vscode.TextDocument | undefined {
    return this.editor?.document;
  }

  cursor(): Cursor {
    if (!this.editor) throw new Error("Open an OWL, OBO, .ontule, .dl, .etalog or .pnet file first.");
    const { document, selection } = this.editor;
    const { line, character } = selection.active;
    const selectedText = document.getText(selection).replace(/\s*\n\s*/g, " ");
    return { document, uri: document.uri.toString(), position: { line, character }, selectedText };
  }

  private update(): void {
    const before = this.document;
    const candidates = [vscode.window.activeTextEditor, this.editor, ...vscode.window.visibleTextEditors];
    this.editor = candidates.find((editor) => editor && !editor.document.isClosed && isKnowledge(editor.document));
    if (this.document !== before) this.changed.fire();
  }
}
