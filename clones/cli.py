"""The command `clones`: the dashboard by default, or one of the subcommands."""

import argparse
import errno
import io
import os
import re
import sys
from collections.abc import Iterable, Sequence
from typing import NoReturn

from clones.blas import one_blas_thread
from clones.commands import fetch, questions, survey
from clones.errors import InputError

_CONTROL_CHARACTERS = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")  # No terminal escapes from a file's names.


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message} (see {self.prog} --help)")


def _dashboard(args: argparse.Namespace) -> Iterable[str]:
    from clones.ui.server import serve

    serve(args.host, args.port, args.public_url)
    return []


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="clones",
        description="Find near-copies among an election's candidates. Alone, opens the dashboard.",
    )
    parser.add_argument("--port", type=int, help="the dashboard's port (default: 8501, or the next free one)")
    parser.add_argument(
        "--host", default="localhost", help="0.0.0.0 lets anyone on the network open the dashboard"
    )
    parser.add_argument(
        "--public-url", metavar="URL", help="the address that a reverse proxy gives the dashboard"
    )
    parser.set_defaults(run=_dashboard)
    commands = parser.add_subparsers(metavar="COMMAND")
    questions.add_to(commands)
    survey.add_to(commands)
    fetch.add_to(commands)
    return parser


def _is_closed_pipe(error: OSError) -> bool:
    """Windows reports one as an invalid argument."""
    return isinstance(error, BrokenPipeError) or (os.name == "nt" and error.errno == errno.EINVAL)


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows gives a pipe or a file its legacy code page, which lacks most names' letters.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")
    try:
        args = _parser().parse_args(arguments)
        with one_blas_thread:
            for line in args.run(args):
                print(_CONTROL_CHARACTERS.sub(" ", line))
        sys.stdout.flush()
    except InputError as error:
        print("clones:", *_CONTROL_CHARACTERS.sub(" ", str(error)).split(), file=sys.stderr)
        return 2
    except OSError as error:
        if not _is_closed_pipe(error):
            raise
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # As after `| head`: leave quietly.
    except KeyboardInterrupt:
        return 130
    return 0
