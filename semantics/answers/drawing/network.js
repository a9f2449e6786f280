// Lays out any graph, so that what is linked lies close and no two items overlap.

const GAP = 16;
const GROUP_MARGIN = 22;
const GROUP_TITLE = 16;

/** Each group is laid out alone, and is then one large item of the group around it. */
function layOutNetwork(items, links) {
  const contents = groupBy(items, (item) => item.container);
  const inner = groupBy(links.map(amongSiblings).filter(Boolean), (link) => link.source.container);
  const outermostFirst = [undefined];
  for (const group of outermostFirst) outermostFirst.push(...(contents.get(group) ?? []).filter((item) => item.isGroup));
  for (const group of [...outermostFirst].reverse()) {
    const size = layOutFlat(contents.get(group) ?? [], inner.get(group) ?? []);
    if (!group) continue;
    group.width = Math.max(size.width, group.titleWidth) + 2 * GROUP_MARGIN;
    group.height = size.height + 2 * GROUP_MARGIN + GROUP_TITLE;
  }
  for (const group of outermostFirst.slice(1)) {
    const [left, top] = [group.x - group.width / 2, group.y - group.height / 2];
    shift(contents.get(group) ?? [], left + GROUP_MARGIN, top + GROUP_MARGIN + GROUP_TITLE);
  }
}

function amongSiblings(link) {
  const outwards = new Map();
  for (let item = link.source; item; item = item.container) outwards.set(item.container, item);
  let target = link.target;
  while (!outwards.has(target.container)) target = target.container;
  const source = outwards.get(target.container);
  return source === target ? null : { source, target, room: link.room };
}

/** Lays out each connected part, and packs the parts in rows from the origin. */
function layOutFlat(items, links) {
  const around = new Map(items.map((item) => [item, []]));
  for (const { source, target, room } of links) {
    around.get(source).push({ other: target, room });
    around.get(target).push({ other: source, room });
  }
  const seen = new Set();
  const parts = [];
  for (const start of [...items].sort((a, b) => around.get(b).length - around.get(a).length)) {
    if (seen.has(start)) continue;
    const members = new Set([start]);
    for (const item of members) for (const { other } of around.get(item)) members.add(other);
    for (const item of members) seen.add(item);
    const part = [...members];
    relax(part, distances(part, around));
    turnLengthwise(part);
    spread(part);
    separate(part, part.length > 60 ? GAP / 2 : GAP * 1.5);
    parts.push({ members: part, ...boundsOf(part) });
  }
  const area = parts.reduce((sum, part) => sum + (part.width + 2 * GAP) * (part.height + 2 * GAP), 0);
  const widest = Math.max(Math.sqrt(area * 2.5), ...parts.map((part) => part.width));
  let [left, top, bottom] = [0, 0, 0];
  for (const part of parts.sort((a, b) => b.height - a.height)) {
    if (left + part.width > widest) [left, top] = [0, bottom];
    shift(part.members, left - part.left, top - part.top);
    left += part.width + 2 * GAP;
    bottom = Math.max(bottom, top + part.height + 2 * GAP);
  }
  return boundsOf(items);
}

/** How far apart each pair should be: the shortest way along links, which are longer where many meet. */
function distances(items, around) {
  const count = items.length;
  const numbers = new Map(items.map((item, number) => [item, number]));
  const reach = items.map((item) => (item.width + item.height) / 4 + 14 * Math.sqrt(around.get(item).length));
  const steps = items.map((item, from) =>
    around.get(item).map(({ other, room }) => {
      const to = numbers.get(other);
      return { to, length: Math.round(reach[from] + reach[to] + Math.max(room, 24)) };
    }),
  );
  const isQueued = new Uint8Array(count);
  return items.map((_, start) => {
    const row = new Float32Array(count).fill(Infinity);
    row[start] = 0;
    const queue = [start];
    for (let next = 0; next < queue.length; next++) {
      const from = queue[next];
      isQueued[from] = 0;
      for (const { to, length } of steps[from]) {
        if (row[from] + length >= row[to]) continue;
        row[to] = row[from] + length;
        if (!isQueued[to]) queue.push(to);
        isQueued[to] = 1;
      }
    }
    return row;
  });
}

/** Moves pair after pair towards its distance, in ever smaller steps. The seed is fixed, so pictures repeat. */
function relax(items, wanted) {
  const count = items.length;
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const [xs, ys] = [0, 1].map(() => Float64Array.from(items, () => random() * 100));
  const order = Int32Array.from(items.keys());
  const rounds = Math.max(15, Math.min(120, Math.round(4e7 / count ** 2)));
  const [first, last] = [4 * Math.max(100, ...wanted[0]) ** 2, 500];
  for (let round = 0; round < rounds; round++) {
    const step = first * (last / first) ** (round / (rounds - 1));
    for (let n = count - 1; n > 0; n--) {
      const m = Math.floor(random() * (n + 1));
      [order[n], order[m]] = [order[m], order[n]];
    }
    for (let n = 1; n < count; n++) {
      const i = order[n];
      const row = wanted[i];
      for (let m = 0; m < n; m++) {
        const j = order[m];
        const dx = xs[i] - xs[j];
        const dy = ys[i] - ys[j];
        const length = Math.sqrt(dx * dx + dy * dy) || 1;
        const pull = (Math.min(1, step / (row[j] * row[j])) * (length - row[j])) / (2 * length);
        xs[i] -= pull * dx;
        ys[i] -= pull * dy;
        xs[j] += pull * dx;
        ys[j] += pull * dy;
      }
    }
  }
  items.forEach((item, n) => Object.assign(item, { x: xs[n], y: ys[n] }));
}

/** Screens and labels are both wider than they are high. */
function turnLengthwise(items) {
  const mean = (value) => items.reduce((sum, item) => sum + value(item), 0) / items.length;
  shift(items, -mean(({ x }) => x), -mean(({ y }) => y));
  const angle = Math.atan2(2 * mean(({ x, y }) => x * y), mean(({ x, y }) => x * x - y * y)) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  for (const item of items) {
    [item.x, item.y] = [(item.x * cos + item.y * sin) * 1.15, (item.y * cos - item.x * sin) * 0.8];
  }
}

/** Packed tightly, the clusters of a large graph would run into one another. */
function spread(items) {
  const { width, height } = boundsOf(items);
  const covered = items.reduce((sum, item) => sum + item.width * item.height, 0);
  const factor = items.length > 60 ? Math.max(1, Math.sqrt((14 * covered) / (width * height + covered))) : 1;
  for (const item of items) [item.x, item.y] = [item.x * factor, item.y * factor];
}

/** Moves each item along a spiral to the nearest place where it covers none of those before it. */
function separate(items, gap) {
  const cells = new Map();
  function cellsOf({ x, y, width, height }) {
    const keys = [];
    for (let column = (x - width / 2 - gap) >> 7; column <= (x + width / 2 + gap) >> 7; column++) {
      for (let row = (y - height / 2 - gap) >> 7; row <= (y + height / 2 + gap) >> 7; row++) keys.push(column * 65536 + row);
    }
    return keys;
  }
  const isCovered = (item) => cellsOf(item).some((key) => cells.get(key)?.some((other) => overlap(item, other, gap)));
  for (const item of [...items].sort((a, b) => b.isGroup - a.isGroup)) {
    const { x, y } = item;
    for (let turn = 1; isCovered(item); turn++) {
      const radius = 8 * Math.sqrt(turn) + turn;
      item.x = x + 1.3 * radius * Math.cos(turn * 2.4);
      item.y = y + radius * Math.sin(turn * 2.4);
    }
    for (const key of cellsOf(item)) cells.set(key, [...(cells.get(key) ?? []), item]);
  }
}
