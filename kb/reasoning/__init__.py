"""Runs HermiT, and remembers what it has said."""
