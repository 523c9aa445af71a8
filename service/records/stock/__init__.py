"""Articles in the database: what they are made of, reading them, and writing many at once."""
