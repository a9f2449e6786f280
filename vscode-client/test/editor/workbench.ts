// What a user can do and see in the window.

import { setTimeout as delay } from "node:timers/promises";
import type { Frame, Locator, Page } from "playwright-core";

export const PATIENCE_MILLISECONDS = 60_000;

const PICKER_ROW = ".quick-input-list .monaco-list-row";
const ATTEMPT = { timeout: 8000 };
const POLL_MILLISECONDS = 100;

/** Repeats until nothing is thrown. A hover or a menu that opens too early stays empty, so waiting will not do. */
export async function eventually<T>(attempt: () => T | Promise<T>): Promise<T> {
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await delay(POLL_MILLISECONDS);
    }
  }
}

/** The editor draws spaces as no-break spaces. */
function spaced(text: string): RegExp {
  return new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replaceAll(" ", "\\s"));
}

export class Workbench {
  constructor(readonly page: Page) {}

  see(selector: string, text?: string | RegExp): Promise<void> {
    return this.find(selector, text).waitFor();
  }

  seeNo(selector: string, text?: string | RegExp): Promise<void> {
    return this.find(selector, text).waitFor({ state: "detached" });
  }

  find(selector: string, text?: string | RegExp): Locator {
    const hasText = typeof text === "string" ? spaced(text) : text;
    return this.page.locator(selector, { hasText }).filter({ visible: true }).first();
  }

  seeServer(state: string): Promise<void> {
    return this.see(".statusbar-item", `Ontolens: ${state}`);
  }

  /** In the list, since a toast goes away by itself. */
  async seeNotification(text: string | RegExp): Promise<void> {
    await this.run("Notifications: Show Notifications");
    await this.see(".notifications-center .notification-list-item", text);
    await this.run("Notifications: Clear All Notifications");
  }

  seeCursor(file: string, line: number): Promise<unknown> {
    return Promise.all([this.see(".tab.active", file), this.see(".statusbar-item", `Ln ${line},`)]);
  }

  async run(command: string): Promise<void> {
    await this.quickOpen(`>${command}`, command);
  }

  async goTo(line: number, column: number): Promise<void> {
    await this.quickOpen(`:${line}:${column}`, `line ${line}`);
    await this.see(".statusbar-item", `Ln ${line}, Col ${column}`);
  }

  async openFile(name: string): Promise<void> {
    await eventually(async () => {
      await this.find(".explorer-folders-view .monaco-list-row", name).dblclick(ATTEMPT);
      await this.find(".tab.active", name).waitFor(ATTEMPT);
    });
    await this.see(".view-line");
  }

  /** Types part of a name, and takes the match that is offered first once the list has narrowed. */
  async pickName(title: string, typed: string): Promise<void> {
    await this.see(".quick-input-title", title);
    await this.see(PICKER_ROW);
    await this.find(".quick-input-box input").fill(typed);
    await this.page.locator(PICKER_ROW, { hasNotText: typed }).first().waitFor({ state: "detached" });
    await this.see(`${PICKER_ROW}.focused`, typed);
    await this.page.keyboard.press("Enter");
  }

  async answer(title: string, text: string): Promise<void> {
    await this.see(".quick-input-title", title);
    const input = this.find(".quick-input-box input");
    await input.fill(text);
    await input.press("Enter");
  }

  /** Pastes, so that no bracket is closed and no completion is taken. */
  async insert(text: string): Promise<void> {
    await this.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await this.page.evaluate(`navigator.clipboard.writeText(${JSON.stringify(text)})`);
    await this.page.keyboard.press("ControlOrMeta+V");
    await this.see(".view-line", text.trim().split("\n")[0]);
  }

  async hover(line: number, column: number, expected: RegExp): Promise<void> {
    await eventually(async () => {
      await this.page.keyboard.press("Escape");
      await this.goTo(line, column);
      await this.run("Show or Focus Hover");
      await this.find(".monaco-hover", expected).waitFor(ATTEMPT);
    });
  }

  async takeAction(line: number, column: number, title: string): Promise<void> {
    await eventually(async () => {
      await this.page.keyboard.press("Escape");
      await this.goTo(line, column);
      await this.page.keyboard.press("ControlOrMeta+.");
      const action = this.find(".action-widget .monaco-list-row", title);
      // The menu ignores the mouse until it has moved.
      await action.hover({ ...ATTEMPT, force: true });
      await action.click(ATTEMPT);
    });
  }

  async showGraph(kind: string): Promise<void> {
    await this.run("Ontolens: Show Graph");
    await this.see(".quick-input-title", "Show graph");
    await this.choose(kind);
  }

  async choose(row: string): Promise<void> {
    await this.find(".quick-input-box input").fill(row);
    await this.find(PICKER_ROW, row).click();
  }

  async fadedWords(): Promise<string[]> {
    const text = await this.page.evaluate<string>(`
      [...document.querySelectorAll(".view-line span span")]
        .filter((span) => getComputedStyle(span).opacity < 1)
        .map((span) => span.textContent)
        .join(" ")`);
    return [...new Set(text.match(/\w+/g))];
  }

  close(): Promise<void> {
    return this.page.context().close();
  }

  /** The webview, once its heading is this. */
  view(kind: "graph" | "report", heading: RegExp): Promise<Frame> {
    return eventually(async () => {
      for (const frame of this.page.frames()) {
        if (await frame.locator(`body.ontolens-${kind} h1`, { hasText: heading }).isVisible()) return frame;
      }
      throw new Error(`no ${kind} is headed ${String(heading)}`);
    });
  }

  private async quickOpen(text: string, row: string): Promise<void> {
    await eventually(async () => {
      await this.page.keyboard.press("F1");
      await this.find(".quick-input-box input").fill(text, ATTEMPT);
      await this.find(PICKER_ROW, row).click(ATTEMPT);
    });
  }
}
