#include <ATen/Parallel.h>
#include <torch/csrc/autograd/autograd.h>
#include <torch/csrc/jit/api/module.h>
#include <torch/nn/module.h>
#include <torch/optim/adam.h>

#include <sstream>

#include "training/backend.h"

namespace larmor {
namespace {

using torch::Tensor;

template <class T>
Tensor to_tensor(std::span<const T> values) {
    return torch::tensor(c10::ArrayRef<T>(values.data(), values.size()), c10::CppTypeToScalarType<T>::value);
}

Tensor to_rows(std::span<const float> values, std::size_t columns) {
    return to_tensor(values).view({-1, static_cast<std::int64_t>(columns)});
}

template <class T>
std::vector<T> to_vector(const Tensor& tensor) {
    const Tensor flat = tensor.detach().to(c10::CppTypeToScalarType<T>::value).contiguous();
    return {flat.data_ptr<T>(), flat.data_ptr<T>() + flat.numel()};
}

/// A `Network`, and any further parameters after its weights. They form one tensor, which TRPO needs and
/// which makes a step of Adam a handful of operations.
class Perceptron : public torch::nn::Module {
public:
    explicit Perceptron(const Network& network, std::span<const float> further = {})
        : weights(register_parameter("weights",
                                     torch::cat({to_tensor<float>(network.weights), to_tensor(further)}))),
          shape_(network) {
        at::set_num_threads(1);  // so that a seed decides the result
        for (std::size_t layer = 1; layer < shape_.sizes.size(); ++layer)
            parts_.insert(parts_.end(),
                          {std::int64_t{shape_.sizes[layer - 1]} * shape_.sizes[layer], shape_.sizes[layer]});
        parts_.insert(parts_.end(), {std::ssize(network.shortcut_matrix()), std::ssize(further)});
    }

    /// The outputs if the parameters were `at`.
    [[nodiscard]] Tensor forward(const Tensor& inputs, const Tensor& at) const {
        const std::vector<Tensor> parts = at.split_with_sizes(parts_);
        const std::size_t layers = shape_.sizes.size() - 1;
        Tensor values = inputs;
        for (std::size_t layer = 0; layer < layers; ++layer) {
            if (layer > 0) values = shape_.activation == Activation::Tanh ? values.tanh() : values.relu();
            values = torch::addmm(parts[2 * layer + 1], values, parts[2 * layer].view({values.size(1), -1}));
        }
        return shape_.shortcut ? torch::addmm(values, inputs, parts[2 * layers].view({inputs.size(1), -1}))
                               : values;
    }

    Tensor weights;

private:
    Network shape_;
    std::vector<std::int64_t> parts_;
};

Tensor mixture_loss(const Tensor& outputs, const Tensor& targets, const Mixture& mixture) {
    const std::int64_t count = targets.size(1);
    // Rows run along the last axis, where LibTorch's loops are vectorised.
    const std::vector<Tensor> parts = outputs.t()
                                          .contiguous()
                                          .view({Mixture::kComponents, 1 + 2 * count, -1})
                                          .split_with_sizes({1, count, count}, 1);
    const std::vector<float> periods(mixture.periodic.begin(), mixture.periodic.end());
    Tensor miss = targets.t().contiguous() - parts[1];
    miss = miss - 2 * to_rows(periods, 1) * (miss.detach() / 2).round();
    const Tensor scale =
        Mixture::kLeastScale + Mixture::kFirstScale * parts[2].clamp_max(Mixture::kLargestOutput).exp();
    const Tensor tail = (miss / scale).abs();
    const Tensor surprise =
        tail + (scale * (1 + (-tail).clamp_min(-Mixture::kLargestLogit).exp()).square()).log();
    const Tensor logits = parts[0].squeeze(1);
    return (logits.logsumexp(0) - (logits - surprise.sum(1)).logsumexp(0)).sum();
}

class TorchDescent final : public Descent {
public:
    TorchDescent(const Network& network, const AdamMoments& moments, Loss loss, Mixture mixture)
        : model_(network),
          adam_(model_.parameters()),
          inputs_(network.inputs()),
          loss_(loss),
          mixture_(std::move(mixture)) {
        // Only a step makes Adam's state, and one without a gradient moves nothing.
        model_.weights.mutable_grad() = torch::zeros_like(model_.weights);
        adam_.step();
        state()
            .step(moments.steps)
            .exp_avg(to_tensor<float>(moments.means))
            .exp_avg_sq(to_tensor<float>(moments.squares));
    }

    double step(std::span<const float> features, std::span<const float> targets, std::size_t batch,
                double learning_rate) override {
        const Tensor outputs = model_.forward(to_rows(features, inputs_), model_.weights);
        const Tensor loss = loss_of(outputs, to_tensor(targets).view({outputs.size(0), -1}));
        adam_.param_groups().front().options().set_lr(learning_rate);
        adam_.zero_grad();
        (loss / static_cast<double>(batch)).backward();
        adam_.step();
        return loss.item<double>();
    }

    void store(Network& network, AdamMoments& moments) override {
        network.weights = to_vector<float>(model_.weights);
        moments = {to_vector<float>(state().exp_avg()), to_vector<float>(state().exp_avg_sq()),
                   state().step()};
    }

private:
    torch::optim::AdamParamState& state() {
        return dynamic_cast<torch::optim::AdamParamState&>(*adam_.state().begin()->second);
    }

    [[nodiscard]] Tensor loss_of(const Tensor& outputs, const Tensor& targets) const {
        if (loss_ == Loss::Likelihood) return mixture_loss(outputs, targets, mixture_);
        if (loss_ == Loss::Squared) return (targets - outputs).square().sum();
        return ((torch::minimum(targets, outputs.detach() + kLargestLogMiss) - outputs).exp() + outputs)
            .sum();
    }

    Perceptron model_;
    torch::optim::Adam adam_;
    std::size_t inputs_;
    Loss loss_;
    Mixture mixture_;
};

class TorchSurrogate final : public Surrogate {
public:
    TorchSurrogate(const Actor& actor, const Samples& samples, int fisher_stride)
        : model_(actor.network, actor.log_std),
          features_(to_rows(samples.features, actor.network.inputs())),
          actions_(to_rows(samples.actions, actor.actions())),
          advantages_(to_tensor<float>(samples.advantages)) {
        const Normal now = law(features_, model_.weights);
        before_ = now.detached();
        entropy = normal_entropy(0) * static_cast<double>(actor.actions()) +
                  now.log_sigma.sum(1).mean().item<double>();
        gradient = to_vector<double>(torch::autograd::grad({gain(now)}, {model_.weights})[0]);
        const Normal some = law(features_.slice(0, 0, features_.size(0), fisher_stride), model_.weights);
        kl_slope_ = torch::autograd::grad({kl(some.detached(), some)}, {model_.weights}, {}, true, true)[0];
    }

    [[nodiscard]] Value evaluate(const std::vector<double>& step) const override {
        const Normal moved =
            law(features_, model_.weights.detach() + to_tensor<double>(step).to(torch::kFloat));
        return {.gain = gain(moved).item<double>(), .kl = kl(before_, moved).item<double>()};
    }

    [[nodiscard]] std::vector<double> fisher_product(const std::vector<double>& direction) const override {
        return to_vector<double>(torch::autograd::grad(
            {kl_slope_}, {model_.weights}, {to_tensor<double>(direction).to(torch::kFloat)}, true)[0]);
    }

private:
    struct Normal {
        Tensor mean, log_sigma;

        [[nodiscard]] Normal detached() const { return {mean.detach(), log_sigma.detach()}; }
        [[nodiscard]] Tensor log_density(const Tensor& x) const {
            return (-((x - mean) / log_sigma.exp()).square() / 2 - log_sigma).sum(1);
        }
    };

    [[nodiscard]] Normal law(const Tensor& features, const Tensor& at) const {
        const std::int64_t count = actions_.size(1);
        const std::vector<Tensor> halves = model_.forward(features, at).split(count, 1);
        const Tensor log_sigma =
            at.slice(0, -count) + (halves.size() > 1 ? halves[1] : torch::zeros_like(halves[0]));
        return {halves[0], log_sigma.clamp(kLowestLogStd, kHighestLogStd)};
    }

    [[nodiscard]] Tensor gain(const Normal& after) const {
        return ((after.log_density(actions_) - before_.log_density(actions_)).exp() * advantages_).mean();
    }

    static Tensor kl(const Normal& from, const Normal& to) {
        const Tensor widening = to.log_sigma - from.log_sigma;
        const Tensor shift = (to.mean - from.mean) / to.log_sigma.exp();
        return (widening + ((-2 * widening).exp() + shift.square() - 1) / 2).sum(1).mean();
    }

    Perceptron model_;
    Tensor features_, actions_, advantages_;
    Normal before_;
    Tensor kl_slope_;
};

class LoadedTorch final : public TorchBackend {
public:
    [[nodiscard]] std::unique_ptr<Descent> descent(const Network& network, const AdamMoments& moments,
                                                   Loss loss, const Mixture& mixture) const override {
        return std::make_unique<TorchDescent>(network, moments, loss, mixture);
    }

    [[nodiscard]] std::unique_ptr<Surrogate> surrogate(const Actor& actor, const Samples& samples,
                                                       int fisher_stride) const override {
        return std::make_unique<TorchSurrogate>(actor, samples, fisher_stride);
    }

    [[nodiscard]] std::string torchscript(const std::string& source, const std::vector<NamedTensor>& buffers,
                                          const std::string& readme) const override {
        torch::jit::Module module("LarmorPolicy");
        module.register_attribute("training", c10::BoolType::get(), false);
        module.register_attribute("readme", c10::StringType::get(), readme);
        for (const NamedTensor& buffer : buffers)
            module.register_buffer(buffer.name, to_tensor<double>(buffer.values).view(buffer.shape));
        module.define(source);
        std::ostringstream archive;
        module.save(archive);
        return archive.str();
    }
};

}  // namespace
}  // namespace larmor

extern "C" const larmor::TorchBackend* larmor_torch_backend() {
    static const larmor::LoadedTorch backend;
    return &backend;
}
