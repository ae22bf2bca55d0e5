"""Find and render templates and prose: the user's folder first, then the package's own."""

import base64
import mimetypes
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache, cached_property, lru_cache
from pathlib import Path

import jinja2
import yaml

from ... import templates
from ...solver.errors import Fault, InputError
from ...solver.numbers import Number
from ...solver.record.steps import Remark
from .compiled import CompiledTemplates
from .filters import FILTERS, tidied

OWN_FOLDER = Path(templates.__file__).parent
_PLAIN = {str, int, bool, type(None)}
_PROSE = "prose.yaml"
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def data_address(path: Path) -> str:
    """A file as a data: address, so that the document needs nothing beside it."""
    kind = mimetypes.guess_type(path.name)[0] or "application/octet-stream"
    return f"data:{kind};base64,{base64.b64encode(path.read_bytes()).decode()}"


class _NotingLoader(jinja2.FileSystemLoader):
    def __init__(self, folder: Path, files_read: set[Path]) -> None:
        super().__init__(folder)
        self._files_read = files_read

    def get_source(
        self, environment: jinja2.Environment, template: str
    ) -> tuple[str, str, Callable[[], bool]]:
        found = super().get_source(environment, template)
        self._files_read.add(Path(found[1]))
        return found


class Templates:
    """A template in `folder` replaces the built-in one, which it can still extend as `default/NAME`."""

    def __init__(self, folder: Path | None) -> None:
        if folder and not folder.is_dir():
            raise InputError(Fault("There is no such folder of templates.", "Check its name.", str(folder)))
        self.folder = folder
        self.files_read: set[Path] = set()  # of the user's
        own = jinja2.FileSystemLoader(OWN_FOLDER)
        loaders = [
            *([_NotingLoader(folder, self.files_read)] if folder else []),
            own,
            jinja2.PrefixLoader({"default": own}),
        ]
        self._environment = jinja2.Environment(
            loader=jinja2.ChoiceLoader(loaders),
            autoescape=lambda name: bool(name and name.endswith((".html.j2", ".xml.j2"))),
            undefined=jinja2.StrictUndefined,
            finalize=lambda value: value.printed if isinstance(value, Number) else value,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
            bytecode_cache=None if folder else CompiledTemplates(__file__),
        )
        self._environment.filters.update(FILTERS, method_name=self._method_name)
        self._environment.globals.update(asset=self._asset, say=self._say)  # pyright: ignore[reportArgumentType]
        # In prose every line end is a space between words, even after a tag.
        sentences = jinja2.FunctionLoader(lambda key: self._prose.get(key))
        self._prose_environment = self._environment.overlay(
            trim_blocks=False, loader=jinja2.ChoiceLoader([sentences, *loaders])
        )
        self._sentences: dict[str, jinja2.Template] = {}
        self._said_before = lru_cache(maxsize=2048, typed=True)(self._worded)

    def provide(self, **functions: Callable[..., object]) -> None:
        """Give these to every template, even to the macros that another imports."""
        self._environment.globals.update(functions)  # pyright: ignore

    def render(self, template: str, /, **values: object) -> str:
        with self._blaming_user(template):
            return self._environment.get_template(template).render(values)

    def say(self, remark: Remark) -> str:
        """A remark's words on one line, with its mathematics between dollar signs."""
        is_plain = _PLAIN.issuperset(map(type, remark.facts.values()))
        return (self._said_before if is_plain else self._worded)(remark.key, **remark.facts)

    def _worded(self, key: str, /, **facts: object) -> str:
        with self._blaming_user(_PROSE, key):
            if key not in self._sentences:
                sentence = self._sentences[key] = self._prose_environment.get_template(key)
                sentence.globals = dict(sentence.globals)  # a ChainMap is slow to copy for each rendering
            return tidied(self._sentences[key].render(facts))

    @cached_property
    def _prose(self) -> dict[str, str]:
        prose: dict[str, str] = {}
        for path in sorted(OWN_FOLDER.glob("prose/*.yaml")):
            prose |= yaml.load(path.read_text(encoding="utf-8"), _LOADER)
        if self.folder and (path := self.folder / _PROSE).is_file():
            self.files_read.add(path)
            changes = yaml.load(path.read_bytes(), _LOADER) or {}
            if not isinstance(changes, dict) or not all(isinstance(words, str) for words in changes.values()):
                raise InputError(
                    Fault("This is not a list of `key: words`.", "Write one to a line.", str(path))
                )
            for key in changes.keys() - prose.keys():
                remedy = f"The keys are those of the files in {OWN_FOLDER / 'prose'}."
                raise InputError(Fault(f"No sentence has the key '{key}'.", remedy, str(path)))
            prose |= changes
        return prose

    def _say(self, key: str, /, **facts: object) -> str:
        """Lets one sentence use another."""
        return self.say(Remark(key, facts))

    def _method_name(self, method: str, form: str) -> str:
        return self._say(f"method_{method}", form=form)

    def _asset(self, name: str) -> str:
        path = (self.folder or OWN_FOLDER) / name
        self.files_read.add(path)
        return data_address(path)

    @contextmanager
    def _blaming_user(self, template: str, key: str = "") -> Iterator[None]:
        """Whatever goes wrong while the user's templates are in play is reported as their fault."""
        try:
            yield
        except InputError:
            raise
        except Exception as error:
            if not self.folder:
                raise
            frames = traceback.extract_tb(error.__traceback__)
            places = [
                (f.filename, f.lineno)
                for f in frames
                if self.folder.resolve() in Path(f.filename).resolve().parents
            ]
            file, line = places[-1] if places else (str(self.folder / template), None)
            what = f"The sentence '{key}'" if key else "The template"
            cause = f"{what} cannot be used: {' '.join(str(error).split())}."
            raise InputError(
                Fault(cause, "Mend it, or remove it to use the built-in one.", file, line)
            ) from None


@cache
def own_templates() -> Templates:
    return Templates(None)


def templates_in(folder: str | Path | None) -> Templates:
    """The built-in templates are compiled once; the user's are read afresh, since they get edited."""
    return Templates(Path(folder)) if folder else own_templates()
