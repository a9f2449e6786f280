import assert from "node:assert/strict";
import { test } from "node:test";
import type { TaxonomyItem } from "../../src/shared/protocol";
import { inReadingOrder, rowWording } from "../../src/views/taxonomyRows";

function item(name: string, more: Partial<TaxonomyItem> = {}): TaxonomyItem {
  return { id: name, name, kind: "concept", equivalents: [], inferred: false, hasChildren: false, location: null, ...more };
}

test("unsatisfiable concepts come first, then concepts by label, then instances", () => {
  const items = [
    item("X_1", { label: "zither" }),
    item("X_2", { label: "amati", kind: "instance" }),
    item("Oboe"),
    item("X_3", { label: "banjo" }),
    item("Nothing", { unsatisfiable: true, hasChildren: true }),
  ];
  const shown = inReadingOrder(items).map((one) => rowWording(one).label);
  assert.deepEqual(shown, ["Unsatisfiable", "banjo", "Oboe", "zither", "amati"]);
});

test("an id stands beside its label, unless they are the same", () => {
  assert.equal(rowWording(item("X_1", { label: "zither", inferred: true })).description, "inferred · X_1");
  assert.equal(rowWording(item("Oboe", { label: "Oboe" })).description, "");
});
