import subprocess
import sys
from importlib.metadata import version
from pathlib import Path

import pytest

from bot.cli.dispatch import COMMANDS

COMMAND = Path(sys.executable).with_name("awarddesk")


@pytest.mark.parametrize("language", ["en", "ru"])
@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_has_help_that_ends_with_an_example(awarddesk, command, language):
    assert f"awarddesk {command}" in awarddesk(command, "--help", "--lang", language).lines[-1]


def test_the_bare_command_lists_the_others(awarddesk):
    assert set(COMMANDS) <= {line.partition(" ")[0] for line in awarddesk().lines}


def test_the_version_is_the_installed_one(awarddesk):
    assert awarddesk("--version").lines == [f"awarddesk {version('awarddesk')}"]


def test_the_locale_chooses_the_language_unless_a_flag_does(awarddesk, monkeypatch):
    monkeypatch.setenv("LANG", "ru_RU.UTF-8")
    assert awarddesk("read", "x.adi").complaint == "x.adi: такого файла нет."
    assert awarddesk("--lang", "en", "read", "x.adi").complaint == "x.adi: no such file."


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("chek", "no command “chek”"),
        ("check --json", "LOG is missing"),
        ("check log.adi --call", "--call needs a value"),
        ("check log.adi --loud", "Unknown argument: --loud"),
        ("check log.adi --lang de", "--lang cannot be"),
        ("check log.adi --call 12345", "“12345” is not a callsign"),
        ("check log.adi --award srr25 --json", "Did you mean srr-25"),
        ("check log.adi --award zzzzzzzz", "“awarddesk awards” lists them"),
        ("check log.adi --explain --json", "cannot go with --json"),
        ("check log.adi absent.adi --json", "absent.adi: no such file"),
        ("read .", "this is a directory"),
        ("read empty.adi --json", "is empty"),
        ("read scan.adi", "PDF"),
    ],
)
def test_bad_input_exits_2_with_one_line_that_names_it(awarddesk, save_log, arguments, cause):
    save_log([{"call": "W1AW"}])
    Path("empty.adi").touch()
    Path("scan.adi").write_bytes(b"%PDF-1.7\n")
    assert cause in awarddesk(*arguments.split()).complaint


def test_the_catalogue_says_which_awards_wait_for_a_list(awarddesk):
    status = {
        award["id"]: award["status"] for award in awarddesk("awards", "--json").json["awards"]
    }
    assert (status["srr-25"], status["pobeda-81-hero-cities"]) == ("ready", "needs-list")
    assert "hero-cities Города-герои доступен" in awarddesk("awards", "--lang", "ru").lines


def test_check_and_read_need_no_database_and_no_heavy_library(awarddesk, save_log, tmp_path):
    save_log([{"call": "R25SRR"}])
    script = """if True:
        import sys
        from bot.cli.main import main
        assert main(["check", "log.adi", "--explain"]) == main(["read", "log.adi"]) == 0
        heavy = {"aiogram", "celery", "sqlalchemy", "sqlmodel", "weasyprint"} & set(sys.modules)
        assert not heavy, heavy
    """
    subprocess.run([sys.executable, "-c", script], check=True)
    assert [path.name for path in tmp_path.iterdir()] == ["log.adi"]


def test_a_check_loads_no_validator_and_reads_no_yaml(awarddesk, save_log):
    save_log([{"call": "R25SRR"}])
    script = """if True:
        import sys
        from bot.cli.main import main
        assert main(["check", "log.adi", "--json"]) == 0
        slow = {"pydantic", "rich", "yaml"} & set(sys.modules)
        assert not slow, slow
    """
    subprocess.run([sys.executable, "-m", "awards.catalogue"], check=True)
    subprocess.run([sys.executable, "-c", script], check=True, stdout=subprocess.DEVNULL)


def test_a_reader_that_stops_early_causes_no_traceback(awarddesk, save_log):
    command = [COMMAND, "read", save_log([{"call": "W1AW"}] * 5000)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)
