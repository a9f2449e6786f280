// Turns a layout into SVG.

import type { ElkPoint } from "elkjs/lib/elk-api";
import type { GraphEdge, GraphNode, Location } from "../../src/shared/protocol";
import { svg } from "../dom";
import { send } from "../host";
import type { Box, Layout } from "./layout";
import { shortened } from "./ruler";

const CORNER_RADIUS = 8;
const NODE_ROUNDING: Record<GraphNode["kind"], number> = {
  concept: 4,
  instance: 14,
  relation: 9,
  datum: 0,
  node: 14,
  space: 4,
};

export function draw(layout: Layout): SVGElement[] {
  const groups = layout.groups.map(({ group, box }) => groupShape(box, svg("title", {}, group.label)));
  // Only the heading jumps: the inside of a box is where one grabs to pan.
  const headings = layout.groups.map(({ group, box }) => {
    const heading = svg("text", { class: "heading", x: box.x + 10, y: box.y + 15 }, shortened(group.label));
    return link(heading, group.label, group.location);
  });
  const edges = layout.edges.map(({ edge, points, label }) => {
    const shape = edgeShape(edge, points);
    if (label) shape.append(svg("rect", { ...label, rx: 3 }), centredText("label", edge.label, label));
    return link(shape, [edge.label || "is a", edge.derived ? "(derived)" : ""].join(" "), edge.location);
  });
  const nodes = layout.nodes.map(({ node, box }) => {
    const shape = nodeShape(node, box);
    shape.append(centredText("label", node.label, box, node.detail ? -7 : 0));
    if (node.detail) shape.append(centredText("detail", node.detail, box, 9));
    return link(shape, [node.label, node.detail].join("\n"), node.location);
  });
  return [...groups, ...edges, ...headings, ...nodes];
}

export function groupShape(box: Box, ...children: SVGElement[]): SVGGElement {
  return svg("g", { class: "group" }, svg("rect", { ...box, rx: Math.min(CORNER_RADIUS, box.height / 4) }), ...children);
}

export function nodeShape(node: Pick<GraphNode, "kind" | "derived" | "focus">, box: Box): SVGGElement {
  const rx = Math.min(NODE_ROUNDING[node.kind], box.height / 2);
  const shape = svg("g", { class: `vertex ${node.kind}` }, svg("rect", { ...box, rx }));
  shape.classList.toggle("derived", node.derived);
  shape.classList.toggle("focus", node.focus);
  return shape;
}

export function edgeShape(edge: Pick<GraphEdge, "kind" | "derived">, points: ElkPoint[]): SVGGElement {
  const d = roundedPath(points);
  const strokes = ["grip", "line"].map((className) => svg("path", { class: className, d }));
  const shape = svg("g", { class: `edge ${edge.kind}` }, ...strokes);
  shape.classList.toggle("derived", edge.derived);
  const [before, tip] = points.slice(-2);
  if (before && tip) {
    const degrees = (Math.atan2(tip.y - before.y, tip.x - before.x) * 180) / Math.PI;
    const head = edge.kind === "taxonomy" ? "M0 0L-10 -5.5V5.5Z" : "M0 0L-8 -3.5V3.5Z";
    shape.append(svg("path", { class: "head", d: head, transform: `translate(${tip.x} ${tip.y}) rotate(${degrees})` }));
  }
  return shape;
}

function roundedPath(points: ElkPoint[]): string {
  const steps = points.map((point, index) => {
    const [before, after] = [points[index - 1], points[index + 1]];
    if (!before || !after) return `${before ? "L" : "M"}${point.x} ${point.y}`;
    return `L${stepTowards(point, before)}Q${point.x} ${point.y} ${stepTowards(point, after)}`;
  });
  return steps.join("");
}

function stepTowards(from: ElkPoint, to: ElkPoint): string {
  const share = Math.min(CORNER_RADIUS / Math.hypot(to.x - from.x, to.y - from.y), 0.5);
  return `${from.x + (to.x - from.x) * share} ${from.y + (to.y - from.y) * share}`;
}

function centredText(className: string, text: string, box: Box, lowerBy = 0): SVGTextElement {
  const centre = { x: box.x + box.width / 2, y: box.y + box.height / 2 + lowerBy };
  return svg("text", { class: className, ...centre }, shortened(text));
}

function link(shape: SVGElement, tooltip: string, location: Location | null): SVGElement {
  shape.append(svg("title", {}, tooltip.trim()));
  if (!location) return shape;
  const jump = (): void => send({ type: "jump", location });
  shape.setAttribute("role", "link");
  shape.setAttribute("tabindex", "0");
  shape.addEventListener("click", jump);
  shape.addEventListener("keydown", (event) => {
    if (event.key === "Enter") jump();
  });
  return shape;
}
