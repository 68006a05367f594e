"""The docstring under each field of a model, which Python itself does not keep."""

import ast
import inspect
from collections.abc import Mapping
from functools import cache
from itertools import pairwise


def descriptions(model: type) -> dict[str, str]:
    """By the field's name, inherited fields included."""
    parents = reversed(model.__mro__[:-1])
    return {name: text for parent in parents for name, text in _docstrings(parent).items()}


@cache
def _docstrings(model: type) -> Mapping[str, str]:
    [definition] = ast.parse(inspect.getsource(model)).body
    found = {}
    for statements in pairwise(ast.iter_child_nodes(definition)):
        match statements:
            case ast.AnnAssign(target=ast.Name(name)), ast.Expr(ast.Constant(str(text))):
                found[name] = inspect.cleandoc(text)
    return found
