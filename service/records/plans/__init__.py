"""The day's work: from a draft to a committed plan and its papers."""
