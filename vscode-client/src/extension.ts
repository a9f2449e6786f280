import * as vscode from "vscode";
import { ActiveDocument } from "./activeDocument";
import { showingErrors } from "./errors";
import { OwlLanguages } from "./owlLanguages";
import { Palette } from "./palette";
import { runReasoning } from "./reasoning";
import { whenNeeded } from "./server/demand";
import { Server } from "./server/server";
import { SERVER_SETTING } from "./server/spawning";
import type { Question } from "./shared/protocol";
import { Dimming } from "./views/dimming";
import { GraphPanel } from "./views/graphPanel";
import { ResultView } from "./views/resultView";
import { showStatusItem } from "./views/statusItem";
import { TaxonomyView, type NameRow } from "./views/taxonomyView";

let runningServer: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const { subscriptions } = context;
  const log = vscode.window.createOutputChannel("Ontolens", { log: true });
  const reason = (command: string, question: Question): Promise<unknown> =>
    runReasoning(server, results, command, question);
  const languages = new OwlLanguages(subscriptions);
  const server = new Server(log, reason, (document) => languages.isChanging(document));
  const active = new ActiveDocument(subscriptions);
  const graphs = new GraphPanel(context, server);
  const results = new ResultView(context, graphs);
  const taxonomy = new TaxonomyView(server, active, subscriptions);
  const palette = new Palette(server, active, graphs, reason);
  new Dimming(server, subscriptions);
  showStatusItem(server, subscriptions);

  // The language client registers the server's own `ontolens.*` ids, so ours have a longer prefix.
  const commands: Record<string, (row: NameRow) => unknown> = {
    classify: () => palette.classify(),
    ask: () => palette.ask(),
    runRules: () => palette.runRules(),
    query: () => palette.query(),
    findPath: () => palette.findPath(),
    showGraph: () => palette.showGraph(),
    showNeighbourhood: ({ uri, item }) => graphs.show({ uri, show: "neighbourhood", name: item.name }),
    explainUnsatisfiable: ({ uri, item }) => reason("ontolens.explain", { uri, unsatisfiable: item.id }),
    refreshTaxonomy: () => taxonomy.refresh(),
    restart: () => server.restart(),
    showLog: () => log.show(),
  };
  for (const [name, run] of Object.entries(commands)) {
    const handler = (row: NameRow): Promise<unknown> => showingErrors(() => run(row));
    subscriptions.push(vscode.commands.registerCommand(`ontolens.editor.${name}`, handler));
  }

  subscriptions.push(log, ...restartTriggers(server));
  runningServer = server;
  subscriptions.push(whenNeeded(() => void server.start()));
}

export async function deactivate(): Promise<void> {
  await runningServer?.stop();
}

/** Each of these can change which program is the server. */
function restartTriggers(server: Server): vscode.Disposable[] {
  return [
    vscode.workspace.onDidGrantWorkspaceTrust(() => server.restartIfLaunchChanged()),
    vscode.workspace.onDidChangeWorkspaceFolders(() => server.restartIfLaunchChanged()),
    vscode.workspace.onDidChangeConfiguration(async (event) => {
      if (event.affectsConfiguration(SERVER_SETTING)) await server.restartIfLaunchChanged();
    }),
  ];
}
