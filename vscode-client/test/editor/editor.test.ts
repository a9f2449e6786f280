// The packaged extension and the real server, in real VS Code. Each test has a window of its own.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import { after, before, describe, test } from "node:test";
import type { Frame, Locator } from "playwright-core";
import { REPOSITORY } from "../places";
import { SERVER, startSession, type Session } from "./session";
import { eventually, type Workbench } from "./workbench";

const TREE_ROW = ".sidebar .monaco-list-row";
const OBO = "ontologies/instruments.obo";
const FUNCTIONAL = "ontologies/functional.owl";
const CORPUS = process.env.ONTOLENS_CORPUS ?? "";
const FAILURES = path.join(REPOSITORY, "build", "editor-failures");

let session: Session;

function inWindow(name: string, file: string, steps: (editor: Workbench) => Promise<void>): void {
  test(name, async () => {
    const editor = await session.open(path.dirname(file));
    try {
      await editor.openFile(path.basename(file));
      await editor.see(".statusbar-item", /Ontolens: (idle|stopped)/);
      await steps(editor);
    } catch (error) {
      await editor.page.screenshot({ path: path.join(FAILURES, `${name.replace(/\W+/g, "-")}.png`) });
      throw error;
    } finally {
      await editor.close();
    }
  });
}

function vertex(graph: Frame, label: string): Locator {
  return graph.locator(".canvas .vertex", { has: graph.getByText(label, { exact: true }) });
}

/** Drops a zero from an id, and has the quick fix put it back. */
async function mendTypo(editor: Workbench, file: string, text: string, id: string): Promise<void> {
  const lines = fs.readFileSync(path.join(session.examples, file), "utf8").split("\n");
  const line = lines.indexOf(text) + 1;
  const column = text.indexOf(id) + id.indexOf("0") + 1;
  await editor.goTo(line, column);
  await editor.page.keyboard.press("Delete");
  const typo = id.replace("0", "");
  await editor.see(".squiggly-error, .squiggly-warning");
  await editor.hover(line, column, /undefined-name/);
  await editor.see(".view-line", typo);
  await editor.takeAction(line, column, id);
  await editor.seeNo(".view-line", typo);
  await editor.see(".view-line", text);
}

describe("with the server named in the settings", () => {
  before(async () => {
    session = await startSession({ "ontolens.server.path": SERVER });
  });
  after(() => session.close());

  inWindow("a diagnostic, a quick fix and an untitled file", "faults/cottage.ontule", async (editor) => {
    await editor.see(".squiggly-error");
    await editor.hover(7, 28, /££actuater.*never declared/);
    await editor.takeAction(7, 28, "££actuator");
    await editor.see(".view-line", "(subclass-of ££lamp ££actuator)");

    await editor.run("File: New Untitled Text File");
    await editor.see(".tab.active", "Untitled-1");
    await editor.run("Change Language Mode");
    await editor.choose("Description Logic");
    await editor.see(".statusbar-item", "Description Logic");
    await editor.insert("(Cat <= Pet)\n(Pet <= Beast)");
    await editor.run("Ontolens: Ask");
    await editor.answer("Ask whether", "Cat <= Beast");
    const report = await editor.view("report", /Cat <= Beast/);
    await report.locator("li", { hasText: "Untitled-1:2" }).waitFor();
  });

  inWindow("a subsumption hover, the taxonomy and a neighbourhood", "clinic/clinic.dl", async (editor) => {
    await editor.hover(10, 4, /CatLover.*inferred.*Owner|CatLover.*Owner.*inferred/is);

    await editor.run("Focus on Taxonomy View");
    await editor.find(TREE_ROW, /CatLover\s*inferred/).waitFor();
    await editor.find(TREE_ROW, /^\s*Dog\s*$/).click();
    await editor.seeCursor("clinic.dl", 5);
    await editor.goTo(6, 1);
    await editor.insert("(Ferret ⊑ Animal)");
    await editor.see(TREE_ROW, "Ferret");

    await editor.takeAction(10, 4, "Classify CatLover");
    const report = await editor.view("report", /The place of CatLover/);
    await report.locator("li", { hasText: "Owner" }).click();
    await editor.seeCursor("clinic.dl", 9);
    await editor.seeNo(".tab", ".md");

    await editor.showGraph("Neighbourhood");
    await editor.pickName("neighbourhood of", "CatLover");
    const graph = await editor.view("graph", /CatLover/);
    await graph.locator(".canvas .edge.taxonomy.derived").first().waitFor({ state: "attached" });
    await vertex(graph, "noor").click();
    await editor.seeCursor("clinic.dl", 14);

    await editor.run("Ontolens: Ask");
    await editor.answer("Ask whether", "Cat <=");
    await editor.seeNotification("expected a concept");
  });

  inWindow("a path search, its graph, and a name that looks like markup", "smart-home/flat.ontule", async (editor) => {
    await editor.run("Ontolens: Find Path");
    await editor.pickName("Find a path from", "kitchen");
    await editor.pickName("from ££kitchen to", "opening");
    const report = await editor.view("report", /Path from ££kitchen to ££opening/);
    await report.locator("li", { hasText: "££kitchen subclass-of ££room" }).click();
    await editor.seeCursor("concepts.ontule", 5);

    await report.getByText("Show as graph").click();
    const graph = await editor.view("graph", /££kitchen to ££opening/);
    await vertex(graph, "££room").waitFor();
    assert.equal(await graph.locator(".canvas .vertex.focus").count(), 2);

    const markup = "££<img/src=x>";
    await editor.goTo(2, 1);
    await editor.insert(`(subclass-of ${markup} ££room)`);
    await editor.showGraph("Neighbourhood");
    await editor.pickName("neighbourhood of", "<img");
    await vertex(await editor.view("graph", /££<img\/src=x>/), markup).waitFor();
    assert.equal(await graph.locator("img").count(), 0);

    // Last, because the click makes the graph the active editor.
    const scene = graph.locator(".canvas > g");
    const fitted = await scene.getAttribute("transform");
    await graph.getByLabel("Zoom in").click();
    assert.notEqual(await scene.getAttribute("transform"), fitted);
  });

  inWindow("the rules, a lens and the chased structure", "football/match.etalog", async (editor) => {
    await editor.find(".codelens-decoration a", "2 answers").click();
    await (await editor.view("report", /Scorers/)).locator("li", { hasText: "Lindqvist" }).waitFor();

    await editor.run("Ontolens: Run the Rules");
    const report = await editor.view("report", /chased structure/);
    await report.locator("pre", { hasText: /hasBeneficiary|isBeneficiaryOf/ }).waitFor();
    await editor.showGraph("Chased structure");
    const graph = await editor.view("graph", /chased structure/);
    await graph.locator(".canvas .vertex.derived", { hasText: "FootballTeam" }).first().waitFor();
    assert.equal(await graph.locator(".canvas .vertex.derived", { hasText: "Human" }).count(), 0);
    assert.notEqual(await graph.locator(".canvas .edge.derived", { hasText: "hasBeneficiary" }).count(), 0);
  });

  inWindow("a net: dimming, boxes, and markup staying text", "nets/02-partition.pnet", async (editor) => {
    const dimmed = async (): Promise<string[]> =>
      (await editor.fadedWords()).filter((word) => ["BIRDS", "SHIP", "Polly", "Scraps", "GUIDEBOOK"].includes(word));
    await editor.goTo(7, 3);
    await eventually(async () => assert.deepEqual(await dimmed(), ["Scraps", "GUIDEBOOK"]));
    await editor.goTo(12, 3);
    await eventually(async () => assert.deepEqual(await dimmed(), ["SHIP", "Polly", "GUIDEBOOK", "Scraps"]));

    await editor.run("Ontolens: Show Graph");
    const graph = await editor.view("graph", /02-partition/);
    const ship = await graph.locator(".canvas .group", { hasText: "SHIP" }).boundingBox();
    const polly = await vertex(graph, "Polly").boundingBox();
    assert.ok(ship && polly && ship.x < polly.x && polly.x + polly.width < ship.x + ship.width);
    assert.ok(ship.y < polly.y && polly.y + polly.height < ship.y + ship.height);

    const markup = "<img/src=x>";
    await editor.goTo(5, 1);
    await editor.insert(`GULLS says "${markup}".`);
    await graph.locator(".canvas .vertex .label", { hasText: markup }).waitFor();
    await editor.run("Ontolens: Query");
    await editor.answer("Query from", "GULLS says ?what");
    const report = await editor.view("report", /GULLS says/);
    await report.locator("li", { hasText: markup }).waitFor();
    assert.deepEqual([await graph.locator("img").count(), await report.locator("img").count()], [0, 0]);
  });

  inWindow("OBO: a typo, labels, a question, a graph and an unsatisfiable class", OBO, async (editor) => {
    await mendTypo(editor, OBO, "relationship: played_with MUS:0004711 ! bow", "MUS:0004711");
    await editor.run("Focus on Taxonomy View");
    await editor.see(TREE_ROW, /violin.*inferred/);

    await editor.run("Ontolens: Ask");
    await editor.answer("Ask whether", "violin SubClassOf 'bowed instrument'");
    const report = await editor.view("report", /violin/);
    await report.locator("li", { hasText: "instruments.obo:33" }).first().waitFor();

    await editor.showGraph("Neighbourhood");
    await editor.pickName("neighbourhood of", "violin");
    const graph = await editor.view("graph", /violin/);
    await graph.locator(".canvas .vertex", { hasText: "bowed instrument" }).waitFor();

    await editor.goTo(34, 1);
    await editor.insert("is_a: MUS:0000200\n");
    const empty = editor.find(TREE_ROW, /violin\s*unsatisfiable/);
    await eventually(async () => {
      await empty.hover();
      await empty.getByLabel("Explain Why").click({ timeout: 8000 });
    });
    await (await editor.view("report", /violin.*is unsatisfiable/)).locator("li", { hasText: "DisjointWith" }).waitFor();
  });

  inWindow("a .owl file gets its language by content, and the catalog is followed", FUNCTIONAL, async (editor) => {
    for (const [file, language, line, column, label] of [
      ["manchester.owl", "OWL Manchester Syntax", 10, 9, /concert oboe/],
      ["turtle.owl", "Turtle", 10, 3, /kettle drum/],
      ["rdfxml.owl", "XML", 7, 50, /grand piano/],
      ["owlxml.owx", "XML", 3, 55, /hand bell/],
      ["functional.owl", "OWL Functional Syntax", 12, 55, /piston valve/],
    ] as const) {
      await editor.openFile(file);
      await editor.see(".statusbar-item", language);
      await editor.hover(line, column, label);
    }
    const catalog = path.join(session.examples, "ontologies", "catalog-v001.xml");
    fs.writeFileSync(catalog, fs.readFileSync(catalog, "utf8").replace("parts.ofn", "gone.ofn"));
    await editor.hover(7, 12, /unresolved-import/);
  });

  describe("on real ontologies", { skip: !CORPUS && "ONTOLENS_CORPUS is not set" }, () => {
    before(() => {
      for (const name of ["cl", "pato"]) {
        execFileSync("tar", ["-xf", path.join(CORPUS, "ontologies", `${name}.tar.xz`), "-C", session.examples]);
      }
    });

    for (const [file, text, id] of [
      ["cl/src/ontology/cl-edit.owl", "SubClassOf(obo:CL_0000540 obo:CL_0000393)", "obo:CL_0000393"],
      ["pato/src/ontology/pato-edit.obo", "is_a: PATO:0000077 ! response to", "PATO:0000077"],
    ] as const) {
      inWindow(`a typo in ${path.basename(file)}`, file, (editor) => mendTypo(editor, file, text, id));
    }
  });
});

describe("with a server only in the workspace", () => {
  let started: string;
  const processIds = (): number[] => fs.readFileSync(started, "utf8").split("\n").filter(Boolean).map(Number);

  before(async () => {
    session = await startSession({}, true);
    const folder = path.join(session.examples, "faults");
    const program = path.join(folder, ".venv", "bin", "ontolens");
    started = path.join(session.examples, "started");
    fs.writeFileSync(started, "");
    fs.mkdirSync(path.dirname(program), { recursive: true });
    fs.writeFileSync(program, `#!/bin/sh\necho $$ >> '${started}'\nexec '${SERVER}' "$@"\n`, { mode: 0o755 });
    fs.mkdirSync(path.join(folder, ".vscode"));
    const settings = JSON.stringify({ "ontolens.server.path": program });
    fs.writeFileSync(path.join(folder, ".vscode", "settings.json"), settings);
  });
  after(() => session.close());

  inWindow("it runs only once trusted, and comes back after a crash or a restart", "faults/cottage.ontule", async (editor) => {
    await editor.seeServer("stopped");
    await editor.seeNotification("not trusted");
    assert.deepEqual(processIds(), []);

    await editor.find(".statusbar-item", "Restricted Mode").click();
    await editor.find(".workspace-trust-editor .monaco-button", /^\s*Trust\s*(Ctrl.*)?$/).click();
    await editor.seeServer("idle");
    assert.equal(processIds().length, 1);
    await editor.find(".monaco-modal-editor-block .codicon-close").click();

    const seeReplacement = async (cause: (old: number) => unknown): Promise<void> => {
      const old = processIds().at(-1);
      assert.ok(old);
      await cause(old);
      await eventually(() => assert.notEqual(processIds().at(-1), old));
      await eventually(() => assert.throws(() => process.kill(old, 0), /ESRCH/));
      await editor.seeServer("idle");
    };
    await seeReplacement((old) => process.kill(old, "SIGKILL"));
    await seeReplacement(async () => {
      await editor.find(".statusbar-item", "Ontolens").click();
      await editor.choose("Restart Server");
    });
    await editor.openFile("cottage.ontule");
    await editor.see(".squiggly-error");
  });
});
