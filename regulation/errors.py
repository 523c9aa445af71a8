class RegulationError(Exception):
    """A document that cannot be fetched or read. The text is fit to show to the user."""
