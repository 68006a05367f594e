"""`awarddesk check`: what logs earn, taken at their word."""

from argparse import Namespace
from difflib import get_close_matches

from awards.catalogue import built_in
from awards.checking import Check, judge_of, summary
from awards.logs.calls import clean_call
from awards.rules.schema.award import Award
from bot.cli.environment import load_country_file
from bot.cli.files import add_hint_flags, hints_in, open_log
from bot.cli.output import BadInputError, print_json
from bot.cli.parser import Parser
from templates.words import Words


def add_arguments(parser: Parser, words: Words) -> None:
    parser.add_argument("logs", nargs="+", metavar="LOG", help=words.plain("cli-help-logs"))
    parser.add_argument("--call", help=words.plain("cli-help-call"))
    for flag, value in ("also", "CALL"), ("award", "ID"):
        text = words.plain(f"cli-help-{flag}")
        parser.add_argument(f"--{flag}", action="append", default=[], metavar=value, help=text)
    parser.add_argument("--explain", action="store_true", help=words.plain("cli-help-explain"))
    add_hint_flags(parser, words)
    parser.add_json_flag()


def run(options: Namespace, words: Words) -> None:
    if options.explain and options.json:
        raise BadInputError(words.plain("cli-explain-without-json"))
    call = None if options.call is None else _call(words, options.call)
    former_calls = tuple(_call(words, text) for text in options.also)
    load_country_file(words)
    chosen = {award.id: award for award in (_award(words, text) for text in options.award)}

    hints = hints_in(options, words)
    readings = [open_log(words, path, hints) for path in options.logs]
    judge = judge_of(readings, call, former_calls)
    verdicts = [judge.verdict(award) for award in (chosen or built_in()).values()]
    if options.json:
        print_json(_as_json(summary(words, readings, judge, verdicts)))
        return

    from bot.cli.report import Report, foremost

    report = Report(words, judge)
    report.show_logbook(sum(len(r.log) for r in readings), sum(r.skipped for r in readings))
    if not chosen:
        report.show_overview(verdicts)
        verdicts = foremost(verdicts) if options.explain else []
    for verdict in verdicts:
        report.show_award(verdict)
        if options.explain:
            report.show_audit(verdict)


def _call(words: Words, text: str) -> str:
    if call := clean_call(text):
        return call
    raise BadInputError(words.plain("cli-bad-call", call=text))


def _award(words: Words, text: str) -> Award:
    catalogue, wanted = built_in(), text.strip().lower()
    if wanted.endswith((".yaml", ".yml")):
        from bot.cli.commands.award import checked_file

        return checked_file(words, text, catalogue).edition.award
    if wanted in catalogue:
        return catalogue[wanted]
    similar = get_close_matches(wanted, catalogue) or [i for i in catalogue if wanted in i][:3]
    key = "cli-no-award-but" if wanted and similar else "cli-no-award"
    raise BadInputError(words.plain(key, id=text, similar=words.one_of(similar)))


def _as_json(check: Check) -> dict[str, object]:
    counts = {"read": check.read, "skipped": check.skipped}
    strangers = {"not_credited": check.not_credited} if check.not_credited else {}
    return {"call": check.call, "log": counts, "awards": check.awards, **strangers}
