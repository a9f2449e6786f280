"""XML with places, for RDF/XML and OWL/XML."""
