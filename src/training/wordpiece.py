"""BERT's uncased WordPiece, matching the tokenizer that the product loads."""
import json
import re
import unicodedata
from functools import lru_cache
from pathlib import Path

CLS, SEP, UNKNOWN = 101, 102, 100
MAX_TOKENS = 320

Encoded = tuple[list[int], int]
"""Token ids, and the position where the claim starts."""


@lru_cache(maxsize=None)
def _spaced(char: str) -> str:
    kind = unicodedata.category(char)
    if char.isspace():
        return " "
    if kind == "Mn" or kind.startswith("C") or char == "\ufffd":
        return ""
    ascii_symbol = char.isascii() and not char.isalnum()
    if ascii_symbol or kind.startswith("P") or re.match("[\u3400-\u9fff]", char):
        return f" {char} "
    return char


class WordPiece:
    def __init__(self, tokenizer_json: Path) -> None:
        model = json.loads(tokenizer_json.read_text(encoding="utf-8"))["model"]
        self._vocab: dict[str, int] = model["vocab"]
        self._known: dict[str, list[int]] = {}

    def ids(self, text: str) -> list[int]:
        plain = "".join(map(_spaced, unicodedata.normalize("NFD", text.lower())))
        return [piece for word in plain.split() for piece in self._pieces(word)]

    def pair(self, evidence: str, claim: str) -> Encoded:
        second = self.ids(claim)[:MAX_TOKENS // 2]
        first = self.ids(evidence)[:MAX_TOKENS - 3 - len(second)]
        return [CLS, *first, SEP, *second, SEP], len(first) + 2

    def _pieces(self, word: str) -> list[int]:
        if word not in self._known:
            self._known[word] = self._split(word) if len(word) <= 100 else [UNKNOWN]
        return self._known[word]

    def _split(self, word: str) -> list[int]:
        pieces, start = [], 0
        while start < len(word):
            for end in range(len(word), start, -1):
                piece = ("##" if start else "") + word[start:end]
                if piece in self._vocab:
                    break
            else:
                return [UNKNOWN]
            pieces.append(self._vocab[piece])
            start = end
        return pieces
