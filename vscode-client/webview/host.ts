// The page's line to the extension.

import type { FromWebview } from "../src/shared/messages";

declare function acquireVsCodeApi(): { postMessage(message: FromWebview): void };

const host = acquireVsCodeApi();

export function send(message: FromWebview): void {
  host.postMessage(message);
}

/** Messages sent before the page has loaded are lost, so the extension waits for `ready`. */
export function listen(receive: (message: never) => unknown): void {
  window.addEventListener("message", (event) => receive(event.data as never));
  send({ type: "ready" });
}
