"""The ``replication`` command. Commands import the library late, to keep ``--help`` quick."""

import io
import os
import sys
import warnings
from importlib import import_module
from typing import Any

import click

from replication import __version__
from replication.base.discovery import module_names
from replication.base.errors import ReplicationError
from replication.base.progress import showing_progress
from replication.cli.output import note
from replication.cli.repeats import check_repeated_options

__all__ = ["main"]

_COMMANDS = "replication.cli.commands"


class _Refusal(click.ClickException):
    exit_code = 2


class _Archive(click.Group):
    """Finds its commands in ``commands``, and reports errors and warnings as plain messages."""

    def main(self, *arguments: Any, **options: Any) -> Any:
        for stream in (sys.stdout, sys.stderr):
            # Windows gives a pipe or a file its ANSI code page, which has no Greek letters.
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
        try:
            return super().main(*arguments, **options)
        except OSError as error:
            # Python would try the failed write again on leaving, and report it a second time.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            note(f"Error: Cannot use {error.filename or 'the output'}: {error.strerror or error}.")
            sys.exit(_Refusal.exit_code)

    def list_commands(self, ctx: click.Context) -> list[str]:
        return module_names(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        command: click.Command = import_module(f"{_COMMANDS}.{cmd_name}").command
        return command

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        name, command, rest = super().resolve_command(ctx, args)
        if command is not None:
            check_repeated_options(command, ctx, rest)
        return name, command, rest

    def invoke(self, ctx: click.Context) -> Any:
        shown: set[str] = set()

        def show_once(message: Warning | str, *_: object, **__: object) -> None:
            if str(message) not in shown:
                shown.add(str(message))
                note(f"Warning: {message}")

        with warnings.catch_warnings(action="default", category=UserWarning), showing_progress():
            warnings.showwarning = show_once
            try:
                return super().invoke(ctx)
            except ReplicationError as error:
                raise _Refusal(str(error)) from error


@click.group("replication", cls=_Archive, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="replication")
def main() -> None:
    """Rerun five papers on the carbon cycle in economic models."""
