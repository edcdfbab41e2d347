"""Pairs that differ in one word, so that the model learns a synonym from a change of meaning."""
import re
from pathlib import Path
from random import Random
from typing import NamedTuple, Optional

from synthetic import Pair

_ENDINGS = {"verb": ("ed", "ing", "s", ""), "noun": ("s", ""), "adj": ("",)}


class Sense(NamedTuple):
    words: list[str]
    links: list[tuple[str, str]]


def _inflected(base: str, ending: str) -> str:
    if base.endswith("e") and ending[:1] in ("e", "i"):
        return base[:-1] + ending
    if re.search("[^aeiou]y$", base) and ending in ("ed", "s"):
        return base[:-1] + ("ied" if ending == "ed" else "ies")
    return base + ("es" if ending == "s" and re.search("(s|x|ch|sh)$", base) else ending)


class Thesaurus:
    """WordNet's commonest sense of each word, kept to the forms that the training text really uses."""

    def __init__(self, folder: Path, vocabulary: set[str]) -> None:
        self._senses: dict[tuple[str, str], Sense] = {}
        self._first: dict[tuple[str, str], str] = {}
        self._forms: dict[str, tuple[int, str, str, str]] = {}
        for kind, endings in _ENDINGS.items():
            for fields in self._rows(folder / f"data.{kind}"):
                at = 4 + 2 * int(fields[3], 16)
                links = [(fields[at + 1 + 4 * i], fields[at + 2 + 4 * i]) for i in range(int(fields[at]))]
                self._senses[kind, fields[0]] = Sense([re.sub(r"\(.*", "", w) for w in fields[4:at:2]], links)
            for fields in self._rows(folder / f"index.{kind}"):
                at = 5 + int(fields[3])
                self._first[kind, fields[0]] = fields[at + 1]
                for ending in endings:
                    form, reading = _inflected(fields[0], ending), (int(fields[at]), kind, fields[0], ending)
                    if form in vocabulary and reading[0] > 0:
                        self._forms[form] = max(reading, self._forms.get(form, reading))

    @staticmethod
    def _rows(file: Path) -> list[list[str]]:
        return [line.split() for line in file.read_text("utf-8").splitlines() if not line.startswith(" ")]

    def replacement(self, word: str, label: str, random: Random) -> Optional[str]:
        if word not in self._forms:
            return None
        _, kind, base, ending = self._forms[word]
        offset = self._first[kind, base]
        offsets = {"SUPPORTED": [offset], "CONTRADICTED": self._linked(kind, [offset], "!"),
                   "UNSUPPORTED": self._linked(kind, self._linked(kind, self._linked(
                       kind, [offset], "@"), "@" if kind == "verb" else ""), "~")}[label]
        forms = [_inflected(other, ending) for at in offsets for other in self._senses[kind, at].words
                 if self._first.get((kind, other)) == at and other[:4] != base[:4]
                 and (label == "SUPPORTED") == (at == offset) and other not in self._parents(kind, offset, label)]
        forms = [form for form in forms if form in self._forms and self._forms[form][1] == kind]
        if label == "SUPPORTED":
            # A word with many senses is too often not being used in its first.
            forms = [form for form in forms if max(self._forms[word][0], self._forms[form][0]) <= 2]
        return random.choice(forms) if forms else None

    def _linked(self, kind: str, offsets: list[str], symbol: str) -> list[str]:
        if not symbol:
            return offsets
        return [to for at in offsets for link, to in self._senses[kind, at].links if link == symbol]

    def _parents(self, kind: str, offset: str, label: str) -> list[str]:
        """A broader word still follows from the evidence, so it is no counter-example."""
        parents = [] if label == "SUPPORTED" else self._linked(kind, [offset], "@")
        return [word for at in parents for word in self._senses[kind, at].words]


def word_swaps(true: list[Pair], wordnet: Path, count: int, random: Random) -> list[Pair]:
    vocabulary = {word for pair in true for word in re.findall("[a-z]{4,}", pair.claim)}
    thesaurus = Thesaurus(wordnet, vocabulary)
    short = [pair for pair in true if len(pair.evidence.split()) < 32]
    made: list[Pair] = []
    while len(made) < count:
        label = ("SUPPORTED", "CONTRADICTED", "UNSUPPORTED", "SUPPORTED", "UNSUPPORTED")[len(made) % 5]
        evidence, claim, _ = random.choice(short)
        shared = [w for w in re.findall(r"\b[a-z]{4,}\b", claim) if evidence.count(w) == 1 == claim.count(w)]
        word = random.choice(shared) if shared else ""
        other = thesaurus.replacement(word, label, random)
        if other and other not in evidence:
            made.append(Pair(evidence, claim.replace(word, other), label))
    return made
