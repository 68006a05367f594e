"""Actions: what a button, a command or an awaited answer does.

An action is a function of a `Turn` and of the arguments that its button carries. Anyone can send
any button's data, so each action checks the sender's right to it.
"""

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto
from functools import cache
from typing import TypeVar

from bot.conversation.turn import Turn
from desk.post.chat import action_name
from desk.refusal import RefusedError

Handler = Callable[..., None]
Recogniser = Callable[[Turn], bool]
H = TypeVar("H", bound=Handler)

MAX_DIGITS = 9  # a longer number would overflow a database's integer


@dataclass(frozen=True, slots=True)
class Action:
    handler: Handler
    command: bool  # `/name` calls it too
    takes_file: bool  # a file may be the answer that it awaits
    brief: bool  # it awaits a few words, so a question in their place is answered as a question
    figures: bool  # a number may answer it, so a bare 73 is no farewell
    tool: str  # the text of its button among the manager's tools, if it is one


class Unasked(Enum):
    """What a message that nobody asked for may be, in the order in which these are tried."""

    TYPED_LOG = auto()
    PICTURE = auto()
    AWARD_FILE = auto()
    PROTOCOL = auto()


ACTIONS: dict[str, Action] = {}
RECOGNISERS: dict[Unasked, Recogniser] = {}
LINKS: dict[str, Callable[[Turn], None]] = {}


def action(
    name: str,
    *,
    command: bool = False,
    takes_file: bool = False,
    brief: bool = False,
    figures: bool = False,
    tool: str = "",
) -> Callable[[H], H]:
    def register(handler: H) -> H:
        assert name not in ACTIONS, f"two actions are named {name}"
        ACTIONS[name] = Action(handler, command, takes_file, brief, figures, tool)
        return handler

    return register


def recogniser(kind: Unasked) -> Callable[[Recogniser], Recogniser]:
    """Offer the function each message that nobody asked for. It says whether it took it."""

    def register(function: Recogniser) -> Recogniser:
        RECOGNISERS[kind] = function
        return function

    return register


def take_unasked(turn: Turn) -> bool:
    """Hand the message to the first recogniser that takes it, and say whether one did."""
    return any(RECOGNISERS[kind](turn) for kind in Unasked)


def link(name: str) -> Callable[[H], H]:
    """Call the function for `/start name_REST`, with the rest as the turn's text."""

    def register(handler: H) -> H:
        LINKS[name] = handler
        return handler

    return register


def action_in(data: str) -> Action | None:
    return ACTIONS.get(action_name(data))


def takes_figures(data: str) -> bool:
    action = action_in(data)
    return bool(action and action.figures)


def is_command(name: str) -> bool:
    return name in ACTIONS and ACTIONS[name].command


def perform(turn: Turn, data: str) -> None:
    """Do what a button's data names."""
    name, *given = data.split(":")
    try:
        handler = ACTIONS[name].handler
        signature = _signature(handler)
        signature.bind(turn, *given)
        parameters = list(signature.parameters.values())[1:]
        arguments = list(map(_converted, given, parameters))
    except (KeyError, TypeError, ValueError):
        raise RefusedError("desk-old-button") from None
    handler(turn, *arguments)


@cache
def _signature(handler: Handler) -> inspect.Signature:
    return inspect.signature(handler, eval_str=True)


def _converted(text: str, parameter: inspect.Parameter) -> object:
    kind = int if parameter.annotation == int | None else parameter.annotation
    if kind is int and len(text) > MAX_DIGITS:
        raise ValueError(text)
    return kind(text)
