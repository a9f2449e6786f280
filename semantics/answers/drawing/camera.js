// Pan and zoom: drag, wheel and pinch.

const SMALLEST_READABLE = 0.42;

class Camera {
  x = 0;
  y = 0;
  scale = 1;
  /** Whether the last press was a drag, and so no click. */
  hasDragged = false;
  #canvas = byId("canvas");
  #pointers = new Map();
  #onMove;
  #fitted = null;

  constructor(onMove) {
    this.#onMove = onMove;
    this.#canvas.addEventListener("pointerdown", (event) => {
      if (event.button) return;
      this.hasDragged = false;
      this.#pointers.set(event.pointerId, this.#point(event));
    });
    addEventListener("pointermove", (event) => this.#drag(event));
    for (const name of ["pointerup", "pointercancel"]) addEventListener(name, (event) => this.#pointers.delete(event.pointerId));
    this.#canvas.addEventListener("wheel", (event) => this.#turnWheel(event), { passive: false });
  }

  get size() {
    return this.#canvas.getBoundingClientRect();
  }

  /** If the bounds need less than the least scale, it shows the item instead. */
  fit({ left, top, width, height }, least = 0, item = null) {
    const scale = Math.min(1.25, Math.max(50, this.size.width - 60) / width, Math.max(50, this.size.height - 110) / height);
    const centre = scale < least ? item : { x: left + width / 2, y: top + height / 2 };
    this.scale = Math.max(scale, least);
    this.x = this.size.width / 2 - centre.x * this.scale;
    this.y = this.size.height / 2 - 15 - centre.y * this.scale;
    this.pan(0, 0);
    this.#fitted = [{ left, top, width, height }, least, item];
  }

  /** For a new size of the window. A view that the reader has chosen stays. */
  refit() {
    if (this.#fitted) this.fit(...this.#fitted);
    else this.pan(0, 0);
  }

  zoom(factor, about = { x: this.size.width / 2, y: this.size.height / 2 }) {
    const change = Math.min(4, Math.max(0.002, this.scale * factor)) / this.scale;
    this.scale *= change;
    this.pan((this.x - about.x) * (change - 1), (this.y - about.y) * (change - 1));
  }

  pan(dx, dy) {
    this.#fitted = null;
    this.x += dx;
    this.y += dy;
    byId("world").setAttribute("transform", `translate(${this.x} ${this.y}) scale(${this.scale})`);
    this.#canvas.classList.toggle("far", this.scale < SMALLEST_READABLE);
    this.#onMove();
  }

  #point(event) {
    return { x: event.clientX - this.size.left, y: event.clientY - this.size.top };
  }

  #turnWheel(event) {
    event.preventDefault();
    // A pinch on a touchpad arrives as small turns of the wheel with Ctrl held.
    const speed = event.deltaMode ? 0.05 : event.ctrlKey ? 0.01 : 0.002;
    this.zoom(Math.exp(-event.deltaY * speed), this.#point(event));
  }

  #drag(event) {
    const before = this.#pointers.get(event.pointerId);
    if (!before) return;
    const now = this.#point(event);
    const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
    if (!this.hasDragged && apart(before, now) < 4) return;
    this.hasDragged = true;
    this.#pointers.set(event.pointerId, now);
    const other = [...this.#pointers.values()].find((point) => point !== now);
    if (other) this.zoom(apart(now, other) / (apart(before, other) || 1), other);
    else this.pan(now.x - before.x, now.y - before.y);
  }
}
