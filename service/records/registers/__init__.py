"""The records that people keep by hand, each with the same use cases."""
