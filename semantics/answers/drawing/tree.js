// The taxonomy as a tree that folds: parents on the left, one row for each leaf. A second parent is only a line.

const ROWS_AT_FIRST = 28;
const MOST_ROWS_UNFOLDED = 45;

class Tree {
  /** The links that the tree is made of. */
  branches = new Set();
  roots = [];

  /** Each link leads from a child to a parent. */
  constructor(items, links) {
    const below = groupBy(links, (link) => link.target);
    const hasParent = new Set(links.map((link) => link.source));
    // Those with a parent come last, and are roots only in a cycle.
    for (const root of [...items].sort((a, b) => hasParent.has(a) - hasParent.has(b))) {
      if (root.children) continue;
      this.roots.push(root);
      root.children = [];
      const queue = [root];
      for (const item of queue) {
        for (const link of below.get(item) ?? []) {
          if (link.source.children) continue;
          Object.assign(link.source, { children: [], above: item });
          this.branches.add(link);
          item.children.push(link.source);
          queue.push(link.source);
        }
      }
      for (const item of queue.reverse()) item.descendants = item.children.reduce((sum, child) => sum + child.descendants + 1, 0);
    }
    this.roots.sort((a, b) => b.descendants - a.descendants);
    this.canFold = items.filter((item) => !item.children.length).length > MOST_ROWS_UNFOLDED;
    if (this.canFold) this.#foldToOneScreen(items);
  }

  /** Unfolds the item and all above it. */
  reveal(item) {
    for (; item; item = item.above) item.isFolded = false;
  }

  /** Returns the items that are not folded away. */
  layOut() {
    const shown = [];
    let top = 0;
    const place = (item, left, columnWidth) => {
      shown.push(item);
      const own = item.isFolded ? [] : item.children;
      const start = top;
      const widest = Math.max(0, ...own.map((child) => child.width));
      for (const child of own) place(child, left + columnWidth + 56, widest);
      item.x = left + item.width / 2;
      item.y = Math.max(start + item.height / 2, own.length ? (own[0].y + own.at(-1).y) / 2 : 0);
      top = Math.max(top, item.y + item.height / 2 + 9);
    };
    for (const root of this.roots) place(root, 0, root.width);
    return shown;
  }

  #foldToOneScreen(items) {
    for (const item of items) item.isFolded = item.children.length > 0;
    const queue = [...this.roots];
    let rows = queue.length;
    for (const item of queue) {
      const more = item.children.length - 1;
      if (more < 0 || (rows + more > ROWS_AT_FIRST && item !== queue[0])) continue;
      item.isFolded = false;
      rows += more;
      queue.push(...item.children);
    }
    for (const item of items) if (item.focus) this.reveal(item);
  }
}
