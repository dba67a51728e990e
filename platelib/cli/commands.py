"""What each command does. Jupyter takes seconds to import, so only the commands that need it do."""

from collections.abc import Sequence
from pathlib import Path

from platelib.cli import serving
from platelib.cli.chapters import (
    DEFAULT_COPY,
    CommandError,
    checkout,
    find_chapter,
    originals,
    published_in,
    readers_folder,
)
from platelib.cli.copying import copy_book
from platelib.cli.files import write_atomically

COPY_REPORT = {
    "written": "written",
    "updated": "updated to this edition",
    "current": "already there",
    "kept": "kept, as yours differs from the book's",
}


def read(options: Sequence[str]) -> None:
    folder = _folder_to_serve()
    print(
        f"Opening the book in {folder}. Click 'Run all' above a chapter to make its panels live.", flush=True
    )
    serving.open_lab(folder, options)


def present(chapter: str, options: Sequence[str]) -> None:
    path = find_chapter(chapter, readers_folder() or originals())
    if path.parent == originals() and not readers_folder():
        path = _folder_to_serve() / path.name  # a panel may save a file beside its notebook
    serving.present(path, options)


def copy(folder: Path) -> None:
    outcomes = copy_book(folder.expanduser())
    print(f"The book is in {folder.expanduser().absolute()}")
    for name, outcome in outcomes.items():
        print(f"  {name}: {COPY_REPORT[outcome]}")
    if "kept" in outcomes.values():
        print("For a fresh copy of a chapter, rename yours and run this again.")


def html(destination: Path) -> None:
    from platelib.cli.static_book import build

    first_page = build(readers_folder() or originals(), destination.expanduser())
    print(f"Open {first_page.absolute().as_uri()}")


def refresh(chapters: Sequence[str]) -> None:
    folder = readers_folder()
    if folder is None and not (chapters and all(Path(name).is_file() for name in chapters)):
        raise CommandError("there are no chapters here; run this in a checkout or in a copy of the book")
    folder = folder or Path.cwd()
    paths = [find_chapter(name, folder) for name in chapters] or published_in(folder)
    from platelib.cli.refresh import refresh

    for path in paths:
        refresh(path)
        print(f"Refreshed {path.name} ({path.stat().st_size / 1e6:.2f} MB)", flush=True)


def verify() -> None:
    from platelib.cli.verification import page

    if root := checkout():
        path = root / "docs" / "verification.md"
        write_atomically(path, page().encode())
        print(f"Wrote {path}")
    else:
        print(page(), end="")


def _folder_to_serve() -> Path:
    """The notebooks at hand. The default copy is made, or brought up to date, first."""
    default = Path.cwd() / DEFAULT_COPY
    folder = readers_folder() or default
    if folder == default:
        copy(folder)
    return folder
