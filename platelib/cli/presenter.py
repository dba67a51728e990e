"""Voilà for one chapter, with the links to the other chapters kept alive."""

import re
from pathlib import Path
from typing import Any

from jupyter_server.utils import url_path_join
from voila.app import Voila
from voila.tornado.handler import TornadoVoilaHandler

from platelib.cli.chapters import published_in


class Presenter(Voila):
    """Serves the book's chapters and no other notebook, which serving the whole folder would."""

    def init_handlers(self) -> list[Any]:
        handlers = super().init_handlers()
        settings = next(handler[2] for handler in handlers if handler[1] is TornadoVoilaHandler)
        chapters = [
            (
                url_path_join(self.server_url, re.escape(path.name)),
                TornadoVoilaHandler,
                {**settings, "notebook_path": path.name},
            )
            for path in published_in(Path(self.root_dir))
        ]
        return chapters + handlers
