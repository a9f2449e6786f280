import type { Graph } from "../../src/shared/protocol";
import { html, svg } from "../dom";
import { edgeShape, groupShape, nodeShape } from "./drawing";

const SWATCH = { x: 2, y: 2, width: 24, height: 12 };
const ARROW = [
  { x: 1, y: 8 },
  { x: 27, y: 8 },
];

/** Explains only what this graph contains. */
export function legend({ nodes, edges, groups }: Graph): HTMLElement[] {
  const entries = [...new Set(nodes.map((node) => node.kind))]
    .sort()
    .map((kind) => entry(kind, nodeShape({ kind, derived: false, focus: false }, SWATCH)));
  if (groups.length > 0) entries.push(entry("space", groupShape(SWATCH)));
  const meanings = { taxonomy: groups.length > 0 ? "lies below" : "is a", relation: "arc" };
  for (const kind of new Set(edges.map((edge) => edge.kind))) {
    entries.push(entry(meanings[kind], edgeShape({ kind, derived: false }, ARROW)));
  }
  if ([...nodes, ...edges].some((part) => part.derived)) {
    entries.push(entry("derived", edgeShape({ kind: "relation", derived: true }, ARROW)));
  }
  return entries;
}

function entry(meaning: string, sample: SVGElement): HTMLElement {
  return html("span", "", svg("svg", { width: 28, height: 16, "aria-hidden": "true" }, sample), meaning);
}
