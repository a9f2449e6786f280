"""No SPARQL query reaches a network. The only address in these tests is that of a mock on the loopback interface."""

import random
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, HTTPServer
from threading import Thread

import pyoxigraph
import pytest

from ontolens.semantics import QuestionError
from ontolens.semantics.reasoning.chase.sparql_engine import SparqlEngine
from support import kb


@pytest.fixture
def endpoint():
    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            server.requests += 1
            self.rfile.read(int(self.headers["Content-Length"]))
            self.send_error(404)

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        server.requests, server.url = 0, f"http://127.0.0.1:{server.server_port}/"
        Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.shutdown()


@pytest.fixture(scope="module")
def hotel():
    return kb(etalog='Hotel Ritz offers Room-service. Service Room-service hasName "Room Service".')


CALLS = [
    "ASK { SERVICE <URL> { ?s ?p ?o } }",
    "ASK { FILTER('1'<'>') SERVICE <URL> { ?s ?p ?o } FILTER('a'='a') }",
    "ASK { sErViCe#\n silent<URL>{ ?s ?p ?o } }",
    "PREFIX : <URL> ASK { SERVICE:x { ?s ?p ?o } }",
    "PREFIX service: <URL> ASK { SERVICEservice:x { ?s ?p ?o } }",
    "PREFIX : <URL> PREFIX service: <URL> ASK { service:x { ?s ?p ?o } }",
    "ASK { BIND(1 AS ?n) FILTER(?n<2)SERVICE#>\n<URL> { ?s ?p ?o } }",
    "ASK { FILTER NOT EXISTS { SERVICE <URL> { ?s ?p ?o } } }",
    # If the word were respelt as in the declared prefix, the twin would read one name where the query has two words.
    "PREFIX : <URL> PREFIX truesejjjce: <urn:a> ASK { ?a ?b trueservice:x { ?s ?p ?o } }",
]


@pytest.mark.parametrize("query", CALLS)
def test_service_is_refused(hotel, endpoint, query):
    with pytest.raises(QuestionError, match=r"SERVICE at 1:\d+ is not allowed"):
        hotel.sparql(query.replace("URL", endpoint.url))
    assert endpoint.requests == 0


@pytest.mark.parametrize("word", [r"\u0053ERVICE", r"SER\U00000056ICE", r"\u005Cu0053ERVICE", "ſervice", "servİce"])
def test_other_spellings_are_refused(endpoint, word):
    with pytest.raises(QuestionError):
        SparqlEngine([], []).rows(f"ASK {{ {word} <{endpoint.url}> {{ ?s ?p ?o }} }}", 10)
    assert endpoint.requests == 0


@pytest.mark.parametrize(
    ("query", "answer"),
    [
        ("SELECT ?x { ?x :offers :Room-service }", {"x": "Ritz"}),
        ("SELECT ?service ?Service { ?Service :offers ?service }", {"service": "Room-service", "Service": "Ritz"}),
        ("PREFIX service: <urn:ontolens:> SELECT ?x { ?x a service:Service }", {"x": "Room-service"}),
        ("SELECT ?x { ?x a <urn:ontolens:Service> } # SERVICE <urn:a> {}", {"x": "Room-service"}),
        (r'SELECT ?x { ?x :hasName "Room Ser\u0076ice" }', {"x": "Room-service"}),
        ("SELECT ?x { BIND('SERVICE <urn:a> {}' AS ?x) }", {"x": '"SERVICE <urn:a> {}"'}),
        ("SELECT ?x { FILTER('1'<'>') _:service :offers ?x FILTER('a'='a') }", {"x": "Room-service"}),
    ],
)
def test_the_word_is_free_wherever_it_is_no_keyword(hotel, query, answer):
    assert hotel.sparql(query).answers == (answer,)


def test_another_fault_is_not_blamed_on_the_word(hotel):
    with pytest.raises(QuestionError, match="not a SPARQL query: error at 1:"):
        hotel.sparql("SELECT ?service { ?service :offers }")
    with pytest.raises(QuestionError, match="urn:ontolens:Service"):
        hotel.sparql("SELECT ?x { BIND(:Service(1) AS ?x) }")


def test_the_guard_alone_stops_every_random_query_that_would_call(endpoint):
    """In this process the operating system forbids nothing, as on Windows."""
    pieces = [
        *("FILTER('1'<'>')", "FILTER('a'='a')", 'FILTER("1"<">")', "FILTER(1<2)", "#>\n", "#'\r", "'''", '"', "."),
        *("OPTIONAL{?a ?b true", "OPTIONAL{?a ?b :c\\#", "OPTIONAL{?a ?b 1", "}", "{}", " ", "?a ?b", "GRAPH"),
        *(f"SERVICE<{endpoint.url}>{{}}", "service:x{}", "SERVICE SILENT service:x{}", "service:x", "?service") * 2,
    ]
    generator, engine, stopped = random.Random(1), SparqlEngine([], []), 0
    for _ in range(3000):
        body = "".join(generator.choices(pieces, k=generator.randint(1, 5)))
        query = f"PREFIX : <{endpoint.url}> PREFIX service: <{endpoint.url}> ASK {{{body}}}"
        before = endpoint.requests
        with suppress(QuestionError):
            engine.rows(query, 10)
        assert endpoint.requests == before, query
        with suppress(SyntaxError, OSError, RuntimeError):
            pyoxigraph.Store().query(query)
        stopped += endpoint.requests > before
    assert stopped > 100
