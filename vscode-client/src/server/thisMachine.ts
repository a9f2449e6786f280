import * as fs from "node:fs";
import * as os from "node:os";
import type { Machine } from "./discovery";

export const thisMachine: Machine = {
  isWindows: process.platform === "win32",
  home: os.homedir(),
  env: process.env,

  isProgram(file) {
    try {
      fs.accessSync(file, fs.constants.X_OK);
      return fs.statSync(file).isFile();
    } catch {
      return false;
    }
  },

  realPath(file) {
    try {
      return fs.realpathSync.native(file);
    } catch {
      return file;
    }
  },
};
