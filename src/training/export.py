"""Writes a checkpoint as a Hugging Face-style int8 ONNX folder, and the trainer's scores on a few pairs."""
import argparse
import hashlib
import json
import shutil
from pathlib import Path
from typing import Any

import numpy as np
import onnx
import torch
from onnx import TensorProto, helper, numpy_helper
from torch import nn

from corpus import read
from encoder import FROZEN, HEADS, WIDTH, CrossEncoder, Layer, grouped
from wordpiece import MAX_TOKENS, Encoded, WordPiece

_PROBES = [
    ("The bridge opened in May after four years of work.", "The bridge is open."),
    ("The bridge opened in May after four years of work.", "The bridge never opened."),
    ("The bridge opened in May after four years of work.", "The bridge was designed by a Danish firm."),
    ("Zoë Müller's café—“the best in Köln”—sold 1,200 cakes (€3.50 each).", "Müller runs a cafe in Köln."),
    ("Officials said the river peaked overnight. Roads stayed shut on Sunday, and two schools were evacuated.",
     "Two schools were evacuated and the roads reopened on Sunday."),
    ("Trial results: the vaccine cut infections by half among adults.", "The vaccine reduced infections in adults."),
]


class Graph:
    """Collects nodes and weights. Each method returns the name of the value it made."""

    def __init__(self, peaks: dict[nn.Module, np.ndarray]) -> None:
        self.peaks = peaks
        self.nodes: list[onnx.NodeProto] = []
        self.weights: list[onnx.TensorProto] = []

    def constant(self, value: Any, kind: type = np.float32) -> str:
        array = value.detach().numpy() if isinstance(value, torch.Tensor) else value
        self.weights.append(numpy_helper.from_array(np.asarray(array, dtype=kind), f"w{len(self.weights)}"))
        return self.weights[-1].name

    def op(self, name: str, *inputs: str, **attributes: Any) -> str:
        value = f"v{len(self.nodes)}"
        self.nodes.append(helper.make_node(name, inputs, [value], name=value, **attributes))
        return value

    def axes(self, *axes: int) -> str:
        return self.constant(axes, np.int64)

    def linear(self, x: str, layer: nn.Linear) -> str:
        weight = layer.weight.detach().numpy().T
        # A few input channels are far larger than the rest. Moving part of that into the weights spares the others.
        even = np.maximum(self.peaks[layer] / np.median(self.peaks[layer]), 1) ** 0.6
        x, weight = self.op("Mul", x, self.constant(1 / even)), weight * even[:, None]
        # Seven bits, because processors without VNNI overflow when they sum eight-bit products.
        scale = np.abs(weight).max(0) / 63
        return self.op("DynamicQuantizeMatMul", x, self.constant(np.round(weight / scale), np.int8),
                       self.constant(scale), "", self.constant(layer.bias), domain="com.microsoft")

    def exact(self, x: str, layer: nn.Linear) -> str:
        return self.op("Gemm", x, self.constant(layer.weight), self.constant(layer.bias), transB=1)

    def norm(self, x: str, skip: str, norm: nn.LayerNorm) -> str:
        return self.op("SkipLayerNormalization", x, skip, self.constant(norm.weight), self.constant(norm.bias),
                       epsilon=norm.eps, domain="com.microsoft")

    def layer(self, x: str, layer: Layer, padding: str) -> str:
        heads = self.op("Reshape", self.linear(x, layer.qkv), self.axes(0, 0, 3, HEADS, WIDTH // HEADS))
        heads = self.op("Transpose", heads, perm=[2, 0, 3, 1, 4])
        q, k, v = (self.op("Gather", heads, self.constant(i, np.int64)) for i in range(3))
        scores = self.op("FusedMatMul", q, k, transB=1, alpha=(WIDTH // HEADS) ** -0.5, domain="com.microsoft")
        mixed = self.op("MatMul", self.op("Softmax", self.op("Add", scores, padding), axis=-1), v)
        mixed = self.op("Reshape", self.op("Transpose", mixed, perm=[0, 2, 1, 3]), self.axes(0, 0, WIDTH))
        x = self.norm(self.linear(mixed, layer.out), x, layer.norm1)
        inner = self.op("Gelu", self.linear(x, layer.up), domain="com.microsoft")
        return self.norm(self.linear(inner, layer.down), x, layer.norm2)

    def embeddings(self, model: CrossEncoder) -> str:
        words = model.words.weight.detach().numpy()
        scale = np.abs(words).max(1, keepdims=True) / 127
        rows = self.op("Gather", self.constant(np.round(words / scale), np.int8), "input_ids")
        vectors = self.op("Mul", self.op("Cast", rows, to=TensorProto.FLOAT),
                          self.op("Gather", self.constant(scale), "input_ids"))
        length = self.op("Slice", self.op("Shape", "input_ids"), self.axes(1), self.axes(2))
        places = self.op("Slice", self.constant(model.positions.weight[:MAX_TOKENS]), self.axes(0), length)
        return self.norm(vectors, self.op("Expand", places, self.op("Shape", vectors)), model.norm)

    def markers(self, model: CrossEncoder, mask: str) -> str:
        def equal(name: str) -> str:
            pairs = self.op("Equal", *(self.op("Unsqueeze", name, self.axes(axis)) for axis in (2, 1)))
            return self.op("Cast", pairs, to=TensorProto.FLOAT)

        across = self.op("Mul", equal("input_ids"), self.op("Sub", self.constant(1), equal("token_type_ids")))
        across = self.op("Mul", across, self.op("Unsqueeze", mask, self.axes(1)))
        shared = self.op("Cast", self.op("ReduceMax", across, axes=[2], keepdims=0), to=TensorProto.INT64)
        index = self.op("Add", self.op("Add", "token_type_ids", "token_type_ids"), shared)
        return self.op("Gather", self.constant(model.markers.weight), index)


def input_peaks(model: CrossEncoder, pairs: list[Encoded]) -> dict[nn.Module, np.ndarray]:
    """The largest value that reaches each input channel of each matrix."""
    peaks: dict[nn.Module, np.ndarray] = {}

    def note(layer: nn.Module, inputs: tuple[torch.Tensor]) -> None:
        peaks[layer] = inputs[0].abs().amax(0).numpy()

    hooks = [m.register_forward_pre_hook(note) for m in model.layers.modules() if isinstance(m, nn.Linear)]
    with torch.no_grad():
        model([grouped([pair]) for pair in pairs])
    for hook in hooks:
        hook.remove()
    return peaks


def graph_of(model: CrossEncoder, g: Graph) -> onnx.ModelProto:
    mask = g.op("Cast", "attention_mask", to=TensorProto.FLOAT)
    padding = g.op("Unsqueeze", g.op("Mul", g.op("Sub", mask, g.constant(1)), g.constant(10000)), g.axes(1, 2))
    x = g.embeddings(model)
    for depth, layer in enumerate(model.layers):
        x = g.layer(g.op("Add", x, g.markers(model, mask)) if depth == FROZEN else x, layer, padding)
    claim = g.op("Unsqueeze", g.op("Cast", "token_type_ids", to=TensorProto.FLOAT), g.axes(2))
    total, count = (g.op("ReduceSum", value, g.axes(1), keepdims=0) for value in (g.op("Mul", x, claim), claim))
    pooled = g.op("Concat", g.op("Gather", x, g.constant(0, np.int64), axis=1), g.op("Div", total, count), axis=1)
    g.exact(g.op("Tanh", g.exact(pooled, model.hidden)), model.head)
    g.nodes[-1].output[0] = "logits"
    inputs = [helper.make_tensor_value_info(name, TensorProto.INT64, ["batch", "tokens"])
              for name in ("input_ids", "attention_mask", "token_type_ids")]
    output = helper.make_tensor_value_info("logits", TensorProto.FLOAT, ["batch", 3])
    return helper.make_model(helper.make_graph(g.nodes, "judge", inputs, [output], g.weights),
                             opset_imports=[helper.make_opsetid("", 13), helper.make_opsetid("com.microsoft", 1)])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--base", type=Path, required=True, help="folder with e5-small-v2's tokenizer")
    parser.add_argument("--data", type=Path, required=True, help="folder with training/")
    parser.add_argument("--checkpoint", type=Path, required=True)
    parser.add_argument("--output", type=Path, required=True, help="the model folder")
    parser.add_argument("--scores", type=Path, required=True, help="where to write the scores that Java must match")
    args = parser.parse_args()
    torch.set_num_threads(1)
    model = CrossEncoder()
    model.load_state_dict(torch.load(args.checkpoint)["model"])
    args.output.mkdir(parents=True, exist_ok=True)
    tokens = WordPiece(args.base / "e5-small-v2-q-tokenizer.json")
    sample = [tokens.pair(p.evidence, p.claim) for p in read(args.data, "foolmetwice")[:24]]
    onnx.save(graph_of(model, Graph(input_peaks(model, sample))), str(args.output / "model.onnx"))
    shutil.copyfile(args.base / "e5-small-v2-q-tokenizer.json", args.output / "tokenizer.json")
    config = {"id2label": {"0": "entailment", "1": "contradiction", "2": "neutral"},
              "max_position_embeddings": MAX_TOKENS, "weights_sha256": _sha256(args.output / "model.onnx")}
    (args.output / "config.json").write_text(json.dumps(config, indent=2) + "\n")
    with torch.no_grad(), args.scores.open("w", encoding="utf-8") as out:
        for evidence, claim in _PROBES:
            encoded = tokens.pair(evidence, claim)
            support, contradiction, _ = model([grouped([encoded])]).softmax(-1)[0].tolist()
            out.write(json.dumps({"evidence": evidence, "claim": claim, "ids": encoded[0], "support": round(support, 4),
                                  "contradiction": round(contradiction, 4)}, ensure_ascii=False) + "\n")


def _sha256(file: Path) -> str:
    return hashlib.sha256(file.read_bytes()).hexdigest()


if __name__ == "__main__":
    main()
