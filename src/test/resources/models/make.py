"""Writes the tiny graphs in this folder. Each reads its inputs and gives fixed logits."""
from pathlib import Path

import onnx
from onnx import TensorProto, helper


def write(name, inputs, kind, logits):
    shape = [1, len(logits)]
    nodes = [helper.make_node("Cast", [each], [each + "_real"], to=TensorProto.FLOAT) for each in inputs]
    nodes += [
        helper.make_node("Sum", [each + "_real" for each in inputs], ["all"]),
        helper.make_node("ReduceSum", ["all"], ["total"]),
        helper.make_node("Sub", ["total", "total"], ["zero"]),
        helper.make_node("Add", ["zero", "fixed"], ["logits"]),
    ]
    graph = helper.make_graph(
        nodes,
        name,
        [helper.make_tensor_value_info(each, kind, [1, "tokens"]) for each in inputs],
        [helper.make_tensor_value_info("logits", TensorProto.FLOAT, shape)],
        [helper.make_tensor("fixed", TensorProto.FLOAT, shape, logits)],
    )
    model = helper.make_model(graph, ir_version=8, opset_imports=[helper.make_opsetid("", 13)])
    onnx.save(model, str(Path(__file__).with_name(name + ".onnx")))


write("three", ["input_ids", "attention_mask", "token_type_ids"], TensorProto.INT64, [2, 1, 0])
write("two", ["input_ids", "attention_mask"], TensorProto.INT32, [1, 0])
write("pixels", ["pixel_values"], TensorProto.INT64, [1, 0])
