import assert from "node:assert/strict";
import { test } from "node:test";
import type { Graph, GraphEdge, GraphNode } from "../../src/shared/protocol";
import { layOut, type Box, type Layout, type Ruler } from "../../webview/graph/layout";

const RULER: Ruler = {
  node: () => ({ width: 60, height: 30 }),
  label: (text) => ({ width: text.length * 7, height: 16 }),
};
const TALL = { width: 200, height: 4000 };
const WIDE = { width: 4000, height: 50 };

function node(id: string, group: string | null = null): GraphNode {
  return { id, label: id, kind: "node", detail: "", group, derived: false, focus: false, location: null };
}

function edge(source: string, target: string, kind: GraphEdge["kind"] = "relation"): GraphEdge {
  return { source, target, label: "arc", kind, derived: false, location: null };
}

function graph(parts: Partial<Graph>): Graph {
  return { title: "", nodes: [], edges: [], groups: [], truncated: false, ...parts };
}

function boxOf({ nodes, groups }: Layout, id: string): Box {
  const found = nodes.find((one) => one.node.id === id) ?? groups.find((one) => one.group.id === id);
  assert.ok(found, id);
  return found.box;
}

function holds(box: Box, { x, y, width = 0, height = 0 }: Pick<Box, "x" | "y"> & Partial<Box>): boolean {
  return x >= box.x - 1 && y >= box.y - 1 && x + width <= box.x + box.width + 1 && y + height <= box.y + box.height + 1;
}

test("a parent is drawn above its child", async () => {
  const taxonomy = graph({ nodes: [node("cat"), node("animal")], edges: [edge("cat", "animal", "taxonomy")] });
  const layout = await layOut(taxonomy, RULER, TALL);
  assert.ok(boxOf(layout, "animal").y < boxOf(layout, "cat").y);
});

test("a chain runs along the longer side of the room", async () => {
  const chain = graph({ nodes: [node("a"), node("b"), node("c")], edges: [edge("a", "b"), edge("b", "c")] });
  const [upright, across] = [await layOut(chain, RULER, TALL), await layOut(chain, RULER, WIDE)];
  assert.ok(upright.height > upright.width);
  assert.ok(across.width > across.height);
});

test("spaces nest, and every arc reaches its ends, be they nodes or spaces", async () => {
  const net = graph({
    groups: [
      { id: "inner", label: "inner", parent: "outer", location: null },
      { id: "outer", label: "outer", parent: null, location: null },
      { id: "empty", label: "empty", parent: null, location: null },
    ],
    nodes: [node("g"), node("h", "outer"), node("x", "inner")],
    edges: ["g outer", "g x", "h inner", "x outer", "outer h", "x x", "inner inner", "x empty"].map((ends) =>
      edge(...(ends.split(" ") as [string, string])),
    ),
  });
  for (const room of [TALL, WIDE]) {
    const layout = await layOut(net, RULER, room);
    assert.ok(holds(boxOf(layout, "outer"), boxOf(layout, "inner")));
    assert.ok(holds(boxOf(layout, "inner"), boxOf(layout, "x")));
    assert.ok(!holds(boxOf(layout, "outer"), boxOf(layout, "g")));
    for (const { edge: arc, points } of layout.edges) {
      const [first, last] = [points[0], points.at(-1)];
      assert.ok(first && holds(boxOf(layout, arc.source), first), `start of ${arc.source} to ${arc.target}`);
      assert.ok(last && holds(boxOf(layout, arc.target), last), `end of ${arc.source} to ${arc.target}`);
    }
  }
});

test("a box is as wide as its heading", async () => {
  const label = "A-SPACE-WITH-A-VERY-LONG-NAME";
  const groups = ["full", "empty"].map((id) => ({ id, label, parent: null, location: null }));
  const net = graph({ groups, nodes: [node("x", "full"), node("y")], edges: [edge("x", "y")] });
  for (const room of [{ width: 4000, height: 4000 }, WIDE]) {
    const layout = await layOut(net, RULER, room);
    for (const { group, box } of layout.groups) assert.ok(box.width > RULER.label(label).width, group.id);
  }
});
