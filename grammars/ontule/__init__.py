"""OnTule: the S-expression ontologies of the TULE parser."""
