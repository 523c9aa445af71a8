"""The feed law and what categories imply, read from data files."""
