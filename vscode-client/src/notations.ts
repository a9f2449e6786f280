import type { TextDocument } from "vscode";

export const LANGUAGES = ["ontule", "dl", "etalog", "pnet"];

// Not `git` and the like: an old version of a file must not join the knowledge base.
const SCHEMES = ["file", "untitled"];

export const DOCUMENT_SELECTOR = LANGUAGES.flatMap((language) => SCHEMES.map((scheme) => ({ language, scheme })));

export function isKnowledge(document: TextDocument): boolean {
  return LANGUAGES.includes(document.languageId) && SCHEMES.includes(document.uri.scheme);
}

export function isNet(document: TextDocument): boolean {
  return isKnowledge(document) && document.languageId === "pnet";
}
