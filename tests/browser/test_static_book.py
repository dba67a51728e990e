"""The static book, opened from disk with every request to the network refused."""

import re
import subprocess

import pytest
from playwright.sync_api import expect

from tests.cli.servers import PLATELIB
from tests.notebooks.reading import CHAPTERS, read, solutions


@pytest.fixture(scope="module")
def site(chromium, tmp_path_factory):
    pytest.importorskip("myst_nb", reason='the "book" extra is not installed')
    folder = tmp_path_factory.mktemp("static")
    result = subprocess.run([*PLATELIB, "html", "site"], cwd=folder, capture_output=True, text=True)
    assert (result.returncode, result.stderr) == (0, "")
    return (folder / "site").as_uri()


def test_the_contents_list_the_chapters_and_search_finds_one(page, site):
    page.goto(f"{site}/index.html")
    links = page.locator("article .toctree-l1 > a").evaluate_all("links => links.map(a => a.href)")
    assert links == [f"{site}/{path.stem}.html" for path in CHAPTERS]
    page.get_by_placeholder("Search").fill("saddle")
    page.keyboard.press("Enter")
    page.locator("#search-results a[href^='2-cheng']").first.click()
    expect(page.locator("h1")).to_contain_text("2. ")
    assert (page.errors, page.remote) == ([], [])


@pytest.mark.parametrize("path", CHAPTERS, ids=lambda path: path.stem)
def test_a_chapter_shows_its_maths_stills_and_folded_solutions(page, site, path):
    missing = []
    page.on("requestfailed", lambda request: missing.append(request.url))
    page.goto(f"{site}/{path.stem}.html")
    page.evaluate("MathJax.startup.promise.then(() => {})")
    assert page.locator("article .math:has(svg)").count() == page.locator("article .math").count() > 0
    # MathJax boxes what it cannot parse, and sets an unknown command in red.
    assert page.locator("[data-mjx-error], mjx-container [fill=red]").count() == 0
    assert not re.search(r"\$|\\[a-z]{3}", " ".join(page.locator("article p").all_inner_texts()))

    stills = [
        out
        for cell in read(path).cells
        for out in cell.get("outputs", [])
        if "image/png" in out.get("data", {})
    ]
    pictures = page.locator(".cell_output img").evaluate_all(
        "all => all.map(img => [img.naturalWidth, img.alt])"
    )
    assert len(pictures) == len(stills)
    assert all(width > 0 and not alt.endswith(".png") for width, alt in pictures)

    folds = page.locator("article details", has=page.locator("summary", has_text="Solution")).all()
    assert len(folds) == len(solutions(path))
    for fold in folds:
        expect(fold.locator("pre").last).to_be_hidden()
        fold.locator("summary").click()
        expect(fold.locator("pre").last).to_be_visible()
    assert (page.errors, page.remote, missing) == ([], [], [])
