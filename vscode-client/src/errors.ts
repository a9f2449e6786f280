import * as vscode from "vscode";
import { LSPErrorCodes, ResponseError } from "vscode-languageclient/node";
import { withoutBackticks } from "./shared/notationRuns";

export function isOvertakenByEdit(error: unknown): boolean {
  return error instanceof ResponseError && error.code === LSPErrorCodes.ContentModified;
}

export function messageOf(error: unknown): string {
  if (isOvertakenByEdit(error)) return "The text changed before the answer was ready. Ask again.";
  return withoutBackticks(error instanceof Error ? error.message : String(error));
}

/** A notification turns `[label](target)` into a link, which may run a command, and messages quote the files. */
export function withoutLinks(message: string): string {
  return message.replaceAll("](", "] (");
}

export async function showingErrors<T>(action: () => T | Thenable<T>): Promise<T | undefined> {
  try {
    return await action();
  } catch (error) {
    void vscode.window.showErrorMessage(withoutLinks(messageOf(error)));
    return undefined;
  }
}
