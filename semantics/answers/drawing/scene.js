// The graph as SVG. Names reach the page only through `textContent`.

const MOST_LABELLED_EDGES = 80;
const MOST_AVOIDED = 150;
const LONGEST_CAPTION = 40;
const byId = (id) => document.getElementById(id);
const ruler = document.createElement("canvas").getContext("2d");

function textWidth(text, size, weight = 400) {
  const font = `${weight} ${size}px system-ui, sans-serif`;
  if (ruler.chosenFont !== font) ruler.font = ruler.chosenFont = font;
  return ruler.measureText(text).width;
}

function caption(text) {
  const characters = [...text];
  return characters.length > LONGEST_CAPTION ? `${characters.slice(0, LONGEST_CAPTION - 1).join("")}…` : text;
}

function setAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
}

function addShape(parent, tag, attributes, text = "") {
  const element = parent.appendChild(document.createElementNS(byId("canvas").namespaceURI, tag));
  setAttributes(element, attributes);
  element.textContent = text;
  return element;
}

class Scene {
  constructor({ nodes, groups, edges }) {
    this.nodes = nodes.map((node) => ({ ...node, isGroup: false, links: [] }));
    this.groups = groups.map((group) => ({ ...group, kind: "space", detail: "", isGroup: true, links: [] }));
    this.items = [...this.nodes, ...this.groups];
    this.byId = new Map(this.items.map((item) => [item.id, item]));
    for (const item of this.items) item.container = this.byId.get(item.group ?? item.parent);
    this.links = edges.map((edge) => ({ ...edge, source: this.byId.get(edge.source), target: this.byId.get(edge.target) }));
    this.taxonomy = groups.length ? [] : this.links.filter((link) => link.kind === "taxonomy");
    this.isCrowded = this.links.filter((link) => link.kind !== "taxonomy").length > MOST_LABELLED_EDGES;
    byId("canvas").classList.toggle("crowded", this.isCrowded);
    const depth = (item) => (item.container ? 1 + depth(item.container) : 0);
    for (const group of this.groups) group.depth = depth(group);
    for (const group of this.groups.sort((a, b) => a.depth - b.depth)) this.#addGroup(group);
    for (const node of this.nodes) this.#addNode(node);
    for (const link of this.links) this.#addLink(link);
    this.tree = this.taxonomy.length ? this.#makeTree() : null;
  }

  /** Returns the bounds of the picture. */
  arrange(layout) {
    const isTree = layout === "tree";
    this.isFolding = isTree && this.tree.canFold;
    for (const node of this.nodes) this.#showFold(node);
    if (!isTree) layOutNetwork(this.items, this.#shapingLinks());
    this.shown = new Set(isTree ? this.tree.layOut() : this.items);
    for (const item of this.items) item.element.classList.toggle("absent", !this.shown.has(item));
    for (const { x, y, width, height, element } of this.shown) {
      setAttributes(element, { transform: `translate(${x - width / 2} ${y - height / 2})` });
      setAttributes(element.querySelector("rect"), { width, height });
    }
    return boundsOf([...this.shown, ...this.#drawLinks(isTree)]);
  }

  /** Returns the places of the labels. */
  #drawLinks(isTree) {
    const isShown = (link) => this.shown.has(link.source) && this.shown.has(link.target);
    for (const link of this.links) for (const part of [link.element, link.text]) part?.classList.toggle("absent", !isShown(link));
    const obstacles = this.shown.size > MOST_AVOIDED ? [] : [...this.shown].filter((item) => !item.isGroup);
    const labels = [];
    for (const bundle of groupBy(this.links.filter(isShown), (link) => [link.source.id, link.target.id].sort().join()).values()) {
      bundle.forEach((link, place) => {
        const curve = isTree && this.tree.branches.has(link) ? branch(link) : route(link, place, bundle.length, isTree, obstacles);
        setAttributes(link.element, { d: `M${curve[0]}C${curve.slice(1).join(" ")}` });
        if (link.text) this.#placeLabel(link, curve, labels, obstacles);
      });
    }
    return labels;
  }

  /** What has no place in the taxonomy, such as a string, hangs from something that refers to it. */
  #makeTree() {
    const placed = new Set(this.taxonomy.flatMap((link) => [link.source, link.target]));
    const hangers = this.links.filter((link) => !placed.has(link.target));
    const upwards = this.taxonomy.filter((link) => link.label !== "same as");
    return new Tree(this.nodes, [...upwards, ...hangers.map((link) => ({ source: link.target, target: link.source }))]);
  }

  #showFold(node) {
    node.element.querySelector(".fold")?.remove();
    node.width = node.plainWidth;
    if (!this.isFolding || !node.children.length) return;
    const sign = node.isFolded ? `+${node.descendants}` : "−";
    const width = textWidth(sign, 11) + 14;
    const fold = addShape(node.element, "g", { class: "fold", transform: `translate(${node.width - 4} ${node.height / 2})` });
    addShape(fold, "rect", { y: -9, width, height: 18, rx: 9 });
    addShape(fold, "text", { x: width / 2 }, sign);
    node.width += width;
  }

  /** In a large ontology, relations would pull the branches of the taxonomy into one knot. */
  #shapingLinks() {
    if (!this.isCrowded || !this.taxonomy.length) return this.links;
    const placed = new Set(this.taxonomy.flatMap((link) => [link.source, link.target]));
    return this.links.filter((link) => link.kind === "taxonomy" || !placed.has(link.source) || !placed.has(link.target));
  }

  #placeLabel(link, curve, labels, obstacles) {
    const places = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8].map((t) => ({ ...pointOn(curve, t), width: link.room, height: 14 }));
    const isFree = (place) => ![labels, obstacles].some((taken) => taken.some((other) => overlap(place, other)));
    const place = (!this.isCrowded && places.find(isFree)) || places[0];
    if (!this.isCrowded) labels.push(place);
    setAttributes(link.text, { x: place.x, y: place.y });
  }

  #addNode(node) {
    const [label, detail] = [caption(node.label), caption(node.detail)];
    node.width = node.plainWidth = Math.max(textWidth(label, 13), detail ? textWidth(detail, 11) : 0, 12) + 22;
    node.height = detail ? 40 : 26;
    const classes = `vertex kind-${node.kind}${node.derived ? " derived" : ""}${node.focus ? " focus" : ""}`;
    node.element = addShape(byId("nodes"), "g", { class: classes, "data-id": node.id });
    addShape(node.element, "title", {}, node.label);
    addShape(node.element, "rect", { rx: { concept: 5, relation: 2, datum: 0 }[node.kind] ?? 13 });
    addShape(node.element, "text", { x: node.width / 2, y: 13 }, label);
    if (detail) addShape(node.element, "text", { class: "detail", x: node.width / 2, y: 28 }, detail);
  }

  #addGroup(group) {
    group.titleWidth = textWidth(caption(group.label), 13, 600);
    group.element = addShape(byId("groups"), "g", { class: "group", "data-id": group.id });
    addShape(group.element, "rect", { rx: 12 });
    addShape(group.element, "text", { x: 12, y: 16 }, caption(group.label));
  }

  #addLink(link) {
    for (const end of new Set([link.source, link.target])) end.links.push(link);
    const classes = `${link.kind}${link.derived ? " derived" : ""}`;
    link.element = addShape(byId("edges"), "path", { class: `edge ${classes}` });
    // The shape of an instance already says what its link upwards is.
    const label = link.kind === "taxonomy" && link.label === "instance" ? "" : caption(link.label);
    link.room = label && !this.isCrowded ? textWidth(label, 11) + 4 : 0;
    if (label) link.text = addShape(byId("edge-labels"), "text", { class: `edge-label ${classes}` }, label);
  }
}
