"""The cross-encoder: e5-small-v2 with pair markers and a three-way head."""
import re
from pathlib import Path
from typing import NamedTuple, Optional

import numpy as np
import onnx
import torch
from onnx import numpy_helper
from torch import Tensor, nn
from torch.nn import functional

from wordpiece import Encoded

WIDTH, HEADS, LAYERS = 384, 12, 12
FROZEN = 3
"""The lowest layers keep their weights, which saves a sixth of the training time."""
LABELS = ("SUPPORTED", "CONTRADICTED", "INSUFFICIENT")


class Group(NamedTuple):
    """Pairs padded to one length."""
    ids: Tensor
    sides: Tensor
    mask: Tensor


class Layer(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.qkv = nn.Linear(WIDTH, 3 * WIDTH)
        self.out = nn.Linear(WIDTH, WIDTH)
        self.norm1 = nn.LayerNorm(WIDTH, eps=1e-12)
        self.up = nn.Linear(WIDTH, 4 * WIDTH)
        self.down = nn.Linear(4 * WIDTH, WIDTH)
        self.norm2 = nn.LayerNorm(WIDTH, eps=1e-12)

    def forward(self, x: Tensor, groups: list[Group], kept: Optional[Tensor]) -> Tensor:
        parts = self.qkv(x).split([group.ids.numel() for group in groups])
        mixed = torch.cat([_attend(part, group) for part, group in zip(parts, groups)])
        if kept is not None:
            x, mixed = x[kept], mixed[kept]
        x = self.norm1(x + self.out(mixed).float())
        return self.norm2(x + self.down(functional.gelu(self.up(x))).float())


def _attend(qkv: Tensor, group: Group) -> Tensor:
    q, k, v = qkv.view(*group.ids.shape, 3, HEADS, -1).permute(2, 0, 3, 1, 4).contiguous()
    scores = (q * (WIDTH // HEADS) ** -0.5) @ k.transpose(-1, -2)
    padding = (group.mask[:, None, None, :] - 1).to(scores.dtype) * 10000
    return ((scores + padding).softmax(-1) @ v).transpose(1, 2).reshape(-1, WIDTH)


def _markers(group: Group) -> Tensor:
    ids, sides, mask = group
    across = (ids[:, :, None] == ids[:, None, :]) & (sides[:, :, None] != sides[:, None, :])
    return (2 * sides + (across & mask[:, None, :].bool()).any(-1)).flatten()


class CrossEncoder(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.words = nn.Embedding(30522, WIDTH)
        self.positions = nn.Embedding(512, WIDTH)
        self.norm = nn.LayerNorm(WIDTH, eps=1e-12)
        self.layers = nn.ModuleList(Layer() for _ in range(LAYERS))
        # Which side a token is on, and whether it also occurs on the other.
        self.markers = nn.Embedding(4, WIDTH)
        self.hidden = nn.Linear(2 * WIDTH, WIDTH)
        self.head = nn.Linear(WIDTH, len(LABELS))
        nn.init.zeros_(self.markers.weight)
        for part in (self.words, self.positions, self.norm, self.layers[:FROZEN]):
            part.requires_grad_(False)

    def forward(self, groups: list[Group]) -> Tensor:
        """All groups' tokens go through each matrix together; only attention runs group by group."""
        x = self.norm(torch.cat(
            [(self.words(g.ids) + self.positions.weight[:g.ids.shape[1]]).flatten(0, 1) for g in groups]))
        # The head reads only [CLS] and the claim, so the last layer computes no more than those.
        wanted = [g.sides.index_fill(1, torch.tensor([0]), 1) for g in groups]
        kept = torch.cat([w.flatten() for w in wanted]).nonzero()[:, 0]
        for depth, layer in enumerate(self.layers):
            if depth == FROZEN:
                x = x + self.markers(torch.cat([_markers(g) for g in groups]))
            x = layer(x, groups, kept if depth == LAYERS - 1 else None)
        rows = x.split(torch.cat([w.sum(1) for w in wanted]).tolist())
        pooled = torch.stack([torch.cat([row[0], row[1:].mean(0)]) for row in rows])
        return self.head(torch.tanh(self.hidden(pooled))).float()


def grouped(batch: list[Encoded]) -> Group:
    # Few distinct shapes, so that the matrix library can reuse its compiled kernels.
    length = -(-max(len(ids) for ids, _ in batch) // 4) * 4
    ids, sides, mask = torch.zeros(3, len(batch), length, dtype=torch.long)
    for row, (tokens, claim_start) in enumerate(batch):
        ids[row, :len(tokens)] = torch.tensor(tokens)
        sides[row, claim_start:len(tokens)] = 1
        mask[row, :len(tokens)] = 1
    return Group(ids, sides, mask)


def pretrained(graph: Path) -> CrossEncoder:
    """Reads e5-small-v2's weights out of its quantized ONNX graph."""
    stored = {t.name: numpy_helper.to_array(t) for t in onnx.load(str(graph)).graph.initializer}

    def weight(name: str) -> np.ndarray:
        centred = stored[name + "_quantized"].astype(np.float32) - stored[name + "_zero_point"]
        return centred * stored[name + "_scale"]

    numbers = sorted(int(m[1]) for n in stored if (m := re.fullmatch(r"onnx::MatMul_(\d+)_scale", n)))
    matrices = [weight(f"onnx::MatMul_{n}").T for n in numbers]
    state = {
        "words.weight": weight("embeddings.word_embeddings.weight"),
        "positions.weight": weight("embeddings.position_embeddings.weight")
        + weight("embeddings.token_type_embeddings.weight")[0],
        "norm.weight": stored["embeddings.LayerNorm.weight"],
        "norm.bias": stored["embeddings.LayerNorm.bias"],
    }
    for depth in range(LAYERS):
        old, new = f"encoder.layer.{depth}.", f"layers.{depth}."
        query, key, value, out, up, down = matrices[6 * depth:6 * depth + 6]
        state[new + "qkv.weight"] = np.concatenate([query, key, value])
        state[new + "qkv.bias"] = np.concatenate(
            [stored[f"{old}attention.self.{part}.bias"] for part in ("query", "key", "value")])
        for name, matrix, origin in (
                ("out", out, "attention.output"), ("up", up, "intermediate"), ("down", down, "output")):
            state[f"{new}{name}.weight"] = matrix
            state[f"{new}{name}.bias"] = stored[f"{old}{origin}.dense.bias"]
        for name, origin in (("norm1", "attention.output"), ("norm2", "output")):
            for part in ("weight", "bias"):
                state[f"{new}{name}.{part}"] = stored[f"{old}{origin}.LayerNorm.{part}"]
    model = CrossEncoder()
    model.load_state_dict({name: torch.tensor(array) for name, array in state.items()}, strict=False)
    return model
