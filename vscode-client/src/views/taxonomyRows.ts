// What the rows of the taxonomy say, and in what order.

import type { TaxonomyItem } from "../shared/protocol";

export interface Wording {
  label: string;
  description: string;
  tooltip: string;
}

/** The row that holds the unsatisfiable concepts. */
export function isBottom(item: TaxonomyItem): boolean {
  return item.unsatisfiable === true && item.hasChildren;
}

/** The server orders by id, which looks like no order when the rows show labels. */
export function inReadingOrder(items: TaxonomyItem[]): TaxonomyItem[] {
  if (!items.some((item) => item.label)) return items;
  const rank = (item: TaxonomyItem): number => (isBottom(item) ? 0 : item.kind === "concept" ? 1 : 2);
  return [...items].sort((a, b) => rank(a) - rank(b) || (a.label ?? a.name).localeCompare(b.label ?? b.name));
}

export function rowWording(item: TaxonomyItem): Wording {
  if (isBottom(item)) return { label: "Unsatisfiable", description: "", tooltip: "Concepts that can have no members." };
  const name = item.written ?? item.name;
  const title = item.label ?? name;
  const label = [title, ...item.equivalents].join(" ≐ ");
  const id = title === name ? "" : name;
  const [state, meaning] = item.unsatisfiable
    ? ["unsatisfiable", ". It can have no members."]
    : item.inferred
      ? ["inferred", ". That it belongs here is inferred, not told."]
      : ["", ""];
  return {
    label,
    description: [state, id].filter(Boolean).join(" · "),
    tooltip: `${label}${id && ` (${id})`}: ${item.kind}${meaning}`,
  };
}
