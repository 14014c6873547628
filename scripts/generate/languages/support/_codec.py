"""Moves the generated classes to and from what `json.loads` and `json.dumps` use."""

import dataclasses
import enum
import functools
import types
import typing
from typing import Any, TypeVar

T = TypeVar("T")

_hints = functools.cache(typing.get_type_hints)


def from_json(kind: type[T], value: Any) -> T:
    """Reads a parsed JSON value as `kind`. Unknown keys are ignored; a misfit raises ValueError."""
    return _read(kind, value, getattr(kind, "__name__", "value"))


def to_json(value: Any) -> Any:
    """Gives the JSON value of a generated object. An optional field that is None is left out."""
    if dataclasses.is_dataclass(value):
        pairs = ((field, getattr(value, field.name)) for field in dataclasses.fields(value))
        return {_key(field): to_json(each) for field, each in pairs if each is not None or _required(field)}
    if isinstance(value, enum.Enum):
        return value.value
    if isinstance(value, list):
        return [to_json(each) for each in value]
    if isinstance(value, dict):
        return {key: to_json(each) for key, each in value.items()}
    return value


def _key(field: dataclasses.Field) -> str:
    return field.metadata.get("json", field.name)


def _required(field: dataclasses.Field) -> bool:
    return field.default is dataclasses.MISSING


def _read(kind: Any, value: Any, path: str) -> Any:
    origin, arguments = typing.get_origin(kind), typing.get_args(kind)
    if kind is Any or type(value) is kind or (kind is float and type(value) is int):
        return value
    if origin in (typing.Union, types.UnionType):
        faults = []
        for option in arguments:
            try:
                return _read(option, value, path)
            except ValueError as fault:
                faults.append(fault)
        raise faults[0]
    if origin is list and isinstance(value, list):
        return [_read(arguments[0], each, f"{path}[{index}]") for index, each in enumerate(value)]
    if origin is dict and isinstance(value, dict):
        return {key: _read(arguments[1], each, f"{path}.{key}") for key, each in value.items()}
    if dataclasses.is_dataclass(kind) and isinstance(value, dict):
        return _read_record(kind, value, path)
    if isinstance(kind, enum.EnumMeta) and value in list(kind):
        return kind(value)
    raise ValueError(f"{path}: expected {getattr(kind, '__name__', kind)}, got {value!r}")


def _read_record(kind: Any, value: dict, path: str) -> Any:
    found = {}
    for field in dataclasses.fields(kind):
        key = _key(field)
        if key in value:
            found[field.name] = _read(_hints(kind)[field.name], value[key], f"{path}.{key}")
        elif _required(field):
            raise ValueError(f"{path}: {key!r} is missing")
    return kind(**found)
