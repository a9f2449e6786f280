from itertools import combinations

from ontolens.semantics.answers.drawing.html import to_html
from support import EXAMPLES, write
from support.browser import visit
from support.odd_names import ODD_NAMES, odd_drawing, shown


def page_of(cli, tmp_path, *arguments):
    assert cli("graph", *arguments, "-o", "page.html").status == 0
    return tmp_path / "page.html"


def overlaps(boxes):
    return [
        (a, b)
        for a, b in combinations(boxes, 2)
        if a["left"] < b["right"] and b["left"] < a["right"] and a["top"] < b["bottom"] and b["top"] < a["bottom"]
    ]


def is_inside(inner, outer):
    starts_within = all(inner[side] >= outer[side] for side in ("left", "top"))
    return starts_within and all(inner[side] <= outer[side] for side in ("right", "bottom"))


def test_the_controls_work(cli, tmp_path):
    seen = visit(
        page_of(cli, tmp_path, EXAMPLES / "clinic"),
        """
        const canvas = all("#canvas")[0];
        const paper = () => getComputedStyle(document.body).backgroundColor;
        seen.view = canvas.getBoundingClientRect().toJSON();
        seen.tree = boxes();
        click(all("#network")[0]);
        seen.network = boxes();
        seen.cat = [box(vertex("Cat"))];
        fire(canvas, new WheelEvent("wheel", { deltaY: -200, clientX: 300, clientY: 300 }));
        seen.cat.push(box(vertex("Cat")));
        click(vertex("Vet"));
        seen.near = texts(".vertex.near title").sort();
        seen.panel = texts("#details :is(h2, h3, button)");
        type("CAT");
        seen.matches = texts("#matches button");
        press("ArrowDown");
        press("Enter");
        seen.selected = texts(".selected title");
        press("Escape");
        seen.cleared = texts(".near");
        seen.cat.push(box(vertex("Cat")));
        fire(canvas, new PointerEvent("pointerdown", { clientX: 100, clientY: 100 }));
        fire(window, new PointerEvent("pointermove", { clientX: 150, clientY: 100 }));
        seen.cat.push(box(vertex("Cat")));
        seen.papers = [paper()];
        click(all("#theme")[0]);
        seen.papers.push(paper());
        seen.fetched = performance.getEntriesByType("resource").length;
        """,
    )
    for layout in ("tree", "network"):
        assert len(seen[layout]) == len(cli("graph", EXAMPLES / "clinic", "--format", "json").json["nodes"])
        assert not overlaps(seen[layout])
        assert all(is_inside(box, seen["view"]) for box in seen[layout])
    fitted, zoomed, before_drag, dragged = seen["cat"]
    assert zoomed["width"] > 1.3 * fitted["width"]
    assert round(dragged["left"] - before_drag["left"]) == 50
    assert seen["near"] == ["Person", "Surgeon", "Vet"]
    assert seen["panel"][0] == "Vet"
    assert {"parents", "Person", "children", "Surgeon"} == set(seen["panel"][1:])
    assert (seen["matches"], seen["selected"], seen["cleared"]) == (["Cat", "CatLover"], ["CatLover"], [])
    assert len(set(seen["papers"])) == 2
    assert seen["fetched"] == 0


def test_a_thousand_nodes_start_folded_and_can_all_be_reached(cli, tmp_path):
    write(tmp_path, {"big.dl": "".join(f"(C{n} ⊑ C{(n - 1) // 6})\n" for n in range(1, 1000))})
    seen = visit(
        page_of(cli, tmp_path),
        """
        seen.counts = [boxes().length];
        click(vertex("C0").querySelector(".fold"));
        seen.counts.push(boxes().length);
        seen.fold = vertex("C0").querySelector(".fold").textContent;
        type("C999");
        press("Enter");
        seen.found = box(vertex("C999"));
        seen.view = all("#canvas")[0].getBoundingClientRect().toJSON();
        press("Escape");
        click(all("#network")[0]);
        seen.network = boxes();
        seen.landmarks = texts("#landmarks text");
        """,
    )
    assert 7 <= seen["counts"][0] < 50
    assert (seen["counts"][1], seen["fold"]) == (1, "+999")
    assert seen["found"]["height"] > 15
    assert is_inside(seen["found"], seen["view"])
    assert len(seen["network"]) == 1000
    assert not overlaps(seen["network"])
    assert seen["landmarks"]


def test_spaces_are_boxes_within_boxes(cli, tmp_path):
    seen = visit(
        page_of(cli, tmp_path, EXAMPLES / "nets/08-alternating.pnet"),
        """
        for (const group of all(".group")) seen[group.textContent] = box(group);
        for (const name of ["ship", "pilot", "Oslo"]) seen[name] = box(vertex(name));
        """,
    )
    for inner, outer in (("ship", "S2"), ("S2", "S1"), ("pilot", "S1"), ("S1", "SA"), ("Oslo", "SA")):
        assert is_inside(seen[inner], seen[outer])
    assert not overlaps([seen["pilot"], seen["S2"]]) + overlaps([seen["Oslo"], seen["S1"]])


def test_odd_names_stay_text(tmp_path):
    write(tmp_path, {"page.html": to_html(odd_drawing())})
    seen = visit(
        tmp_path / "page.html",
        """
        seen.headings = all(".vertex").map((one) => (click(one), texts("#details h2")[0]));
        seen.edges = texts(".edge-label");
        seen.groups = texts(".group text");
        seen.title = texts("h1")[0];
        seen.elements = all("script, img, b").length;
        """,
    )
    assert seen["headings"] == seen["edges"] == seen["groups"] == list(map(shown, ODD_NAMES))
    assert seen["title"] == shown(odd_drawing().title)
    assert seen["elements"] == 3  # The data, the page's script and the probe.


def test_an_empty_knowledge_base_says_so(cli, tmp_path):
    write(tmp_path, {"empty.dl": ""})
    seen = visit(page_of(cli, tmp_path), 'seen.said = texts("#empty:not([hidden])");')
    assert seen["said"] == ["There is nothing to draw."]
