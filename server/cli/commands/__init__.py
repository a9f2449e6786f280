"""One module a command, each with `EXAMPLE`, `configure(parser)` and `run(options)`, imported when called."""

SUMMARIES = {
    "check": "Report faults in knowledge bases, and fix those that can be fixed",
    "fmt": "Lay files out regularly, keeping comments and meaning",
    "rule": "List the lint rules, or explain one",
    "describe": "Show a name's arcs, their duals and the relations that it inherits",
    "path": "Find the shortest paths between two nodes of an ontology",
    "ask": "Say whether a sentence of the description logic is entailed, and why",
    "normalize": "Print a concept's normal form",
    "classify": "Print the taxonomy of concepts and individuals",
    "instances": "List the constants that satisfy a concept",
    "chase": "Run the rules, and print what holds in Etalog",
    "query": "Match an Etalog pattern or a SPARQL query against what the rules derive",
    "net": "Look at a partitioned network from one of its spaces",
    "convert": "Write a knowledge base in another notation, or as OWL",
    "diff": "List the entailments gained and lost between two versions",
    "graph": "Draw a knowledge base as DOT, Mermaid or one HTML page",
    "serve": "Run the language server on standard input and output",
}
