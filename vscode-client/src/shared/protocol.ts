// What the server's commands return.

export interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

export interface Location {
  uri: string;
  range: Range;
}

export interface ReportItem {
  text: string;
  depth: number;
  location: Location | null;
}

/** In the title, the summary and the items, backticks mark notation. */
export interface Report {
  title: string;
  summary: string;
  code: string;
  language: string;
  items: ReportItem[];
}

export interface Remarked {
  /** Says that reasoning was partial, or that the knowledge base is inconsistent. */
  remark?: string | null;
}

export interface TaxonomyItem {
  id: string;
  name: string;
  label?: string | null;
  unsatisfiable?: boolean;
  kind: "concept" | "instance";
  /** The name as its file has it: `HP:0001250` in OBO. */
  written?: string;
  equivalents: string[];
  /** Nothing states the link to the parent. */
  inferred: boolean;
  hasChildren: boolean;
  location: Location | null;
}

export interface GraphNode {
  id: string;
  label: string;
  kind: "concept" | "instance" | "relation" | "datum" | "node" | "space";
  detail: string;
  group: string | null;
  derived: boolean;
  focus: boolean;
  location: Location | null;
}

/** Either end may be a group. A taxonomy edge points from child to parent. */
export interface GraphEdge {
  source: string;
  target: string;
  label: string;
  kind: "taxonomy" | "relation";
  derived: boolean;
  location: Location | null;
}

export interface GraphGroup {
  id: string;
  label: string;
  parent: string | null;
  location: Location | null;
}

export interface Graph extends Remarked {
  title: string;
  nodes: GraphNode[];
  edges: GraphEdge[];
  groups: GraphGroup[];
  truncated: boolean;
}

/** Every command takes the `uri` of some document of the knowledge base. */
export interface Question {
  uri: string;
  [key: string]: unknown;
}

export interface GraphQuestion extends Question {
  show: "neighbourhood" | "path" | "chase" | "net";
}

export interface ReportAnswer {
  report?: Report;
  paths?: string[][];
}

export interface Answers {
  "ontolens.graph": Graph;
  "ontolens.invisibleRanges": { space: string; ranges: Range[] };
  "ontolens.names": { names: { name: string; kind: string; label?: string }[]; at: string | null };
  "ontolens.taxonomy": { items: TaxonomyItem[]; more: number } & Remarked;
}

export type Answer<Command extends string> = Command extends keyof Answers ? Answers[Command] : ReportAnswer;
