export interface Run {
  text: string;
  isNotation: boolean;
}

/** Splits the server's text at its backticks. One with no partner is ordinary text. */
export function notationRuns(text: string): Run[] {
  return text
    .split(/`([^`]+)`/)
    .map((part, index) => ({ text: part, isNotation: index % 2 === 1 }))
    .filter((run) => run.text !== "");
}

export function withoutBackticks(text: string): string {
  return notationRuns(text)
    .map((run) => run.text)
    .join("");
}
