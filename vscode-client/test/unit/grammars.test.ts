import assert from "node:assert/strict";
import * as fs from "node:fs";
import * as path from "node:path";
import { test } from "node:test";
import { loadWASM, OnigScanner, OnigString } from "vscode-oniguruma";
import { INITIAL, parseRawGrammar, Registry } from "vscode-textmate";
import { LANGUAGES } from "../../src/notations";
import { languageOfOwl } from "../../src/owlSyntax";
import { EXAMPLES, EXTENSION, ONTOLOGIES } from "../places";

const { contributes } = JSON.parse(fs.readFileSync(path.join(EXTENSION, "package.json"), "utf8")) as {
  contributes: { grammars: { language: string; scopeName: string; path: string }[] };
};

const registry = new Registry({
  onigLib: loadWASM(fs.readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"))).then(() => ({
    createOnigScanner: (patterns) => new OnigScanner(patterns),
    createOnigString: (text) => new OnigString(text),
  })),
  loadGrammar: (scope) => {
    const file = path.join(EXTENSION, contributes.grammars.find((one) => one.scopeName === scope)?.path ?? "");
    return Promise.resolve(parseRawGrammar(fs.readFileSync(file, "utf8"), file));
  },
});

async function tokenize(language: string, text: string): Promise<{ tokens: [string, string][]; isClosed: boolean }> {
  const scope = contributes.grammars.find((one) => one.language === language)?.scopeName;
  const grammar = await registry.loadGrammar(scope ?? "");
  assert.ok(grammar);
  let state = INITIAL;
  const tokens = text.split("\n").flatMap((line) => {
    const result = grammar.tokenizeLine(line, state);
    state = result.ruleStack;
    return result.tokens.map(({ startIndex, endIndex, scopes }): [string, string] => [
      line.slice(startIndex, endIndex).trim(),
      scopes.slice(1).at(-1) ?? "",
    ]);
  });
  return { tokens, isClosed: state.depth === 1 };
}

const examples = [EXAMPLES, ONTOLOGIES].flatMap((folder) =>
  fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => path.join(folder, file)),
);

function languageOf(file: string): string | undefined {
  return file.endsWith(".owl") ? languageOfOwl(fs.readFileSync(file, "utf8")) : path.extname(file).slice(1);
}

for (const language of LANGUAGES) {
  test(`every word of the ${language} examples has a scope, and none is left open`, async () => {
    const files = examples.filter((file) => languageOf(file) === language);
    assert.notEqual(files.length, 0);
    for (const file of files) {
      const { tokens, isClosed } = await tokenize(language, fs.readFileSync(file, "utf8"));
      const plainWords = tokens.filter(([text, scope]) => scope === "" && /[\p{L}\p{N}]/u.test(text));
      assert.deepEqual(plainWords, [], file);
      assert.ok(isClosed, file);
    }
  });
}

const SCOPES: [string, string, Record<string, string>][] = [
  [
    "ontule",
    '(SUBCLASS-OF ££smoke-alarm $string) (instances &is-in £a 1/2 "x;y") (funct N 1) ; note',
    {
      "SUBCLASS-OF": "keyword",
      "££smoke-alarm": "entity.name.type",
      $string: "support.type",
      instances: "variable",
      "&is-in": "entity.name.function",
      "£a": "variable.other.constant",
      "1/2": "constant.numeric",
      "x;y": "string",
      N: "constant.numeric",
      "; note": "comment",
    },
  ],
  ["ontule", "#| a #| b |#\nstill |# ££after", { still: "comment.block", "££after": "entity.name.type" }],
  [
    "dl",
    "A = [OR [ONE-OF ann bo] [NOT B] [AT-MOST 0 r] [SOME s C]]",
    {
      OR: "keyword",
      "ONE-OF": "keyword",
      bo: "variable.other.constant",
      B: "entity.name.type",
      "0": "constant.numeric",
      r: "entity.name.function",
      s: "entity.name.function",
    },
  ],
  [
    "dl",
    "KB |= (joe->[AND B-Grad ANDROID [EXISTS 2 :Pet] [FILLS Pay $5,000]]) // note",
    {
      KB: "keyword",
      joe: "variable.other.constant",
      "->": "keyword",
      "B-Grad": "entity.name.type",
      ANDROID: "entity.name.type",
      "2": "constant.numeric",
      ":Pet": "entity.name.function",
      Pay: "entity.name.function",
      "$5,000": "variable.other.constant",
      "// note": "comment",
    },
  ],
  [
    "etalog",
    "Rule Pass: Ruler #1 hasAgent ?x->Человек имеет -1.5.",
    {
      Rule: "keyword",
      Pass: "entity.name.section",
      Ruler: "entity.name.type",
      "#1": "variable.other.constant",
      "?x": "variable.parameter",
      "->": "keyword",
      Человек: "entity.name.type",
      имеет: "entity.name.function",
      "-1.5": "constant.numeric",
    },
  ],
  [
    "pnet",
    'space A below B {\n  nodes e <live-on> agent S1::s\n  says "a.b" size 1.5 given A.\n}',
    {
      given: "storage",
      below: "keyword",
      B: "entity.name.namespace",
      nodes: "variable",
      e: "storage",
      "<live-on>": "variable",
      agent: "entity.name.function",
      S1: "entity.name.namespace",
      s: "variable",
      says: "entity.name.function",
      '"a.b"': "string",
      "1.5": "variable",
    },
  ],
  [
    "obo",
    '[Term]\nname: wow! "true\nsynonym: "a ! b" EXACT [PMID:1]\nrelationship: part_of CL:0000540 {source="me"} ! neuron',
    {
      "[Term]": "entity.name.section",
      name: "keyword",
      'wow! "true': "string",
      "a ! b": "string",
      EXACT: "constant",
      "PMID:1": "entity.name.type",
      part_of: "entity.name.function",
      "CL:0000540": "entity.name.type",
      source: "entity.other.attribute-name",
      "! neuron": "comment",
    },
  ],
  [
    "owl-functional",
    'Prefix(obo:=<urn:a#b>) Annotation(rdfs:label "one\n# two"@en) ObjectMinCardinality(3 :has _:x) # why',
    {
      "obo:": "entity.name.namespace",
      "<urn:a#b>": "entity.name.type",
      Annotation: "keyword",
      "# two": "string",
      "@en": "storage",
      "3": "constant.numeric",
      ":has": "entity.name.type",
      "_:x": "variable",
      "# why": "comment",
    },
  ],
  [
    "owl-manchester",
    "Class: CL:0000540 SubClassOf: 'part of or in' some something, age only xsd:int[>= 2] # why",
    {
      "Class:": "keyword.control",
      "CL:0000540": "entity.name.type",
      "SubClassOf:": "keyword.other",
      "'part of or in'": "entity.name.type",
      some: "keyword",
      something: "entity.name.type",
      ">=": "keyword.operator",
      "2": "constant.numeric",
      "# why": "comment",
    },
  ],
  [
    "turtle",
    'PREFIX a: <urn:a#b>\na:v1.2 a owl:Class ; :says """one\n# "two" """@en, 4.5, base:last. # why',
    {
      PREFIX: "keyword",
      "a:": "entity.name.namespace",
      "a:v1.2": "entity.name.type",
      a: "keyword",
      "owl:Class": "support.type",
      '# "two"': "string",
      "4.5": "constant.numeric",
      "base:last": "entity.name.type",
      "# why": "comment",
    },
  ],
];

for (const [language, text, expected] of SCOPES) {
  test(`${language} scopes in ${JSON.stringify(text)}`, async () => {
    const scopes = new Map((await tokenize(language, text)).tokens);
    for (const [word, scope] of Object.entries(expected)) {
      assert.equal(scopes.get(word)?.slice(0, scope.length), scope, word);
    }
  });
}
