// Places a graph with ELK. It touches no DOM, so that plain tests can run it.

import ELK, { type ElkExtendedEdge, type ElkNode, type ElkPoint } from "elkjs/lib/elk.bundled.js";
import type { Graph, GraphEdge, GraphGroup, GraphNode } from "../../src/shared/protocol";

export interface Size {
  width: number;
  height: number;
}

export type Box = Size & ElkPoint;

export interface Layout extends Size {
  /** An outer group comes before those inside it. */
  groups: { group: GraphGroup; box: Box }[];
  nodes: { node: GraphNode; box: Box }[];
  edges: { edge: GraphEdge; points: ElkPoint[]; label?: Box }[];
}

export interface Ruler {
  node(node: GraphNode): Size;
  label(text: string): Size;
}

type Direction = "UP" | "DOWN" | "RIGHT";

/** Above this, a second layout costs more time than its better fit is worth. */
const MOST_EDGES_TRIED_TWICE = 120;
const GROUP_PADDING = 16;
const GROUP_HEADING = 30;

// ELK does not hand these down to nested boxes.
const SPACING = {
  "elk.spacing.nodeNode": "22",
  "elk.spacing.edgeNode": "16",
  "elk.spacing.edgeEdge": "12",
  "elk.spacing.edgeLabel": "3",
  "elk.layered.spacing.nodeNodeBetweenLayers": "18",
  "elk.layered.spacing.edgeNodeBetweenLayers": "16",
};

const elk = new ELK();

/** Runs down the page or across it, whichever can be shown larger in the room. */
export async function layOut(graph: Graph, ruler: Ruler, room: Size): Promise<Layout> {
  const hasParentsAbove = graph.edges.some((edge) => edge.kind === "taxonomy");
  const upright = await layOutTowards(hasParentsAbove ? "UP" : "DOWN", graph, ruler);
  const scale = (size: Size): number => Math.min(room.width / size.width, room.height / size.height);
  if (scale(upright) >= 1 || graph.edges.length > MOST_EDGES_TRIED_TWICE) return upright;
  const across = await layOutTowards("RIGHT", graph, ruler);
  return scale(across) > scale(upright) ? across : upright;
}

async function layOutTowards(direction: Direction, graph: Graph, ruler: Ruler): Promise<Layout> {
  const root = await elk.layout<ElkNode>({
    id: "",
    layoutOptions: {
      ...SPACING,
      "elk.algorithm": "layered",
      "elk.direction": direction,
      "elk.hierarchyHandling": graph.groups.length > 0 ? "INCLUDE_CHILDREN" : "SEPARATE_CHILDREN",
      "elk.json.shapeCoords": "ROOT",
      "elk.json.edgeCoords": "ROOT",
    },
    children: contents(null, direction, graph, ruler),
    edges: graph.edges.map((edge, index) => elkEdge(edge, index, ruler)),
  });
  const boxes = descendants(root);
  const groups = new Map(graph.groups.map((group) => [group.id, group]));
  const nodes = new Map(graph.nodes.map((node) => [node.id, node]));
  const routes = new Map(root.edges?.map((edge) => [edge.id, edge]));
  return {
    ...boxOf(root),
    groups: boxes.flatMap((shape) => {
      const group = groups.get(shape.id);
      return group ? [{ group, box: boxOf(shape) }] : [];
    }),
    nodes: boxes.flatMap((shape) => {
      const node = nodes.get(shape.id);
      return node ? [{ node, box: boxOf(shape) }] : [];
    }),
    edges: graph.edges.map((edge, index) => {
      const { sections = [], labels = [] } = routes.get(edgeId(index)) ?? {};
      const points = sections.flatMap(({ startPoint, bendPoints = [], endPoint }) => [
        startPoint,
        ...bendPoints,
        endPoint,
      ]);
      return { edge, points, label: labels[0] && boxOf(labels[0]) };
    }),
  };
}

function contents(parent: string | null, direction: Direction, graph: Graph, ruler: Ruler): ElkNode[] {
  const nodes = graph.nodes.filter((node) => node.group === parent);
  const groups = graph.groups.filter((group) => group.parent === parent);
  return [
    ...nodes.map((node) => ({ id: node.id, ...ruler.node(node) })),
    ...groups.map((group) => {
      const width = ruler.label(group.label).width * 1.2 + 2 * GROUP_PADDING;
      const height = GROUP_HEADING + GROUP_PADDING;
      const children = contents(group.id, direction, graph, ruler);
      // For a box with contents in an upright layout, ELK reads the least size the other way round.
      const isSwapped = direction !== "RIGHT" && children.length > 0;
      const layoutOptions = {
        ...SPACING,
        "elk.padding": `[top=${GROUP_HEADING},left=${GROUP_PADDING},bottom=${GROUP_PADDING},right=${GROUP_PADDING}]`,
        "elk.nodeSize.constraints": "MINIMUM_SIZE",
        "elk.nodeSize.minimum": isSwapped ? `(${height},${width})` : `(${width},${height})`,
      };
      return { id: group.id, width, height, layoutOptions, children };
    }),
  ];
}

function elkEdge(edge: GraphEdge, index: number, ruler: Ruler): ElkExtendedEdge {
  const label = { text: edge.label, ...ruler.label(edge.label), layoutOptions: { "elk.edgeLabels.inline": "true" } };
  return { id: edgeId(index), sources: [edge.source], targets: [edge.target], labels: edge.label ? [label] : [] };
}

function edgeId(index: number): string {
  return `edge ${index}`;
}

function descendants(parent: ElkNode): ElkNode[] {
  return (parent.children ?? []).flatMap((child) => [child, ...descendants(child)]);
}

function boxOf({ x = 0, y = 0, width = 0, height = 0 }: Partial<Box>): Box {
  return { x, y, width, height };
}
