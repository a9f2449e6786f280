import assert from "node:assert/strict";
import { test } from "node:test";
import { notationRuns, withoutBackticks } from "../../src/shared/notationRuns";

test("backticks mark notation", () => {
  assert.deepEqual(notationRuns("`Cat` is under `Animal`"), [
    { text: "Cat", isNotation: true },
    { text: " is under ", isNotation: false },
    { text: "Animal", isNotation: true },
  ]);
});

test("a backtick with no partner stays", () => {
  assert.equal(withoutBackticks("`a` and b`c"), "a and b`c");
});
