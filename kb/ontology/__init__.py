"""Compiles the Catalogue, the law, profiles and requests to OWL 2 axioms."""
