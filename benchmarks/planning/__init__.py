"""The planner beside its peers. Run as `python -m benchmarks.planning`."""
