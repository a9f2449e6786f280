import * as vscode from "vscode";
import type { Server } from "./server/server";

interface NameItem extends vscode.QuickPickItem {
  name: string;
}

/** The server does the matching, since a knowledge base may have more names than a list can hold. */
export function pickName(server: Server, uri: string, title: string, initial = ""): Promise<string | undefined> {
  const picker = vscode.window.createQuickPick<NameItem>();
  picker.title = title;
  picker.placeholder = "Type part of a name or a label; sigils are optional";
  picker.value = initial;

  return new Promise<string | undefined>((resolve, reject) => {
    let isAccepted = false;
    let isOpen = true;
    const search = async (query: string): Promise<void> => {
      picker.busy = true;
      const { names } = await server.askThroughEdits("ontolens.names", { uri, query });
      if (!isOpen || query !== picker.value) return;
      picker.items = names.map(({ name, kind, label }) => ({
        name,
        label: label ?? name,
        description: label ? `${name} · ${kind}` : kind,
        alwaysShow: true,
      }));
      // VS Code sorts the list in its own way, so the server's best match is singled out.
      picker.activeItems = picker.items.slice(0, 1);
      picker.busy = false;
      if (isAccepted && names[0]) resolve(names[0].name);
      isAccepted = false;
    };
    picker.onDidChangeValue((query) => void search(query).catch(reject));
    picker.onDidAccept(() => {
      const chosen = picker.selectedItems[0] ?? picker.items[0];
      // Enter may come before the matches of what was typed, and must not take a match of the text before.
      if (picker.busy) isAccepted = true;
      else if (chosen) resolve(chosen.name);
    });
    picker.onDidHide(() => {
      isOpen = false;
      resolve(undefined);
    });
    search(initial).catch(reject);
    picker.show();
  }).finally(() => picker.dispose());
}
