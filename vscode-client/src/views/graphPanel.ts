// One panel beside the editor, which draws the latest graph asked for and follows edits.

import * as vscode from "vscode";
import { AFTER_CHANGE_MILLISECONDS, Debouncer } from "../debouncer";
import { messageOf, showingErrors } from "../errors";
import { jumpTo } from "../jump";
import type { Server } from "../server/server";
import type { FromWebview, ToGraph } from "../shared/messages";
import { withoutBackticks } from "../shared/notationRuns";
import type { GraphQuestion } from "../shared/protocol";
import { loadPage } from "./page";

export class GraphPanel {
  private panel?: vscode.WebviewPanel;
  private shown?: { question: GraphQuestion; message: ToGraph };
  private latestQuestion?: GraphQuestion;

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly server: Server,
  ) {
    const soon = new Debouncer(AFTER_CHANGE_MILLISECONDS, () => this.refresh());
    context.subscriptions.push(soon, server.onDidChangeKnowledge(soon.trigger));
  }

  async show(question: GraphQuestion): Promise<void> {
    this.latestQuestion = question;
    const graph = await this.server.askThroughEdits("ontolens.graph", question);
    if (question !== this.latestQuestion) return;
    this.shown = { question, message: { graph } };
    if (this.panel) this.panel.reveal(undefined, true);
    else this.panel = this.createPanel();
    this.post();
  }

  private async refresh(): Promise<void> {
    const { shown } = this;
    if (!shown || !this.panel?.visible) return;
    try {
      shown.message = { graph: await this.server.askThroughEdits("ontolens.graph", shown.question) };
    } catch (error) {
      shown.message = { graph: shown.message.graph, problem: messageOf(error) };
    }
    this.post();
  }

  private createPanel(): vscode.WebviewPanel {
    const place = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    const panel = vscode.window.createWebviewPanel("ontolens.graphPanel", "Graph", place);
    panel.onDidDispose(() => (this.panel = this.shown = undefined));
    panel.webview.onDidReceiveMessage((message: FromWebview) => showingErrors(() => this.receive(message)));
    loadPage(panel.webview, this.context.extensionUri, "graph");
    return panel;
  }

  private async receive(message: FromWebview): Promise<void> {
    if (message.type === "jump") await jumpTo(message.location);
    if (message.type === "ready") {
      // The page loads again whenever its tab comes back, and edits were not followed meanwhile.
      this.post();
      await this.refresh();
    }
  }

  private post(): void {
    if (!this.panel || !this.shown) return;
    this.panel.title = `Graph: ${withoutBackticks(this.shown.message.graph.title)}`;
    void this.panel.webview.postMessage(this.shown.message);
  }
}
