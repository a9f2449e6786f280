// Tells the syntaxes of OWL apart by their first line of substance, since `.owl` is used for all of them.

// Turtle comes before XML, because N-Triples starts with `<` too.
const SIGNS: [string, RegExp][] = [
  ["owl-functional", /^(Prefix|Ontology)\s*\(/],
  ["owl-manchester", /^(Prefix|Ontology|Class):(\s|$)/],
  ["turtle", /^(@prefix|@base|prefix\s+[\w.-]*:|base\s*<|_:|<[a-z][\w+.-]*:[^<>\s]*>(\s+(<|a\s)|\s+[\w.-]*:))/i],
  ["obo", /^(format-version:|\[(Term|Typedef|Instance)\])/],
  ["xml", /^<([?!]|[\w:.-]+(\s|$))/],
];

/** The language id, if the start of a text clearly shows one. */
export function languageOfOwl(start: string): string | undefined {
  const first = start
    .split("\n")
    .map((line) => line.trim())
    .find((line) => /^[^#!]/.test(line));
  return SIGNS.find(([, sign]) => sign.test(first ?? ""))?.[0];
}
