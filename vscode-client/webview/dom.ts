// Builds elements. A string child always becomes a text node, never markup.

import { notationRuns } from "../src/shared/notationRuns";

type Child = Node | string;

export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

export function svg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string | number>,
  ...children: Child[]
): SVGElementTagNameMap[Tag] {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

export function button(className: string, text: string, action: () => void, description?: string): HTMLButtonElement {
  const element = html("button", className, text);
  if (description) element.title = element.ariaLabel = description;
  element.addEventListener("click", action);
  return element;
}

export function withNotation(text: string): Child[] {
  return notationRuns(text).map((run) => (run.isNotation ? html("code", "", run.text) : run.text));
}
