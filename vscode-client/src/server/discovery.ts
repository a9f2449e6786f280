// Decides which program is the server. It does not import `vscode`, so that plain tests can play any platform.

import * as path from "node:path";

export interface Machine {
  isWindows: boolean;
  home: string;
  env: Record<string, string | undefined>;
  isProgram(file: string): boolean;
  /** With links followed; the path itself if it does not exist. */
  realPath(file: string): string;
}

export interface Workspace {
  folders: string[];
  isTrusted: boolean;
  userSetting?: string;
  workspaceSetting?: string;
}

export interface Launch {
  program: string;
  cwd: string;
  env: Machine["env"];
}

export class ServerNotFound extends Error {}

const PROGRAM = "ontolens";
const VENV_FOLDERS = [".venv", "venv"];
/** Through these, the server's interpreter could load code from the workspace. */
const SEARCH_VARIABLES = ["PATH", "PYTHONPATH", "PYTHONHOME", "PYTHONUSERBASE"];
const HOW_TO_INSTALL =
  'In a clone of the Ontolens repository, run "pipx install ." or "pip install .", or set ontolens.server.path.';

export function discoverServer(machine: Machine, workspace: Workspace): Launch {
  return new Discovery(machine, workspace).launch();
}

class Discovery {
  private readonly paths: path.PlatformPath;

  constructor(
    private readonly machine: Machine,
    private readonly workspace: Workspace,
  ) {
    this.paths = machine.isWindows ? path.win32 : path.posix;
  }

  launch(): Launch {
    const { isTrusted, workspaceSetting, userSetting } = this.workspace;
    const setting = (isTrusted ? (workspaceSetting ?? userSetting) : userSetting)?.trim();
    const program = setting ? this.configured(setting) : this.installed();
    // The program's own folder has passed the trust check, and the server needs no particular one.
    return { program, cwd: this.paths.dirname(program), env: this.environment() };
  }

  private configured(setting: string): string {
    const programs = this.meanings(setting).flatMap((file) => this.programAt(file));
    const allowed = programs.find((program) => this.mayRun(program));
    if (allowed) return allowed;
    const reason = programs.length > 0 ? "lies in this workspace, which is not trusted" : "is not a program";
    throw new ServerNotFound(`The setting ontolens.server.path names "${setting}", which ${reason}.`);
  }

  private meanings(setting: string): string[] {
    const file = setting.replace(/^~(?=[\\/])/, () => this.machine.home);
    if (this.paths.isAbsolute(file)) return [file];
    if (this.paths.basename(file) === file) return this.onPath(file);
    const relative = file.replace(/^\$\{workspaceFolder\}/, ".");
    return this.workspace.folders.map((folder) => this.paths.join(folder, relative));
  }

  private installed(): string {
    const scripts = this.machine.isWindows ? "Scripts" : "bin";
    const inVenvs = this.workspace.folders.flatMap((folder) =>
      VENV_FOLDERS.map((venv) => this.paths.join(folder, venv, scripts, PROGRAM)),
    );
    // An editor started from the desktop often lacks pipx's folder on its PATH.
    const fromPipx = this.paths.join(this.machine.home, ".local", "bin", PROGRAM);
    const programs = [...inVenvs, ...this.onPath(PROGRAM), fromPipx].flatMap((file) => this.programAt(file));
    const allowed = programs.find((program) => this.mayRun(program));
    if (allowed) return allowed;
    throw new ServerNotFound(
      programs.length > 0
        ? "The only Ontolens server lies in this workspace, which is not trusted. " +
          'Trust the workspace, or run "pipx install ." in a clone of the Ontolens repository.'
        : `The Ontolens server was not found. ${HOW_TO_INSTALL}`,
    );
  }

  private onPath(name: string): string[] {
    const value = Object.entries(this.machine.env).find(([key]) => this.canonical(key) === "PATH")?.[1];
    return this.absoluteEntries(value ?? "").map((folder) => this.paths.join(folder, name));
  }

  private programAt(file: string): string[] {
    const program = this.machine.isWindows && !/\.exe$/i.test(file) ? `${file}.exe` : file;
    return this.machine.isProgram(program) ? [program] : [];
  }

  private environment(): Launch["env"] {
    if (this.workspace.isTrusted) return this.machine.env;
    const variables = Object.entries(this.machine.env).flatMap(([key, value = ""]): [string, string][] => {
      if (!SEARCH_VARIABLES.includes(this.canonical(key))) return [[key, value]];
      const kept = this.absoluteEntries(value).filter((folder) => !this.isInWorkspace(folder));
      return kept.length > 0 ? [[key, kept.join(this.paths.delimiter)]] : [];
    });
    return Object.fromEntries(variables);
  }

  private canonical(variable: string): string {
    return this.machine.isWindows ? variable.toUpperCase() : variable;
  }

  private absoluteEntries(list: string): string[] {
    const entries = list.split(this.paths.delimiter).map((entry) => entry.replace(/^"(.*)"$/, "$1"));
    return entries.filter((entry) => this.paths.isAbsolute(entry));
  }

  private mayRun(program: string): boolean {
    return this.workspace.isTrusted || ![program, this.paths.dirname(program)].some((p) => this.isInWorkspace(p));
  }

  private isInWorkspace(file: string): boolean {
    const spellings = (one: string): string[] => [one, this.machine.realPath(one)];
    return this.workspace.folders.flatMap(spellings).some((folder) =>
      spellings(file).some((spelling) => {
        const relative = this.paths.relative(folder, spelling);
        return relative.split(this.paths.sep)[0] !== ".." && !this.paths.isAbsolute(relative);
      }),
    );
  }
}
