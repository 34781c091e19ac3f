"""A pack, parsed into its sections."""

import hashlib
import json
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import cast

from mechrules.base.problems import MechrulesError, Place, Problem, error
from mechrules.base.text import as_text, say, written
from mechrules.model.program import PackInfo
from mechrules.reading.nodes import Map, place_of
from mechrules.reading.pack_files import MANIFEST, PackFiles
from mechrules.reading.pack_records import Amendment, Clause, amendments_in, clauses_in
from mechrules.reading.rule_file import RuleFile, read_rule_file

_SECTIONS = ("rules", "methods", "plots", "sheets", "examples")
# These keys hold text, so that 1.1 and 1.10 under them differ.
_TEXT_KEYS = ("source", "printed", "edition", "en", "ru", "symbol", "text")


@dataclass(frozen=True)
class Source:
    """One named entry of a file. Extending packs have `added` rows to a catalogue, or `withdrawn` a check."""

    node: Map
    place: Place
    pack: str
    broken: bool = False
    added: tuple["Source", ...] = ()
    withdrawn: "Source | None" = None

    @property
    def parts(self) -> list[Map]:
        """A sheet is the one entry that is a list."""
        return [] if self.broken else list(cast(Iterable[Map], self.node))

    def with_rows(self, more: "Source") -> "Source":
        return replace(self, added=(*self.added, more))


@dataclass
class Pack:
    """`defining` are the files that hold more than examples and release records. `formats` are by file."""

    files: PackFiles
    info: PackInfo
    problems: list[Problem]
    defining: list[str] = field(default_factory=list)
    rules: dict[str, Source] = field(default_factory=dict)
    methods: dict[str, Source] = field(default_factory=dict)
    plots: dict[str, Source] = field(default_factory=dict)
    sheets: dict[str, Source] = field(default_factory=dict)
    examples: dict[str, Source] = field(default_factory=dict)
    method_rules: dict[str, dict[str, Source]] = field(default_factory=dict)
    manifest: Map = field(default_factory=Map)
    clauses: list[Clause] = field(default_factory=list)
    amendments: list[Amendment] = field(default_factory=list)
    formats: dict[str, int] = field(default_factory=dict)

    def calls(self) -> dict[str, Place]:
        """The packs that its rules call, each with a rule that does."""
        sources = (source for rules in (self.rules, *self.method_rules.values()) for source in rules.values())
        return {
            source.node["use"]["pack"]: source.place for source in sources if not source.broken and "use" in source.node
        }


def meaning(node: object, key: str = "") -> object:
    """Data without its layout: 1.0 equals 1, and text is the same however it is wrapped."""
    if isinstance(node, dict):
        # The order of columns decides what the cells of a row mean.
        items = {name: meaning(value, name) for name, value in node.items()}
        return {"": list(items.items())} if key in ("columns", "grid", "match") else items
    if isinstance(node, list):
        return [meaning(item) for item in node]
    if key in _TEXT_KEYS or isinstance(node, str):
        return " ".join(written(node).split())
    return float(node) if isinstance(node, float) else node


def _documents(files: PackFiles, problems: list[Problem]) -> dict[str, tuple[Map, set[tuple[str, ...]]]]:
    """Each file, with the entries in it that break the schema. Raises if one cannot be read."""
    read: dict[str, RuleFile] = {}
    for name, text in sorted(files.texts.items(), key=lambda item: item[0] != MANIFEST):
        one_language = None if name == MANIFEST else MANIFEST in read and read[MANIFEST].in_one_language
        read[name] = read_rule_file(f"{files.name}/{name}", text, one_language)
        problems += read[name].problems
    if not all(file.readable for file in read.values()):
        raise MechrulesError(problems)
    return {name: (read[name].data or Map(), read[name].bad) for name in files.texts}


def _collect(
    into: dict[str, Source], section: Map, pack: Pack, path: tuple[str, ...], bad: set[tuple[str, ...]]
) -> None:
    for name, node in section.items():
        place = place_of(section, name) or Place(pack.files.name)
        if name in into:
            text = say(
                "{name} is defined twice; it also stands at {place}",
                name=name,
                place=into[name].place,
            )
            pack.problems.append(Problem("duplicate-key", text, place))
            continue
        mine = [item[len(path) + 1 :] for item in bad if item[: len(path) + 1] == (*path, name)]
        is_method = path == ("methods",)
        into[name] = Source(
            node, place, pack.info.label, any(not (is_method and item[:1] == ("rules",) and item[1:]) for item in mine)
        )
        if is_method:
            own = pack.method_rules.setdefault(name, {})
            _collect(own, Map() if into[name].broken else node.get("rules", {}), pack, (*path, name, "rules"), bad)


def parse_pack(files: PackFiles) -> Pack:
    """Raises if the pack cannot be told apart at all; other problems are kept, so that more can be found."""
    problems: list[Problem] = []
    documents = _documents(files, problems)
    manifest = documents[MANIFEST][0].get("pack") if MANIFEST in documents else None
    if manifest is None:
        place = Place(f"{files.name}/{MANIFEST}", 1)
        raise error("missing-key", "the pack section is missing", place=place)
    title, document, edition = (as_text(manifest[key]) for key in ("title", "document", "edition"))
    extends = manifest.get("extends", "")
    info = PackInfo(manifest["name"], manifest["version"], title, document, edition, "", extends, {}, {})
    pack = Pack(files, info, problems, manifest=manifest)
    for name, (data, bad) in documents.items():
        for section in _SECTIONS:
            _collect(getattr(pack, section), data.get(section, {}), pack, (section,), bad)
        pack.formats[f"{files.name}/{name}"] = int(data["format"])
        pack.clauses += clauses_in(data.get("clauses"), bad)
        pack.amendments += amendments_in(data.get("changes"), bad)
        info.released.update(data.get("released", {}))
        if data.keys() & {"pack", "rules", "methods", "plots", "sheets"}:
            pack.defining.append(name)
    for name, method in pack.methods.items():
        info.methods[name] = as_text(None if method.broken else method.node.get("title"))
    # Sheets, clauses and changes move no answer, so they stay open to correction after a release.
    content = {
        section: {name: meaning(item.node) for name, item in getattr(pack, section).items()}
        for section in _SECTIONS[:3]
    }
    text = json.dumps({**content, "pack": meaning(manifest)}, sort_keys=True)
    pack.info = info._replace(
        uses=tuple(pack.calls()),
        language=manifest.get("language", ""),
        digest="sha256:" + hashlib.sha256(text.encode()).hexdigest(),
    )
    return pack
