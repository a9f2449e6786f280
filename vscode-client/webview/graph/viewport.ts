// Pans and zooms the scene inside its canvas.

import type { Size } from "./layout";

export const ZOOM_STEP = 1.25;

const MARGIN = 8;
const LARGEST_FIT = 1.25;
const SMALLEST_SCALE = 0.02;
const LARGEST_SCALE = 5;
const DRAG_THRESHOLD = 4;
const KEY_STEP = 40;

export class Viewport {
  private content: Size = { width: 1, height: 1 };
  private x = 0;
  private y = 0;
  private scale = 1;
  private pressedAt?: PointerEvent;
  /** Until the user pans or zooms, the scene keeps fitting the panel. */
  private isFitted = true;

  constructor(
    private readonly canvas: SVGSVGElement,
    private readonly scene: SVGGElement,
  ) {
    new ResizeObserver(() => this.setContent(this.content)).observe(canvas);
    canvas.addEventListener("wheel", (event) => this.onWheel(event), { passive: false });
    canvas.addEventListener("pointermove", (event) => this.onPointerMove(event));
    canvas.addEventListener("pointerdown", (event) => (this.pressedAt = event));
    canvas.addEventListener("keydown", (event) => this.onKey(event));
  }

  get room(): Size {
    const { width, height } = this.canvas.getBoundingClientRect();
    return { width: Math.max(width - 2 * MARGIN, 1), height: Math.max(height - 2 * MARGIN, 1) };
  }

  setContent(content: Size): void {
    this.content = content;
    if (this.isFitted) this.fit();
  }

  fit(): void {
    const { room, content } = this;
    this.scale = Math.min(room.width / content.width, room.height / content.height, LARGEST_FIT);
    this.x = MARGIN + (room.width - content.width * this.scale) / 2;
    this.y = MARGIN + (room.height - content.height * this.scale) / 2;
    this.apply(true);
  }

  /** The point (x, y) of the canvas stays where it is. */
  zoom(factor: number, x = this.room.width / 2 + MARGIN, y = this.room.height / 2 + MARGIN): void {
    const scale = Math.min(Math.max(this.scale * factor, SMALLEST_SCALE), LARGEST_SCALE);
    this.x = x - ((x - this.x) * scale) / this.scale;
    this.y = y - ((y - this.y) * scale) / this.scale;
    this.scale = scale;
    this.apply(false);
  }

  private pan(right: number, down: number): void {
    this.x += right;
    this.y += down;
    this.apply(false);
  }

  private apply(isFitted: boolean): void {
    this.isFitted = isFitted;
    this.scene.setAttribute("transform", `translate(${this.x} ${this.y}) scale(${this.scale})`);
  }

  private onWheel(event: WheelEvent): void {
    event.preventDefault();
    const { left, top } = this.canvas.getBoundingClientRect();
    this.zoom(ZOOM_STEP ** (-event.deltaY / 100), event.clientX - left, event.clientY - top);
  }

  private onPointerMove(event: PointerEvent): void {
    if (event.buttons !== 1) this.pressedAt = undefined;
    if (!this.pressedAt) return;
    const [right, down] = [event.clientX - this.pressedAt.clientX, event.clientY - this.pressedAt.clientY];
    if (!this.canvas.hasPointerCapture(event.pointerId) && Math.hypot(right, down) < DRAG_THRESHOLD) return;
    // Capture sends the closing click to the canvas, so a drag that began on a node does not jump.
    this.canvas.setPointerCapture(event.pointerId);
    this.pressedAt = event;
    this.pan(right, down);
  }

  private onKey(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const actions: Record<string, () => void> = {
      ArrowLeft: () => this.pan(KEY_STEP, 0),
      ArrowRight: () => this.pan(-KEY_STEP, 0),
      ArrowUp: () => this.pan(0, KEY_STEP),
      ArrowDown: () => this.pan(0, -KEY_STEP),
      "+": () => this.zoom(ZOOM_STEP),
      "-": () => this.zoom(1 / ZOOM_STEP),
      "0": () => this.fit(),
    };
    actions[event.key]?.();
  }
}
