"""An option that takes one value, given twice, is never cut to its last in silence."""

import click

from replication.base.errors import InputError
from replication.cli.output import note

# In these, a second value asks for a sum or a comparison that the last alone would get wrong.
_READ_A_FILE = ("run", "attribute")
_ONLY_PRESENTATION = ("table_format", "output", "plot")


def check_repeated_options(
    command: click.Command, parent: click.Context, arguments: list[str]
) -> None:
    """Refuse a repeat that chooses from a file, and note any other."""
    context = click.Context(command, parent, resilient_parsing=True)
    if isinstance(command, click.Group):
        if arguments and not arguments[0].startswith("-"):
            inner = command.get_command(context, arguments[0])
            if inner is not None:
                check_repeated_options(inner, context, arguments[1:])
        return
    single = [
        option
        for option in command.params
        if isinstance(option, click.Option) and not (option.multiple or option.is_flag)
    ]
    # A copy of the command in which these may repeat shows all the values that each was given.
    repeatable = [click.Option([*o.opts, str(o.name)], multiple=True) for o in single]
    others = [parameter for parameter in command.params if parameter not in single]
    parser = click.Command(None, params=[*repeatable, *others]).make_parser(context)
    given, *_ = parser.parse_args(list(arguments))
    for option in single:
        values = given.get(str(option.name))
        if isinstance(values, list) and len(set(values)) > 1:
            repeat = f"{option.opts[0]} takes one value, and was given {' and '.join(values)}."
            if command.name in _READ_A_FILE and option.name not in _ONLY_PRESENTATION:
                raise InputError(f"{repeat} Run the command once for each.")
            note(f"Warning: {repeat} Only {values[-1]} is used.")
