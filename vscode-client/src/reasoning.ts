// Runs a server command, from a code action, a lens or the palette, and shows its report in our own view.

import * as vscode from "vscode";
import { showingErrors, withoutLinks } from "./errors";
import type { Server } from "./server/server";
import { withoutBackticks } from "./shared/notationRuns";
import type { GraphQuestion, Question, ReportAnswer } from "./shared/protocol";
import type { ResultView } from "./views/resultView";

export function runReasoning(
  server: Server,
  results: ResultView,
  command: string,
  question: Question,
): Promise<ReportAnswer | undefined> {
  return showingErrors(async () => {
    const answer = await server.ask(command, { ...question, silent: true });
    const { report } = answer;
    if (!report || question.silent === true) return answer;
    if (command === "ontolens.markPathStart") {
      void vscode.window.showInformationMessage(withoutLinks(withoutBackticks(`${report.title}: ${report.summary}`)));
    } else {
      await results.show(report, graphOf(command, question, answer));
    }
    return answer;
  });
}

function graphOf(command: string, question: Question, answer: ReportAnswer): GraphQuestion | undefined {
  if (command === "ontolens.findPath" && answer.paths?.length) return { ...question, show: "path" };
  if (command === "ontolens.chase") return { uri: question.uri, show: "chase" };
  return undefined;
}
