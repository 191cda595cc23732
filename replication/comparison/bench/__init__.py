"""The tests of the carbon cycles: the experiments, their published ranges, and the scoring."""
