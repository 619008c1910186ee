"""The pieces of the Spoilers page: the answer over all look-alikes, and experiments on one set."""
