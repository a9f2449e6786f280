import assert from "node:assert/strict";
import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import { describe, test } from "node:test";
import { discoverServer, type Machine, type Workspace } from "../../src/server/discovery";
import { thisMachine } from "../../src/server/thisMachine";

const IN_VENV = "/kb/.venv/bin/ontolens";
const ON_PATH = "/usr/bin/ontolens";
const TRUSTED: Workspace = { folders: ["/kb"], isTrusted: true };
const UNTRUSTED: Workspace = { folders: ["/kb"], isTrusted: false };

function machine(programs: string[], changes: Partial<Machine> = {}): Machine {
  return {
    isWindows: false,
    home: "/home/ada",
    env: { PATH: "/usr/bin" },
    isProgram: (file) => programs.includes(file),
    realPath: (file) => file,
    ...changes,
  };
}

describe("in a trusted workspace", () => {
  test("the setting wins, then the virtual environment, then PATH, then pipx's folder", () => {
    const order = ["/opt/lens", IN_VENV, ON_PATH, "/home/ada/.local/bin/ontolens"];
    assert.equal(discoverServer(machine(order), { ...TRUSTED, userSetting: "/opt/lens" }).program, "/opt/lens");
    for (const first of [1, 2, 3]) {
      assert.equal(discoverServer(machine(order.slice(first)), TRUSTED).program, order[first]);
    }
  });

  for (const [workspaceSetting, expected] of Object.entries({
    "~/lens": "/home/ada/lens",
    "${workspaceFolder}/tools/lens": "/kb/tools/lens",
    "tools/lens": "/kb/tools/lens",
    lens: "/usr/bin/lens",
  })) {
    test(`the workspace's setting may be ${workspaceSetting}`, () => {
      const workspace = { ...TRUSTED, workspaceSetting, userSetting: ON_PATH };
      assert.equal(discoverServer(machine([expected, ON_PATH]), workspace).program, expected);
    });
  }

  test("a wrong setting is reported, not passed over", () => {
    const workspace = { ...TRUSTED, userSetting: "/gone" };
    assert.throws(() => discoverServer(machine([ON_PATH]), workspace), /"\/gone", which is not a program/);
  });

  test("with no server, the message says how to install from a clone", () => {
    assert.throws(() => discoverServer(machine([]), TRUSTED), /clone.*"pipx install \."/);
  });
});

describe("in an untrusted workspace", () => {
  test("its virtual environment and its setting are ignored", () => {
    const workspace = { ...UNTRUSTED, workspaceSetting: "/bin/sh" };
    assert.equal(discoverServer(machine([IN_VENV, ON_PATH, "/bin/sh"]), workspace).program, ON_PATH);
    assert.throws(() => discoverServer(machine([IN_VENV]), UNTRUSTED), /not trusted/);
  });

  test("the user's own setting cannot lead into it", () => {
    for (const userSetting of [IN_VENV, ".venv/bin/ontolens", "${workspaceFolder}/.venv/bin/ontolens"]) {
      assert.throws(() => discoverServer(machine([IN_VENV]), { ...UNTRUSTED, userSetting }), /not trusted/);
    }
  });

  test("neither the program, its folder nor its search paths lie in it", () => {
    const env = { PATH: ":.:/kb/..bin:/usr/../kb/.venv/bin:/kb-tools:/usr/bin", PYTHONPATH: "/kb", LANG: "C" };
    const programs = ["ontolens", "/kb/..bin/ontolens", IN_VENV, ON_PATH];
    assert.deepEqual(discoverServer(machine(programs, { env }), UNTRUSTED), {
      program: ON_PATH,
      cwd: "/usr/bin",
      env: { PATH: "/kb-tools:/usr/bin", LANG: "C" },
    });
  });

  test("a link into it is followed, on the real disk", { skip: thisMachine.isWindows }, (context) => {
    const home = fs.mkdtempSync(path.join(os.tmpdir(), "ontolens-"));
    context.after(() => fs.rmSync(home, { recursive: true }));
    const [folder, link] = [path.join(home, "kb"), path.join(home, "ontolens")];
    fs.mkdirSync(folder);
    fs.writeFileSync(path.join(folder, "server"), "", { mode: 0o755 });
    fs.symlinkSync(path.join(folder, "server"), link);
    const here = { ...thisMachine, home, env: { PATH: home } };
    assert.equal(discoverServer(here, { folders: [folder], isTrusted: true }).program, link);
    assert.throws(() => discoverServer(here, { folders: [folder], isTrusted: false }), /not trusted/);
  });
});

describe("on Windows", () => {
  const programs = ["c:\\kb\\.venv\\Scripts\\ontolens.exe", "C:\\KB\\bin\\ontolens.exe", "D:\\My Tools\\ontolens.exe"];
  const windows = machine(programs, { isWindows: true, home: "C:\\ada", env: { Path: 'C:\\KB\\bin;"D:\\My Tools"' } });

  test("the virtual environment has Scripts and .exe", () => {
    assert.equal(discoverServer(windows, { folders: ["c:\\kb"], isTrusted: true }).program, programs[0]);
  });

  test("a change of case does not hide that a folder is in the workspace", () => {
    assert.equal(discoverServer(windows, { folders: ["c:\\kb"], isTrusted: false }).program, programs[2]);
  });
});
