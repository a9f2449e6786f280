// The controls: search, selection, layouts and theme.

const MOST_MATCHES = 12;
const MOST_LANDMARKS = 30;
const data = JSON.parse(byId("data").textContent);
const canvas = byId("canvas");
const scene = new Scene(data);
const camera = new Camera(drawLandmarks);
const busiestFirst = [...scene.nodes].sort((a, b) => b.focus - a.focus || b.links.length - a.links.length);
let bounds = boundsOf([]);
let selected = null;
let matches = [];
let currentMatch = 0;

function add(parent, tag, text, className = "") {
  return parent.appendChild(Object.assign(document.createElement(tag), { textContent: text, className }));
}

function addEntry(parent, item, remark = "") {
  const entry = add(parent, "button", item.label + remark, `entry kind-${item.kind}`);
  entry.addEventListener("click", () => goTo(item));
  return entry;
}

const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
const neighbourhood = (item) => [...new Set([item, ...item.links.flatMap((link) => [link.source, link.target])])];

function mark(className, elements) {
  for (const element of canvas.querySelectorAll(`.${className}`)) element.classList.remove(className);
  for (const element of elements) element?.classList.add(className);
}

/** From too far to read the nodes, the most important ones in view are named at full size. */
function drawLandmarks() {
  const layer = byId("landmarks");
  layer.replaceChildren();
  if (camera.scale >= SMALLEST_READABLE) return;
  const view = camera.size;
  const taken = [];
  for (const item of matches.length ? matches : selected ? neighbourhood(selected) : busiestFirst) {
    if (!scene.shown.has(item)) continue;
    const [x, y] = [camera.x + item.x * camera.scale, camera.y + item.y * camera.scale];
    if (x < 0 || y < 0 || x > view.width || y > view.height) continue;
    const place = { x, y, width: (item.landmarkWidth ??= textWidth(caption(item.label), 13, 600)), height: 16 };
    if (taken.some((other) => overlap(place, other, 18))) continue;
    addShape(layer, "text", { x, y, "data-id": item.id }, caption(item.label));
    if (taken.push(place) === MOST_LANDMARKS) break;
  }
}

function select(item) {
  selected = item;
  const near = item ? [...neighbourhood(item), ...item.links, ...scene.nodes.filter((node) => encloses(item, node))] : [];
  mark("selected", [item?.element]);
  mark("near", near.flatMap((one) => [one.element, one.text]));
  canvas.classList.toggle("selecting", Boolean(item) || matches.length > 0);
  describe(item);
  drawLandmarks();
}

function goTo(item) {
  byId("search").value = "";
  search();
  if (scene.isFolding) {
    scene.tree.reveal(item);
    bounds = scene.arrange("tree");
  }
  select(item);
  camera.fit(boundsOf(neighbourhood(item).filter((near) => scene.shown.has(near))), 0.7, item);
}

/** The node stays where it is on the screen, and the tree moves around it. */
function toggleFold(node) {
  const [left, y] = [node.x - node.width / 2, node.y];
  node.isFolded = !node.isFolded;
  bounds = scene.arrange("tree");
  if (selected && !scene.shown.has(selected)) select(node);
  camera.pan((left - node.x + node.width / 2) * camera.scale, (y - node.y) * camera.scale);
}

function describe(item) {
  const panel = byId("details");
  panel.replaceChildren();
  panel.hidden = !item;
  if (!item) return;
  add(panel, "h2", item.label);
  add(panel, "p", [item.derived ? `derived ${item.kind}` : item.kind, item.detail].filter(Boolean).join(" · "));
  if (item.file) add(panel, "p", `${item.file}:${item.line}`);
  const rank = (link) => 2 * (link.kind !== "taxonomy") + (link.source !== item);
  const parentsFirst = [...item.links].sort((a, b) => rank(a) - rank(b));
  for (const [heading, links] of groupBy(parentsFirst, (link) => headingOf(link, link.source === item))) {
    add(panel, "h3", heading);
    for (const link of links) addEntry(panel, link.source === item ? link.target : link.source, link.derived ? " (inferred)" : "");
  }
  const contents = scene.items.filter((other) => other.container === item);
  if (contents.length) add(panel, "h3", "holds");
  for (const other of contents) addEntry(panel, other);
}

function headingOf({ kind, label }, isOutgoing) {
  if (kind === "taxonomy" && label === "") return isOutgoing ? "parents" : "children";
  if (kind === "taxonomy" && label === "instance") return isOutgoing ? "instance of" : "instances";
  return isOutgoing ? `${label} →` : `← ${label}`;
}

function search() {
  const wanted = byId("search").value.trim().toLowerCase();
  const has = (text) => text.toLowerCase().includes(wanted);
  matches = wanted ? scene.items.filter((item) => has(item.label) || has(item.detail)) : [];
  matches.sort((a, b) => has(b.label) - has(a.label) || a.label.length - b.label.length);
  currentMatch = 0;
  mark("match", matches.map((item) => item.element));
  select(selected);
  listMatches();
}

function listMatches() {
  const list = byId("matches");
  list.replaceChildren();
  list.hidden = !byId("search").value.trim();
  matches.slice(0, MOST_MATCHES).forEach((item, n) => addEntry(list, item).classList.toggle("current", n === currentMatch));
  if (!matches.length) add(list, "p", "No match");
  if (matches.length > MOST_MATCHES) add(list, "p", `and ${matches.length - MOST_MATCHES} more`);
}

function arrange(layout) {
  for (const name of ["tree", "network"]) byId(name).setAttribute("aria-pressed", name === layout);
  bounds = scene.arrange(layout);
  if (selected) goTo(selected);
  else camera.fit(bounds, scene.isFolding ? 0.55 : 0, busiestFirst[0]?.focus ? busiestFirst[0] : scene.tree?.roots[0]);
}

function drawLegend() {
  const swatch = (text, className) => add(byId("legend"), "span", text, `swatch ${className}`);
  for (const kind of new Set(scene.items.map((item) => item.kind))) swatch(kind, `kind-${kind}`);
  if (scene.taxonomy.length) swatch("is a", "taxonomy");
  if (scene.links.some((link) => link.kind !== "taxonomy")) swatch(scene.isCrowded ? "relation (click a node for names)" : "relation", "arc");
  if ([...scene.links, ...scene.nodes].some((one) => one.derived)) swatch("inferred", "derived");
}

function onKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const step = (by) => {
    currentMatch = Math.max(0, Math.min(currentMatch + by, matches.length - 1, MOST_MATCHES - 1));
    listMatches();
  };
  const clear = () => {
    byId("search").value = "";
    byId("search").blur();
    selected = null;
    search();
  };
  const inSearch = {
    ArrowDown: () => step(1),
    ArrowUp: () => step(-1),
    Enter: () => matches.length && goTo(matches[currentMatch]),
  };
  const elsewhere = {
    "/": () => byId("search").focus(),
    "+": () => camera.zoom(1.4),
    "=": () => camera.zoom(1.4),
    "-": () => camera.zoom(1 / 1.4),
    0: () => camera.fit(bounds),
    ArrowLeft: () => camera.pan(80, 0),
    ArrowRight: () => camera.pan(-80, 0),
    ArrowUp: () => camera.pan(0, 80),
    ArrowDown: () => camera.pan(0, -80),
  };
  const action = event.key === "Escape" ? clear : (event.target === byId("search") ? inSearch : elsewhere)[event.key];
  if (!action) return;
  event.preventDefault();
  action();
}

function onCanvasClick(event) {
  if (camera.hasDragged) return;
  const item = scene.byId.get(event.target.closest("[data-id]")?.dataset.id) ?? null;
  if (item && camera.scale < SMALLEST_READABLE) return goTo(item);
  if (event.target.closest(".fold")) return toggleFold(item);
  if (scene.isFolding && item?.isFolded) toggleFold(item);
  select(item);
  // The panel that has just opened may cover it.
  const hidden = item && !item.isGroup ? camera.x + (item.x + item.width / 2) * camera.scale + 30 - camera.size.width : 0;
  if (hidden > 0) camera.pan(-hidden, 0);
}

function start() {
  const root = document.documentElement;
  const prefersDark = matchMedia("(prefers-color-scheme: dark)");
  const followSystem = () => root.classList.toggle("dark", prefersDark.matches);
  followSystem();
  prefersDark.addEventListener("change", followSystem);
  const buttons = {
    tree: () => arrange("tree"),
    network: () => arrange("network"),
    relations: () => byId("relations").setAttribute("aria-pressed", !canvas.classList.toggle("no-relations")),
    "zoom-in": () => camera.zoom(1.4),
    "zoom-out": () => camera.zoom(1 / 1.4),
    fit: () => camera.fit(bounds),
    theme: () => root.classList.toggle("dark"),
  };
  for (const [id, action] of Object.entries(buttons)) byId(id).addEventListener("click", action);
  byId("search").addEventListener("input", search);
  canvas.addEventListener("click", onCanvasClick);
  addEventListener("keydown", onKey);
  addEventListener("resize", () => camera.refit());

  const counts = [counted(scene.nodes.length, "node"), counted(scene.links.length, "edge")];
  if (scene.groups.length) counts.push(counted(scene.groups.length, "space"));
  if (!data.complete) counts.push("may be incomplete, because of errors, a limit or partial reasoning");
  byId("counts").textContent = counts.join(" · ");
  byId("empty").hidden = scene.items.length > 0;
  byId("layouts").hidden = !scene.taxonomy.length;
  const relationCount = scene.links.length - scene.taxonomy.length;
  byId("relations").parentElement.hidden = !scene.taxonomy.length || !relationCount;
  drawLegend();
  const isMostlyTaxonomy = scene.taxonomy.length > (scene.tree?.canFold ? scene.nodes.length / 2 : 3 * relationCount);
  arrange(isMostlyTaxonomy ? "tree" : "network");
}

start();
