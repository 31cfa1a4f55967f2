"""Runs an ONNX model in NumPy, since Debian has no runtime with all the operators of a search."""

import numpy as np
import onnx
from onnx import helper, numpy_helper

OPERATORS = {
    "Add": np.add, "Sub": np.subtract, "Mul": np.multiply, "Div": np.divide, "Pow": np.power, "Min": np.minimum,
    "Max": np.maximum, "Less": np.less, "Equal": np.equal, "Where": np.where, "Sin": np.sin, "Exp": np.exp,
    "Log": np.log, "Sqrt": np.sqrt, "Abs": np.abs, "Tanh": np.tanh, "Floor": np.floor, "Transpose": np.transpose,
    "Reshape": np.reshape, "CumSum": np.cumsum, "Relu": lambda x: np.maximum(x, 0),
    "Cast": lambda x, to: x.astype(numpy_helper.to_array(helper.make_tensor("", to, [1], [0])).dtype),
    "Gather": lambda x, indices, axis=0: x.take(indices, axis),
    "Concat": lambda *parts, axis: np.concatenate(parts, axis),
    "Gemm": lambda x, matrix, bias, transB: x @ (matrix.T if transB else matrix) + bias,
    "ReduceSum": lambda x, axes: x.sum(tuple(axes), keepdims=True),
    "ReduceMax": lambda x, axes: x.max(tuple(axes), keepdims=True),
    "ArgMax": lambda x, axis: np.expand_dims(x.argmax(axis), axis),
}


def load(path):
    """A function from the inputs to the only output, and the shapes of the inputs."""
    model = onnx.load(path)
    onnx.checker.check_model(model, full_check=True)
    graph = model.graph
    constants = {tensor.name: numpy_helper.to_array(tensor) for tensor in graph.initializer}
    steps = [(node.output[0], OPERATORS[node.op_type], list(node.input),
              {each.name: helper.get_attribute_value(each) for each in node.attribute}) for node in graph.node]

    def run(inputs):
        values = {**constants, **inputs}
        with np.errstate(all="ignore"):
            for output, operator, operands, attributes in steps:
                values[output] = operator(*[values[name] for name in operands], **attributes)
        return values[graph.output[0].name]
    return run, {each.name: [size.dim_value for size in each.type.tensor_type.shape.dim] for each in graph.input}
