// The server's life: starting, stopping, its state, and asking it things.

import type { ChildProcess } from "node:child_process";
import { setTimeout as delay } from "node:timers/promises";
import * as vscode from "vscode";
import {
  CloseAction,
  ErrorAction,
  ExecuteCommandRequest,
  RevealOutputChannelOn,
  State,
  type LanguageClient,
  type Middleware,
} from "vscode-languageclient/node";
import { isOvertakenByEdit, messageOf, withoutLinks } from "../errors";
import { DOCUMENT_SELECTOR } from "../notations";
import type { Answer, Question } from "../shared/protocol";
import { ServerNotFound, type Launch } from "./discovery";
import { QuietClient } from "./quietClient";
import { findServer, launchFingerprint, SERVER_SETTING, spawnServer } from "./spawning";

export type ServerState = "starting" | "working" | "idle" | "stopped";

const MOST_ATTEMPTS = 10;
const RETRY_MILLISECONDS = 300;
const CRASH_MEMORY_MILLISECONDS = 60_000;

export class Server {
  private readonly stateChanged = new vscode.EventEmitter<ServerState>();
  private readonly knowledgeChanged = new vscode.EventEmitter<void>();
  private client?: LanguageClient;
  private process?: ChildProcess;
  private lastTransition = Promise.resolve();
  private lastLaunch?: string;
  private lastCrash = 0;

  state: ServerState = "stopped";
  readonly onDidChangeState = this.stateChanged.event;
  /** Fires when earlier answers may be stale: after the server is told of a change, and when it starts or stops. */
  readonly onDidChangeKnowledge = this.knowledgeChanged.event;

  /**
   * `runCommand` takes over the commands that code actions and lenses run.
   * A document that `isReopening` is held back, so that a large ontology is not loaded twice.
   */
  constructor(
    private readonly log: vscode.LogOutputChannel,
    private readonly runCommand: (command: string, question: Question) => Promise<unknown>,
    private readonly isReopening: (document: vscode.TextDocument) => boolean,
  ) {}

  async start(): Promise<void> {
    if (this.lastLaunch === undefined) await this.restart();
  }

  /** Granting trust also changes the settings, and one restart is enough. */
  async restartIfLaunchChanged(): Promise<void> {
    if (this.lastLaunch !== undefined && launchFingerprint() !== this.lastLaunch) await this.restart();
  }

  restart(): Promise<void> {
    this.lastLaunch = launchFingerprint();
    // A server that hangs while starting would otherwise hold up the queue for ever.
    if (this.state === "starting" && this.process) {
      this.client = undefined;
      this.process.kill();
    }
    return this.enqueue(async () => {
      await this.end();
      await this.begin();
    });
  }

  stop(): Promise<void> {
    return this.enqueue(() => this.end());
  }

  async ask<Command extends string>(command: Command, question: Question): Promise<Answer<Command>> {
    await this.lastTransition;
    if (!this.client || this.state === "stopped") {
      throw new Error('The Ontolens server is not running. Run "Ontolens: Restart Server".');
    }
    const params = { command, arguments: [question] };
    return (await this.client.sendRequest(ExecuteCommandRequest.type, params)) as Answer<Command>;
  }

  /** For views, which want the answer for whatever the text has become. */
  async askThroughEdits<Command extends string>(command: Command, question: Question): Promise<Answer<Command>> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.ask(command, question);
      } catch (error) {
        if (!isOvertakenByEdit(error) || attempt === MOST_ATTEMPTS) throw error;
        await delay(RETRY_MILLISECONDS);
      }
    }
  }

  private enqueue(transition: () => Promise<void>): Promise<void> {
    this.lastTransition = this.lastTransition.then(transition);
    return this.lastTransition;
  }

  private async begin(): Promise<void> {
    this.setState("starting");
    let client: LanguageClient | undefined;
    try {
      const launch = findServer();
      this.log.info(`Starting ${launch.program}`);
      client = this.client = this.createClient(launch);
      await client.start();
    } catch (error) {
      this.log.error(messageOf(error));
      if (client !== this.client) return;
      this.setState("stopped");
      const isMissing = error instanceof ServerNotFound;
      void this.reportFailure(isMissing ? error.message : "The Ontolens server did not start. Its log says why.");
    }
  }

  private async end(): Promise<void> {
    const { client, process } = this;
    this.client = this.process = undefined;
    try {
      if (client?.isRunning()) await client.dispose();
    } catch (error) {
      this.log.warn(messageOf(error));
    }
    process?.kill();
    this.setState("stopped");
  }

  private createClient(launch: Launch): LanguageClient {
    const start = async (): Promise<ChildProcess> => (this.process = await spawnServer(launch));
    const client: LanguageClient = new QuietClient("ontolens", "Ontolens", start, {
      documentSelector: DOCUMENT_SELECTOR,
      initializationOptions: { status: true },
      outputChannel: this.log,
      revealOutputChannelOn: RevealOutputChannelOn.Never,
      middleware: this.middleware(),
      initializationFailedHandler: () => false,
      errorHandler: {
        error: () => ({ action: ErrorAction.Continue, handled: true }),
        closed: () => {
          if (client === this.client && client.isRunning()) this.recoverFromCrash();
          return { action: CloseAction.DoNotRestart, handled: true };
        },
      },
    });
    const follow = (state: ServerState): void => {
      if (client === this.client) this.setState(state);
    };
    client.onDidChangeState(({ newState }) => {
      follow(newState === State.Running ? "idle" : newState === State.Starting ? "starting" : "stopped");
      this.knowledgeChanged.fire();
    });
    client.onNotification("ontolens/status", ({ state }: { state: "working" | "idle" }) => follow(state));
    return client;
  }

  private recoverFromCrash(): void {
    const isRepeated = Date.now() - this.lastCrash < CRASH_MEMORY_MILLISECONDS;
    this.lastCrash = Date.now();
    // Later, so that the client has first given up its commands.
    setImmediate(() => void (isRepeated ? this.reportFailure("The Ontolens server keeps stopping.") : this.restart()));
  }

  private middleware(): Middleware {
    const announce = async <T>(event: T, next: (event: T) => Promise<void>): Promise<void> => {
      await next(event);
      this.knowledgeChanged.fire();
    };
    return {
      didOpen: (document, next) => (this.isReopening(document) ? Promise.resolve() : announce(document, next)),
      didChange: announce,
      didClose: announce,
      workspace: { didChangeWatchedFile: announce },
      executeCommand: (command, [question]) => this.runCommand(command, question as Question),
    };
  }

  private setState(state: ServerState): void {
    this.state = state;
    this.stateChanged.fire(state);
  }

  private async reportFailure(message: string): Promise<void> {
    const choices = ["Try Again", "Open Setting", "Show Log"] as const;
    const choice = await vscode.window.showErrorMessage(withoutLinks(message), ...choices);
    if (choice === "Try Again") await this.restart();
    if (choice === "Show Log") this.log.show();
    if (choice === "Open Setting") {
      await vscode.commands.executeCommand("workbench.action.openSettings", SERVER_SETTING);
    }
  }
}
