"""The subcommands of `clones`. Each module has `add_to(subparsers)`, which sets `run` for its commands."""
