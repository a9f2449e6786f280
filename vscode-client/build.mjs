// `node build.mjs extension` bundles what is shipped; `node build.mjs tests` bundles the tests.

import fs from "node:fs";
import process from "node:process";
import { build } from "esbuild";

const COMMON = { bundle: true, logLevel: "warning" };

async function buildExtension() {
  const shipped = { ...COMMON, minify: true, metafile: true, outdir: "dist" };
  const webviews = { graph: "webview/graph/main.ts", report: "webview/report/main.ts" };
  const results = await Promise.all([
    build({ ...shipped, entryPoints: ["src/extension.ts"], platform: "node", target: "node20", external: ["vscode"] }),
    build({ ...shipped, entryPoints: webviews, target: "es2022" }),
  ]);
  writeLicences(results.flatMap((result) => Object.keys(result.metafile.inputs)));
}

/** The bundled libraries ask that their licences travel with them. */
function writeLicences(inputs) {
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
  const notices = [...folders].sort().map((folder) => {
    const { name, version, license, repository } = JSON.parse(fs.readFileSync(`${folder}/package.json`, "utf8"));
    const files = fs.readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
    const texts = files.map((file) => fs.readFileSync(`${folder}/${file}`, "utf8"));
    return [`${name} ${version} (${license})`, repository?.url ?? repository, ...texts].join("\n\n");
  });
  fs.writeFileSync("dist/third-party-licences.txt", notices.join(`\n${"=".repeat(80)}\n`));
}

async function buildTests() {
  fs.rmSync("dist/test", { recursive: true, force: true });
  const entryPoints = ["test/**/*.test.ts"];
  const places = { outbase: "test", outdir: "dist/test" };
  await build({ ...COMMON, ...places, entryPoints, platform: "node", target: "node20", packages: "external" });
}

const job = { extension: buildExtension, tests: buildTests }[process.argv[2]];
if (!job) throw new Error("usage: node build.mjs extension|tests");
await job();
