// The inferred taxonomy of the active knowledge base, fetched one level at a time.

import * as vscode from "vscode";
import type { ActiveDocument } from "../activeDocument";
import { AFTER_CHANGE_MILLISECONDS, Debouncer } from "../debouncer";
import { messageOf } from "../errors";
import { jumpTo } from "../jump";
import { isNet } from "../notations";
import type { Server } from "../server/server";
import { withoutBackticks } from "../shared/notationRuns";
import type { Location, TaxonomyItem } from "../shared/protocol";
import { inReadingOrder, isBottom, rowWording } from "./taxonomyRows";

export interface NameRow {
  uri: string;
  item: TaxonomyItem;
  /** The ids from the top down. A concept may occur under several parents, so its own id does not tell rows apart. */
  trail: string[];
  startsOpen: boolean;
}

type Row = NameRow | { more: number };

const VIEW = "ontolens.taxonomyView";
const JUMP_COMMAND = "ontolens.editor.jump";
const OPEN_LEVELS = 2;
const MOST_OPEN_SIBLINGS = 8;

export class TaxonomyView implements vscode.TreeDataProvider<Row> {
  private readonly changed = new vscode.EventEmitter<undefined>();
  private readonly view: vscode.TreeView<Row>;

  readonly onDidChangeTreeData = this.changed.event;

  constructor(
    private readonly server: Server,
    private readonly active: ActiveDocument,
    subscriptions: vscode.ExtensionContext["subscriptions"],
  ) {
    this.view = vscode.window.createTreeView(VIEW, { treeDataProvider: this, showCollapseAll: true });
    const soon = new Debouncer(AFTER_CHANGE_MILLISECONDS, () => this.refresh());
    subscriptions.push(
      this.view,
      soon,
      server.onDidChangeKnowledge(soon.trigger),
      active.onDidChange(soon.trigger),
      vscode.commands.registerCommand(JUMP_COMMAND, (location: Location) => jumpTo(location, true)),
    );
  }

  refresh(): void {
    this.changed.fire(undefined);
  }

  async getChildren(parent?: Row): Promise<Row[]> {
    try {
      if (!parent) return await this.topRows();
      return "item" in parent ? await this.rowsBelow(parent.uri, parent.trail) : [];
    } catch (error) {
      this.view.message = messageOf(error);
      return [];
    }
  }

  getTreeItem(row: Row): vscode.TreeItem {
    return "item" in row ? treeItem(row) : new vscode.TreeItem(`and ${row.more.toLocaleString("en")} more`);
  }

  private async topRows(): Promise<Row[]> {
    const { document } = this.active;
    if (!document || isNet(document)) {
      this.view.message = document
        ? 'A partitioned network has no taxonomy. Run "Ontolens: Show Graph" to see its spaces.'
        : "Open an OWL, OBO, .ontule, .dl or .etalog file to see its taxonomy.";
      return [];
    }
    return this.rowsBelow(document.uri.toString(), []);
  }

  private async rowsBelow(uri: string, trail: string[]): Promise<Row[]> {
    const question = { uri, parent: trail.at(-1) };
    const { items, more, remark } = await this.server.askThroughEdits("ontolens.taxonomy", question);
    if (trail.length === 0) {
      const emptiness = items.length > 0 ? undefined : "This knowledge base has no concepts yet.";
      this.view.message = remark ? withoutBackticks(remark) : emptiness;
    }
    const startsOpen = trail.length < OPEN_LEVELS && items.length <= MOST_OPEN_SIBLINGS;
    const rows = inReadingOrder(items).map((item) => ({ uri, item, trail: [...trail, item.id], startsOpen }));
    return more > 0 ? [...rows, { more }] : rows;
  }
}

function treeItem({ item, trail, startsOpen }: NameRow): vscode.TreeItem {
  const { None, Collapsed, Expanded } = vscode.TreeItemCollapsibleState;
  const isConcept = item.kind === "concept";
  const { label, description, tooltip } = rowWording(item);
  const colour = item.inferred ? "charts.green" : isConcept ? "charts.blue" : "charts.purple";
  const row = new vscode.TreeItem(label, !item.hasChildren ? None : startsOpen ? Expanded : Collapsed);
  row.id = JSON.stringify([item.kind, ...trail]);
  row.description = description;
  row.tooltip = tooltip;
  row.iconPath = item.unsatisfiable
    ? new vscode.ThemeIcon("error", new vscode.ThemeColor("charts.red"))
    : new vscode.ThemeIcon(isConcept ? "symbol-class" : "circle-filled", new vscode.ThemeColor(colour));
  if (!isBottom(item)) row.contextValue = item.unsatisfiable ? "unsatisfiable" : "name";
  if (item.location) row.command = { command: JUMP_COMMAND, title: "Go to Source", arguments: [item.location] };
  return row;
}
