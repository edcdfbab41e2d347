"""Fits the weights that turn the judge's signals into scores, and prints each alignment check's precision.

The input comes from the test class app.plumbline.judge.SignalDump. Only the sets in FITTED_SETS and the editorial
cases are used; rows of any other set are ignored, so that they stay a fair measure.
"""
import argparse
import json
from collections import Counter
from pathlib import Path
from typing import Any

import numpy as np
from scipy.optimize import minimize
from scipy.special import expit

from corpus import FITTED_SETS

Row = dict[str, Any]

CASES = "editorial"
CASES_WEIGHT = {True: 0.5, False: 1.0}
"""The true and the false editorial cases count as this many public sets: a false green is the worse fault."""
OVERRIDDEN = -2.5
_RAISES = ("covered", "covered_literally", "covered_in_one_sentence", "all_in_one_sentence", "word_order",
           "model_support", "figures_agree", "in_table")
_LOWERS = ("missing_run", "substitutions", "doubts_of_absence", "doubts_of_conflict",
           "model_contradiction", "brief_and_substituted", "brief_and_scattered",
           "brief_and_doubted", "other_verb", "other_verb_for_figure", "model_objects")


def group(row: Row) -> str:
    return CASES if row["set"].startswith(CASES) else row["set"]


def is_true(row: Row) -> bool:
    return "SUPPORTED" in row["accept"]


def is_open(opinion: Row) -> bool:
    """Whether the weights decide it, rather than a check that overrides them."""
    return opinion["readable"] and not opinion["signals"]["off_topic"] and all(
        force == "DOUBTS" for _, force, _ in opinion["faults"])


def balance(rows: list[Row], truth: list[bool]) -> np.ndarray:
    sizes = Counter(zip(map(group, rows), truth))
    return np.array([(CASES_WEIGHT[t] if group(r) == CASES else 1) / sizes[group(r), t]
                     for r, t in zip(rows, truth)])


class Design:
    """A row holds if its weakest claim does, and a claim if its best opinion does."""

    def __init__(self, rows: list[Row], names: list[str]) -> None:
        self.names = ["bias", *names]
        claims = max(len(r["claims"]) for r in rows)
        opinions = max(len(c["opinions"]) for r in rows for c in r["claims"])
        self.values = np.zeros((len(rows), claims, opinions, len(self.names)))
        self.fixed = np.full(self.values.shape[:3], -9.0)
        for i, row in enumerate(rows):
            self.fixed[i, max(1, len(row["claims"])):] = 99
            for j, claim in enumerate(row["claims"]):
                self.fixed[i, j, 0] = OVERRIDDEN
                for k, opinion in enumerate(filter(is_open, claim["opinions"])):
                    self.values[i, j, k] = [1] + [opinion["signals"].get(name, 0) for name in names]
                    self.fixed[i, j, k] = 0

    def logits(self, weights: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Each row's logit, and the signals of the opinion that gave it."""
        every = self.values @ weights + self.fixed
        rows = np.arange(len(every))
        claim = every.max(2).argmin(1)
        opinion = every[rows, claim].argmax(1)
        return every[rows, claim, opinion], self.values[rows, claim, opinion]


def fit(design: Design, truth: np.ndarray, worth: np.ndarray, signs: dict[str, int]) -> np.ndarray:
    penalty = np.array([0] + [0.0007] * (len(design.names) - 1))

    def loss(weights: np.ndarray) -> tuple[float, np.ndarray]:
        logits, signals = design.logits(weights)
        errors = np.logaddexp(0, logits) - truth * logits
        slope = signals.T @ (worth * (expit(logits) - truth))
        return worth @ errors / worth.sum() + penalty @ weights ** 2, slope / worth.sum() + 2 * penalty * weights

    # A weight may not point against common sense, whatever these rows say.
    bounds = [{1: (0, None), -1: (None, 0)}.get(signs.get(name, 0), (None, None)) for name in design.names]
    return minimize(loss, np.array([0.1 * signs.get(n, 0) for n in design.names]), jac=True, bounds=bounds).x


def support_weights(rows: list[Row], with_model: bool) -> dict[str, float]:
    names = [n for n in (*_RAISES, *_LOWERS, "length") if with_model or not n.startswith("model")]
    design, truth = Design(rows, names), [is_true(r) for r in rows]
    signs = {**dict.fromkeys(_RAISES, 1), **dict.fromkeys(_LOWERS, -1)}
    weights = fit(design, np.array(truth), balance(rows, truth), signs)
    scores = expit(design.logits(weights)[0])
    for threshold in (0.45, 0.5, 0.55, 0.6):
        hits = Counter((group(r), t) for r, t, s in zip(rows, truth, scores) if (s >= threshold) == t)
        sizes = Counter(zip(map(group, rows), truth))
        print(f"at {threshold:.2f}:", *(
            f"{g} {50 * sum(hits[g, t] / sizes[g, t] for t in (True, False)):.1f}"
            f" ({100 - 100 * hits[g, False] / sizes[g, False]:.0f}% false support)"
            for g in sorted({g for g, _ in sizes})))
    return {name: round(float(w), 3) for name, w in zip(design.names, weights)}


def contradiction_weights(rows: list[Row]) -> dict[str, float]:
    """Fitted at the labels' own rates, on rows of one claim whose label tells contradiction from absence."""
    told = [r for r in rows if len(r["accept"]) == 1 and len(r["claims"]) == 1
            and group(r) in ("ragtruth", "factcheck", CASES) and any(map(is_open, r["claims"][0]["opinions"]))]
    signs = {"model_contradiction": 1, "model_support": -1, "covered": 1, "covered_in_one_sentence": 1,
             "doubts_of_conflict": 1, "substitutions": 1, "length": -1}
    design = Design(told, list(signs))
    weights = fit(design, np.array([r["accept"] == ["CONTRADICTED"] for r in told]), np.ones(len(told)), signs)
    return {name: round(float(w), 3) for name, w in zip(design.names, weights)}


def print_precision(rows: list[Row]) -> None:
    fired: Counter[tuple[str, str]] = Counter()
    right: Counter[tuple[str, str]] = Counter()
    for row in rows:
        closest = [max(c["opinions"], key=lambda o: o["signals"]["covered"]) for c in row["claims"] if c["opinions"]]
        for fault in {(name, force) for opinion in closest for name, force, _ in opinion["faults"]}:
            fired[fault] += 1
            right[fault] += not is_true(row)
    for fault in sorted(fired):
        print(*fault, f"fired on {fired[fault]} rows, {100 * right[fault] / fired[fault]:.0f}% of them unsupported")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("signals", type=Path, nargs="+")
    parser.add_argument("--output", type=Path, required=True, help="calibration.json, whose thresholds are kept")
    args = parser.parse_args()
    rows = [json.loads(line) for file in args.signals for line in file.read_text("utf-8").split("\n") if line]
    rows = [r for r in rows if group(r) in (*FITTED_SETS, CASES)]
    print_precision([r for r in rows if group(r) != CASES])
    calibration = json.loads(args.output.read_text())
    for name in ("rules", "combined"):
        print(name)
        calibration[name]["support"] = support_weights(rows, name == "combined")
    calibration["combined"]["contradiction"] = contradiction_weights(rows)
    args.output.write_text(json.dumps(calibration, indent=2) + "\n")


if __name__ == "__main__":
    main()
