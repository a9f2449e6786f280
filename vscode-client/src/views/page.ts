import { randomBytes } from "node:crypto";
import * as vscode from "vscode";

/** Loads one of our bundles into an empty page. No text from a file is ever part of the markup. */
export function loadPage(webview: vscode.Webview, extension: vscode.Uri, bundle: "graph" | "report"): void {
  const folder = vscode.Uri.joinPath(extension, "dist");
  const address = (suffix: string): string =>
    webview.asWebviewUri(vscode.Uri.joinPath(folder, `${bundle}.${suffix}`)).toString();
  const nonce = randomBytes(18).toString("base64");
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src 'nonce-${nonce}'`,
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
  webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [folder] };
  webview.html = `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<link rel="stylesheet" nonce="${nonce}" href="${address("css")}">
</head>
<body class="ontolens-${bundle}"><script nonce="${nonce}" src="${address("js")}"></script></body>
</html>`;
}
