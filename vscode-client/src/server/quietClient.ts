import { LanguageClient } from "vscode-languageclient/node";

/** Logs its errors without a notification: ours say the same in words a user can act on. */
export class QuietClient extends LanguageClient {
  override error(message: string, data?: unknown): void {
    super.error(message, data, false);
  }
}
