import * as path from "node:path";

/** npm runs every script in the folder of package.json. */
export const EXTENSION = process.cwd();
export const REPOSITORY = path.dirname(EXTENSION);
export const EXAMPLES = path.join(REPOSITORY, "examples");
export const ONTOLOGIES = path.join(REPOSITORY, "tests", "end_to_end", "ontologies");
export const VENV_BIN = path.join(REPOSITORY, ".venv", "bin");
