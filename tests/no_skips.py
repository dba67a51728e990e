"""A pytest plugin: in CI a skipped test fails the run, so a missing browser cannot pass unseen."""

import os

import pytest


def pytest_sessionfinish(session):
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    skipped = reporter.stats.get("skipped", []) if reporter else []
    if skipped and os.environ.get("CI", "").lower() in ("1", "true"):
        reporter.write_line(f"\nCI allows no skipped test, and there were {len(skipped)}.", red=True)
        session.exitstatus = session.exitstatus or pytest.ExitCode.TESTS_FAILED
