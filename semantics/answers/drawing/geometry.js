// An item is a box with the centre `x`, `y`, a `width` and a `height`. A link has `source` and `target` items.

function overlap(a, b, gap = 0) {
  return Math.abs(a.x - b.x) < (a.width + b.width) / 2 + gap && Math.abs(a.y - b.y) < (a.height + b.height) / 2 + gap;
}

function boundsOf(items) {
  if (!items.length) return { left: 0, top: 0, width: 0, height: 0 };
  const left = Math.min(...items.map((item) => item.x - item.width / 2));
  const top = Math.min(...items.map((item) => item.y - item.height / 2));
  const right = Math.max(...items.map((item) => item.x + item.width / 2));
  const bottom = Math.max(...items.map((item) => item.y + item.height / 2));
  return { left, top, width: right - left, height: bottom - top };
}

function shift(items, dx, dy) {
  for (const item of items) {
    item.x += dx;
    item.y += dy;
  }
}

function groupBy(values, keyOf) {
  const groups = new Map();
  for (const value of values) {
    const key = keyOf(value);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(value);
  }
  return groups;
}
