import type { ToGraph } from "../../src/shared/messages";
import { withoutBackticks } from "../../src/shared/notationRuns";
import type { Graph } from "../../src/shared/protocol";
import { button, html, svg, withNotation } from "../dom";
import { listen } from "../host";
import { draw } from "./drawing";
import { layOut } from "./layout";
import { legend } from "./legend";
import { pageRuler } from "./ruler";
import { Viewport, ZOOM_STEP } from "./viewport";
import "./graph.css";

const title = html("h1", "");
const notice = html("p", "notice");
const scene = svg("g", {});
const canvas = svg("svg", { class: "canvas", tabindex: 0, "aria-label": "Graph" }, scene);
const footer = html("footer", "");
const viewport = new Viewport(canvas, scene);
const tools = [
  button("tool", "−", () => viewport.zoom(1 / ZOOM_STEP), "Zoom out"),
  button("tool", "+", () => viewport.zoom(ZOOM_STEP), "Zoom in"),
  button("tool", "Fit", () => viewport.fit()),
];
document.body.append(html("header", "", title, ...tools), notice, canvas, footer);

let latest: Graph | undefined;

async function show({ graph, problem }: ToGraph): Promise<void> {
  notice.textContent = noticeFor(graph, problem);
  if (JSON.stringify(graph) === JSON.stringify(latest)) return;
  const isNewSubject = graph.title !== latest?.title;
  latest = graph;
  title.replaceChildren(...withNotation(graph.title));
  footer.replaceChildren(...legend(graph));
  try {
    const layout = await layOut(graph, pageRuler(), viewport.room);
    if (graph !== latest) return;
    scene.replaceChildren(...draw(layout));
    viewport.setContent(layout);
    if (isNewSubject) viewport.fit();
  } catch (error) {
    latest = undefined;
    scene.replaceChildren();
    notice.textContent = `This graph could not be laid out: ${String(error)}`;
  }
}

function noticeFor(graph: Graph, problem?: string): string {
  if (problem) return `Out of date: ${problem}`;
  if (graph.nodes.length + graph.groups.length === 0) return "There is nothing to draw.";
  const cut = graph.truncated ? "The graph is too large to draw whole, so this is a part of it." : "";
  return `${cut} ${withoutBackticks(graph.remark ?? "")}`.trim();
}

listen(show);
