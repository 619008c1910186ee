"""Pictures of more ballots than can have a row each. They count every voter."""
