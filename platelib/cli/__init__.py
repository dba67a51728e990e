"""The `platelib` command."""

import argparse
import sys
from collections.abc import Sequence

from platelib.cli.chapters import CommandError, chapters_in, find_chapter, readers_folder


def main(argv: Sequence[str] | None = None) -> int:
    from platelib.cli.refresh import refresh

    parser = argparse.ArgumentParser(prog="platelib")
    parser.add_subparsers(required=True).add_parser("refresh").add_argument("chapters", nargs="*")
    wanted, folder = parser.parse_args(argv).chapters, readers_folder()
    try:
        for path in [find_chapter(name, folder) for name in wanted] or chapters_in(folder) if folder else []:
            refresh(path)
            print(f"Refreshed {path.name} ({path.stat().st_size / 1e6:.2f} MB)")
    except CommandError as error:
        print(f"platelib: {error}", file=sys.stderr)
        return 1
    return 0
