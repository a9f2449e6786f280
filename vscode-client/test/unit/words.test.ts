import assert from "node:assert/strict";
import * as fs from "node:fs";
import * as path from "node:path";
import { test } from "node:test";
import { EXTENSION } from "../places";

const WORDS: [string, string, string[]][] = [
  ["ontule", "(subclass-of ££smoke-alarm &is-in)", ["subclass-of", "££smoke-alarm", "&is-in"]],
  ["dl", "(B-Grad->[FILLS :Pay $24.00/hour]).", ["B-Grad", "FILLS", "Pay", "$24.00/hour"]],
  ["etalog", "Člověk #1 has-name ?first_name->Ball.", ["Člověk", "#1", "has-name", "?first_name", "Ball"]],
  ["pnet", "S1::g* e <live-on> size 1.5.", ["S1", "g*", "e", "<live-on>", "size", "1.5"]],
  ["obo", "is_a: CL:0000540 ! neuron", ["is_a", "CL:0000540", "neuron"]],
  ["owl-functional", "SubClassOf(obo:CL_0000540 :T-cell)", ["SubClassOf", "obo:CL_0000540", ":T-cell"]],
  ["owl-manchester", "Types: CL:0000540, part_of some Žíla", ["Types", "CL:0000540", "part_of", "some", "Žíla"]],
  ["turtle", ":v1.2 a CL:0000540.", [":v1.2", "a", "CL:0000540"]],
];

for (const [language, text, expected] of WORDS) {
  test(`a name in ${language} is one word`, () => {
    const file = path.join(EXTENSION, "languages", `${language}.json`);
    const { wordPattern } = JSON.parse(fs.readFileSync(file, "utf8")) as {
      wordPattern: { pattern: string; flags: string };
    };
    assert.deepEqual(text.match(new RegExp(wordPattern.pattern, `g${wordPattern.flags}`)), expected);
  });
}
