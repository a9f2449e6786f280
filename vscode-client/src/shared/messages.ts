// What the extension and its webviews say to each other.

import type { Graph, Location, Report } from "./protocol";

/** A `problem` means that the graph is the last good one. */
export interface ToGraph {
  graph: Graph;
  problem?: string;
}

export interface ToReport {
  report: Report;
  hasGraph: boolean;
}

export type FromWebview =
  | { type: "ready" }
  | { type: "jump"; location: Location }
  | { type: "showGraph" }
  | { type: "openCode" };
