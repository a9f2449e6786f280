import assert from "node:assert/strict";
import { test } from "node:test";
import { languageOfOwl } from "../../src/owlSyntax";

const STARTS: [string, string | undefined][] = [
  ["# Ontology: <a>\r\n\r\nPrefix(:=<http://example.org/>)", "owl-functional"],
  ["\uFEFFOntology (", "owl-functional"],
  ["Prefix: : <http://example.org/>", "owl-manchester"],
  ["@base <http://example.org/> .", "turtle"],
  ["PREFIX : <http://example.org/>", "turtle"],
  ["<urn:a> <urn:b> <urn:c> .", "turtle"],
  ["! why\nformat-version: 1.2", "obo"],
  ['<?xml version="1.0"?>', "xml"],
  ['<rdf:RDF\n  xmlns:rdf="urn:a">', "xml"],
  ["# nothing yet\n", undefined],
  ['{ "@context": {} }', undefined],
];

for (const [start, language] of STARTS) {
  test(`${JSON.stringify(start)} is ${language ?? "in no syntax"}`, () => assert.equal(languageOfOwl(start), language));
}
