// A curve is the four points of a cubic Bézier.

function branch({ source, target }) {
  const [from, to] = [source.x - source.width / 2, target.x + target.width / 2];
  return [[from, source.y], [from - 34, source.y], [from - 20, target.y], [to, target.y]];
}

/** Links between the same two items bow apart, by their place in the bundle. */
function route({ source, target }, place, count, isTree, obstacles) {
  if (source === target) {
    const [x, y, size] = [source.x, source.y - source.height / 2, 34 + 20 * place];
    return [[x - 8, y], [x - size, y - size], [x + size, y - size], [x + 8, y]];
  }
  if (encloses(source, target) || encloses(target, source)) {
    const [outer, inner] = encloses(source, target) ? [source, target] : [target, source];
    const side = inner.y < outer.y ? -1 : 1;
    const rim = (item) => [inner.x + 14 * place, item.y + (side * item.height) / 2];
    return [rim(source), rim(source), rim(source), rim(target)];
  }
  const [dx, dy] = [target.x - source.x, target.y - source.y];
  if (isTree && Math.abs(dx) < (source.width + target.width) / 2) {
    const [from, to] = [source, target].map((item) => item.x + item.width / 2);
    const out = Math.max(from, to) + 60 + Math.min(120, Math.abs(dy) / 3) + 40 * place;
    return [[from, source.y], [out, source.y], [out, target.y], [to, target.y]];
  }
  const usual = (place - (count - 1) / 2) * 34 * (source.id < target.id ? 1 : -1);
  const curves = (count > 1 ? [0] : [0, 30, -30, 60, -60, 100, -100]).map((bow) => bowed(source, target, usual + bow));
  // A line that passes behind a node seems to end there.
  const others = obstacles.filter((item) => item !== source && item !== target);
  return curves.find((curve) => !others.length || !passesBehind(curve, others)) ?? curves[0];
}

function bowed(source, target, bow) {
  const [dx, dy] = [target.x - source.x, target.y - source.y];
  const length = Math.hypot(dx, dy) || 1;
  const bend = ([x, y], by) => [x - (dy / length) * by, y + (dx / length) * by];
  const middle = bend([source.x + dx / 2, source.y + dy / 2], bow);
  const [from, to] = [rimTowards(source, middle), rimTowards(target, middle)];
  const depth = bow * Math.min(1, Math.hypot(to[0] - from[0], to[1] - from[1]) / 120);
  const along = (t) => bend([from[0] + (to[0] - from[0]) * t, from[1] + (to[1] - from[1]) * t], depth);
  return [from, along(1 / 3), along(2 / 3), to];
}

function passesBehind(curve, items) {
  const points = Array.from({ length: 23 }, (_, n) => ({ ...pointOn(curve, (n + 1) / 24), width: 8, height: 8 }));
  return points.some((point) => items.some((item) => overlap(point, item)));
}

function encloses(group, item) {
  while (item && item !== group) item = item.container;
  return Boolean(item);
}

function rimTowards(item, [x, y]) {
  const [dx, dy] = [x - item.x, y - item.y];
  const share = 1 / Math.max(Math.abs(dx) / (item.width / 2 + 1), Math.abs(dy) / (item.height / 2 + 1), 1e-9);
  return [item.x + dx * share, item.y + dy * share];
}

function pointOn(curve, t) {
  const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
  const [x, y] = [0, 1].map((axis) => curve.reduce((sum, point, n) => sum + weights[n] * point[axis], 0));
  return { x, y };
}
