import type { TextDocument } from "vscode";

export const OWL_LANGUAGES = ["obo", "owl-functional", "owl-manchester", "turtle"];
export const LANGUAGES = ["ontule", "dl", "etalog", "pnet", ...OWL_LANGUAGES];

// These count whatever their language is: XML, or one that another extension defines.
const OWL_EXTENSIONS = ["owl", "owx", "rdf", "obo", "ofn", "omn"];

// Not `git` and the like: an old version of a file must not join the knowledge base.
const SCHEMES = ["file", "untitled"];

export const DOCUMENT_SELECTOR = SCHEMES.flatMap((scheme) => [
  ...LANGUAGES.map((language) => ({ language, scheme })),
  { pattern: `**/*.{${OWL_EXTENSIONS.join(",")}}`, scheme },
]);

function hasOwlExtension({ uri }: TextDocument): boolean {
  return OWL_EXTENSIONS.some((extension) => uri.path.endsWith(`.${extension}`));
}

export function isKnowledge(document: TextDocument): boolean {
  return SCHEMES.includes(document.uri.scheme) && (LANGUAGES.includes(document.languageId) || hasOwlExtension(document));
}

export function isOwl(document: TextDocument): boolean {
  return OWL_LANGUAGES.includes(document.languageId) || hasOwlExtension(document);
}

export function isNet(document: TextDocument): boolean {
  return isKnowledge(document) && document.languageId === "pnet";
}
