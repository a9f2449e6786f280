"""The text of a literal that is written as markup, with `rdf:parseType="Literal"`."""

import re
from bisect import bisect_right
from operator import attrgetter

from ....grammars.xml.elements import Element
from ....grammars.xml.escaping import escaped_value
from ....grammars.xml.parser import Tree

_ENTITY = re.compile(r"(?s)<!--.*?-->|<!\[CDATA\[.*?\]\]>|&([^\s&#;<>]+);")


def canonical_content(tree: Tree, element: Element) -> str:
    """Each element in it declares the namespaces that it uses."""
    from xml.etree.ElementTree import ParseError, canonicalize

    def expanded(found: re.Match[str]) -> str:
        return escaped_value(tree.expanded(found[0]) or "") if found[1] in tree.entities else found[0]

    content = _ENTITY.sub(expanded, tree.text[slice(*element.content_span(tree.text))])
    namespaces = namespaces_at(tree, element.start) | {"_": "urn:ontolens:wrapper"}
    declared = " ".join(f'xmlns{":" * bool(name)}{name}="{escaped_value(iri)}"' for name, iri in namespaces.items())
    try:
        whole = canonicalize(f"<_:w {declared}>{content}</_:w>", with_comments=True)
    except (ParseError, ValueError):
        return content
    return whole[whole.index(">") + 1 : whole.rindex("<")]


def path_to(tree: Tree, offset: int) -> list[Element]:
    """From the root to the last element that starts at or before the offset."""
    path = [tree.root] if tree.root else []
    while path and (count := bisect_right(path[-1].children, offset, key=attrgetter("start"))):
        path.append(path[-1].children[count - 1])
    return path


def namespaces_at(tree: Tree, offset: int) -> dict[str, str]:
    """Those that hold within a start tag."""
    return {name: iri for element in path_to(tree, offset) for name, iri in tree.namespaces.get(element, {}).items()}
