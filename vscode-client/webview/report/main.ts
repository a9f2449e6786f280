import type { ToReport } from "../../src/shared/messages";
import type { Location, ReportItem } from "../../src/shared/protocol";
import { button, html, withNotation } from "../dom";
import { listen, send } from "../host";
import "./report.css";

const DEEPEST_INDENT = 30;

function show({ report, hasGraph }: ToReport): void {
  const header = html("header", "", html("h1", "", ...withNotation(report.title)));
  if (hasGraph) header.append(button("tool", "Show as graph", () => send({ type: "showGraph" })));
  if (report.code) header.append(button("tool", "Open in editor", () => send({ type: "openCode" })));
  document.body.replaceChildren(
    header,
    html("p", "summary", ...withNotation(report.summary)),
    report.code ? html("pre", "", report.code) : "",
    html("ul", "", ...report.items.map(row)),
  );
  window.scrollTo(0, 0);
}

function row({ text, depth, location }: ReportItem): HTMLElement {
  const element = html("li", location ? "linked" : "", html("span", "text", ...withNotation(text)));
  element.style.setProperty("--depth", String(Math.min(depth, DEEPEST_INDENT)));
  if (location) {
    // The button is there for the keyboard; its click reaches the row.
    element.append(html("button", "place", fileAndLine(location)));
    element.addEventListener("click", () => send({ type: "jump", location }));
  }
  return element;
}

function fileAndLine({ uri, range }: Location): string {
  return `${decodeURIComponent(uri.split(/[/:]/).at(-1) ?? uri)}:${range.start.line + 1}`;
}

listen(show);
