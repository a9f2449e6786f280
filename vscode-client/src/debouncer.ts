/** Runs an action once its triggers have paused. */
export class Debouncer {
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly milliseconds: number,
    private readonly action: () => unknown,
  ) {}

  readonly trigger = (): void => {
    clearTimeout(this.timer);
    this.timer = setTimeout(this.action, this.milliseconds);
  };

  dispose(): void {
    clearTimeout(this.timer);
  }
}

/** Longer than the 250 ms for which the language client holds back file events. */
export const AFTER_CHANGE_MILLISECONDS = 400;
