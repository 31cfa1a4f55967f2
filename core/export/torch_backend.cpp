#include <torch/csrc/autograd/autograd.h>
#include <torch/csrc/jit/api/module.h>
#include <torch/types.h>

#include <sstream>

#include "export/backend.h"

namespace larmor {
namespace {

using torch::Tensor;

template <class T>
Tensor to_tensor(const std::vector<T>& values) {
    return torch::tensor(c10::ArrayRef<T>(values), c10::CppTypeToScalarType<T>::value);
}

template <class T>
Tensor to_rows(const std::vector<T>& values, std::size_t columns) {
    return to_tensor(values).view({-1, static_cast<std::int64_t>(columns)});
}

template <class T>
std::vector<T> to_vector(const Tensor& tensor) {
    const Tensor flat = tensor.detach().to(c10::CppTypeToScalarType<T>::value).contiguous();
    return {flat.data_ptr<T>(), flat.data_ptr<T>() + flat.numel()};
}

Tensor run_network(const Network& shape, const Tensor& weights, Tensor values) {
    for (std::size_t layer = 0; layer + 1 < shape.sizes.size(); ++layer) {
        const std::int64_t from = shape.sizes[layer];
        const std::int64_t to = shape.sizes[layer + 1];
        const auto offset = static_cast<std::int64_t>(shape.layer_offset(layer));
        values = torch::addmm(weights.narrow(0, offset + from * to, to), values,
                              weights.narrow(0, offset, from * to).view({from, to}));
        if (layer + 2 < shape.sizes.size())
            values = shape.activation == Activation::Tanh ? values.tanh() : values.relu();
    }
    return values;
}

class TorchBackend final : public Backend {
public:
    [[nodiscard]] std::vector<float> forward(const Network& network,
                                             const std::vector<float>& features) const override {
        return to_vector<float>(
            run_network(network, to_tensor(network.weights), to_rows(features, network.inputs())));
    }

    [[nodiscard]] std::vector<float> gradient(const Network& network, const std::vector<float>& features,
                                              const std::vector<float>& slopes) const override {
        const Tensor weights = to_tensor(network.weights).requires_grad_();
        const Tensor outputs = run_network(network, weights, to_rows(features, network.inputs()));
        return to_vector<float>(
            torch::autograd::grad({outputs}, {weights}, {to_rows(slopes, network.outputs())})[0]);
    }

    [[nodiscard]] std::string torchscript(const std::string& source, const std::vector<NamedTensor>& buffers,
                                          const std::string& readme) const override {
        torch::jit::Module module("LarmorPolicy");
        module.register_attribute("training", c10::BoolType::get(), false);
        module.register_attribute("readme", c10::StringType::get(), readme);
        for (const NamedTensor& buffer : buffers)
            module.register_buffer(buffer.name, to_tensor(buffer.values).view(buffer.shape));
        module.define(source);
        std::ostringstream archive;
        module.save(archive);
        return archive.str();
    }
};

}  // namespace
}  // namespace larmor

extern "C" const larmor::Backend* larmor_backend() {
    static const larmor::TorchBackend backend;
    return &backend;
}
