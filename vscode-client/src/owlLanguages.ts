// Gives a `.owl` file the language of its content. VS Code takes every one for XML.

import * as vscode from "vscode";
import { languageOfOwl } from "./owlSyntax";

const START = new vscode.Range(0, 0, 200, 0);
const DEFAULTS = ["xml", "plaintext"];

export class OwlLanguages {
  private readonly detected = new WeakMap<vscode.TextDocument, string>();
  private readonly leaving = new WeakMap<vscode.TextDocument, string>();

  constructor(subscriptions: vscode.ExtensionContext["subscriptions"]) {
    subscriptions.push(
      vscode.workspace.onDidOpenTextDocument((document) => this.follow(document)),
      vscode.workspace.onDidChangeTextDocument(({ document }) => this.follow(document)),
    );
    for (const document of vscode.workspace.textDocuments) this.follow(document);
  }

  /** Such a document is about to close and open again. */
  isChanging(document: vscode.TextDocument): boolean {
    return this.leaving.get(document) === document.languageId;
  }

  private follow(document: vscode.TextDocument): void {
    if (!document.uri.path.endsWith(".owl")) return;
    const before = this.detected.get(document);
    const language = languageOfOwl(document.getText(START));
    if (!language || language === before) return;
    this.detected.set(document, language);
    // A language that the user or another extension chose stays.
    const isOurs = before ? document.languageId === before : DEFAULTS.includes(document.languageId);
    if (!isOurs || language === document.languageId) return;
    this.leaving.set(document, document.languageId);
    const done = (): boolean => this.leaving.delete(document);
    vscode.languages.setTextDocumentLanguage(document, language).then(done, done);
  }
}
