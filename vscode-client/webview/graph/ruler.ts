// Measures text in the fonts that graph.css gives it.

import type { Ruler } from "./layout";

const LONGEST_TEXT = 44;

/** The whole text is in the tooltip. */
export function shortened(text: string): string {
  const characters = Array.from(text);
  return characters.length > LONGEST_TEXT ? `${characters.slice(0, LONGEST_TEXT - 1).join("")}…` : text;
}

export function pageRuler(): Ruler {
  const canvas = document.createElement("canvas").getContext("2d");
  if (!canvas) throw new Error("text cannot be measured here");
  const { fontFamily } = getComputedStyle(document.body);
  const width = (text: string, font: string): number => {
    canvas.font = `${font} ${fontFamily}`;
    return Math.ceil(canvas.measureText(shortened(text)).width);
  };
  return {
    node: ({ label, detail, focus }) => ({
      width: Math.max(width(label, focus ? "600 13px" : "13px"), width(detail, "11px"), 12) + 24,
      height: detail ? 42 : 28,
    }),
    label: (text) => ({ width: width(text, "11px") + 8, height: 16 }),
  };
}
