// The commands that ask the user for something before they ask the server.

import * as vscode from "vscode";
import type { ActiveDocument, Cursor } from "./activeDocument";
import { pickName } from "./namePicker";
import { isNet, isOwl } from "./notations";
import type { Server } from "./server/server";
import type { GraphQuestion, Question } from "./shared/protocol";
import type { GraphPanel } from "./views/graphPanel";

const GRAPH_CHOICES = [
  { show: "neighbourhood", label: "Neighbourhood", description: "of a name: its parents, children and relations" },
  { show: "path", label: "Path", description: "between two names" },
  { show: "chase", label: "Chased structure", description: "the facts, with what the rules derive" },
] as const;

export class Palette {
  private readonly lastInput = new Map<string, string>();

  constructor(
    private readonly server: Server,
    private readonly active: ActiveDocument,
    private readonly graphs: GraphPanel,
    private readonly reason: (command: string, question: Question) => Promise<unknown>,
  ) {}

  async classify(): Promise<void> {
    await this.reason("ontolens.classify", { uri: this.active.cursor().uri });
  }

  async runRules(): Promise<void> {
    await this.reason("ontolens.chase", { uri: this.active.cursor().uri });
  }

  async ask(): Promise<void> {
    const cursor = this.active.cursor();
    const prompt = isOwl(cursor.document)
      ? "A sentence with ids or labels, such as 'heart valve' SubClassOf 'part of' some heart."
      : "A sentence, such as Cat <= Animal or miso -> [EXISTS 1 :Owner].";
    const sentence = await this.input(cursor, "Ask whether a sentence follows", prompt);
    if (sentence) await this.reason("ontolens.explain", { uri: cursor.uri, sentence });
  }

  async query(): Promise<void> {
    const cursor = this.active.cursor();
    const pattern = isNet(cursor.document)
      ? await this.input(cursor, "Query from the cursor's space", "A pattern, such as ?x e PARROTS.")
      : await this.input(cursor, "Query", "An Etalog pattern, such as Human ?who isAgentOf (Goal).");
    if (pattern) await this.reason("ontolens.query", { uri: cursor.uri, pattern, position: cursor.position });
  }

  async findPath(): Promise<void> {
    const ends = await this.pickEnds(this.active.cursor());
    if (ends) await this.reason("ontolens.findPath", ends);
  }

  async showGraph(): Promise<void> {
    const question = await this.pickGraph(this.active.cursor());
    if (question) await this.graphs.show(question);
  }

  private async pickGraph(cursor: Cursor): Promise<GraphQuestion | undefined> {
    const { uri } = cursor;
    if (isNet(cursor.document)) return { uri, show: "net" };
    const show = (await vscode.window.showQuickPick(GRAPH_CHOICES, { title: "Show graph" }))?.show;
    if (show === "path") {
      const ends = await this.pickEnds(cursor);
      return ends && { ...ends, show };
    }
    if (show === "neighbourhood") {
      const name = await pickName(this.server, uri, "Show the neighbourhood of", await this.nameAt(cursor));
      return name === undefined ? undefined : { uri, show, name };
    }
    return show && { uri, show };
  }

  private async pickEnds(cursor: Cursor): Promise<Question | undefined> {
    const { uri } = cursor;
    const from = await pickName(this.server, uri, "Find a path from", await this.nameAt(cursor));
    if (from === undefined) return undefined;
    const to = await pickName(this.server, uri, `Find a path from ${from} to`);
    return to === undefined ? undefined : { uri, from, to };
  }

  private async nameAt({ uri, position }: Cursor): Promise<string | undefined> {
    return (await this.server.askThroughEdits("ontolens.names", { uri, position })).at ?? undefined;
  }

  /** Starts from the selection, or else from the last input, so that a slip is quick to mend. */
  private async input(cursor: Cursor, title: string, prompt: string): Promise<string | undefined> {
    const value = cursor.selectedText || this.lastInput.get(title);
    const text = (await vscode.window.showInputBox({ title, prompt, value }))?.trim();
    if (text) this.lastInput.set(title, text);
    return text;
  }
}
