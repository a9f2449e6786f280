// Shows the latest report in the bottom panel.

import * as vscode from "vscode";
import { showingErrors } from "../errors";
import { jumpTo } from "../jump";
import { LANGUAGES } from "../notations";
import type { FromWebview, ToReport } from "../shared/messages";
import type { GraphQuestion, Report } from "../shared/protocol";
import type { GraphPanel } from "./graphPanel";
import { loadPage } from "./page";

const VIEW = "ontolens.resultView";
/** Documents of this scheme are read-only and unknown to the server, so derived facts never count as stated. */
const CODE_SCHEME = "ontolens-result";

export class ResultView implements vscode.WebviewViewProvider {
  private readonly openedCode = new Map<string, string>();
  private openedCount = 0;
  private view?: vscode.WebviewView;
  private latest?: { report: Report; graph?: GraphQuestion };

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly graphs: GraphPanel,
  ) {
    context.subscriptions.push(
      vscode.window.registerWebviewViewProvider(VIEW, this),
      vscode.workspace.registerTextDocumentContentProvider(CODE_SCHEME, {
        provideTextDocumentContent: (uri) => this.openedCode.get(uri.toString()),
      }),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => this.openedCode.delete(uri.toString())),
    );
  }

  async show(report: Report, graph?: GraphQuestion): Promise<void> {
    this.latest = { report, graph };
    this.post();
    await vscode.commands.executeCommand("setContext", "ontolens.hasResult", true);
    await vscode.commands.executeCommand(`${VIEW}.focus`, { preserveFocus: true });
  }

  resolveWebviewView(view: vscode.WebviewView): void {
    this.view = view;
    view.onDidDispose(() => (this.view = undefined));
    view.webview.onDidReceiveMessage((message: FromWebview) => showingErrors(() => this.receive(message)));
    loadPage(view.webview, this.context.extensionUri, "report");
  }

  private async receive(message: FromWebview): Promise<void> {
    if (message.type === "ready") this.post();
    if (message.type === "jump") await jumpTo(message.location);
    if (message.type === "showGraph" && this.latest?.graph) await this.graphs.show(this.latest.graph);
    if (message.type === "openCode" && this.latest) await this.openCode(this.latest.report);
  }

  private post(): void {
    if (!this.latest) return;
    const message: ToReport = { report: this.latest.report, hasGraph: this.latest.graph !== undefined };
    void this.view?.webview.postMessage(message);
  }

  private async openCode({ code, language }: Report): Promise<void> {
    const path = `result-${++this.openedCount}.${LANGUAGES.includes(language) ? language : "txt"}`;
    const uri = vscode.Uri.from({ scheme: CODE_SCHEME, path });
    this.openedCode.set(uri.toString(), code);
    await vscode.window.showTextDocument(uri);
  }
}
