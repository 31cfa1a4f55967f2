#include <ATen/Parallel.h>
#include <torch/csrc/autograd/autograd.h>
#include <torch/csrc/jit/api/module.h>
#include <torch/optim/adam.h>
#include <torch/utils.h>

#include <numeric>
#include <sstream>

#include "training/backend.h"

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

/// The setting belongs to the calling thread. Training runs two of these small jobs side by side instead.
void use_one_thread() {
    at::init_num_threads();
    at::set_num_threads(1);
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

struct Gaussians {
    Tensor mean;
    Tensor log_std;

    [[nodiscard]] Tensor log_density(const Tensor& actions) const {
        return (-0.5 * ((actions - mean) * (-log_std).exp()).square() - log_std).sum(1);
    }
    [[nodiscard]] Tensor mean_kl_to(const Gaussians& other) const {
        const Tensor spread = (2 * log_std).exp() + (mean - other.mean).square();
        return (other.log_std - log_std + 0.5 * spread * (-2 * other.log_std).exp() - 0.5).sum(1).mean();
    }
    [[nodiscard]] Gaussians detached() const { return {mean.detach(), log_std.detach()}; }
};

class TorchSurrogate final : public Surrogate {
public:
    TorchSurrogate(const Actor& actor, const Samples& samples, SurrogateOptions options)
        : actor_(actor), type_(options.double_precision ? torch::kDouble : torch::kFloat) {
        parameters_ = torch::cat({to_tensor(actor.network.weights), to_tensor(actor.log_std)})
                          .to(type_)
                          .requires_grad_();
        features_ = to_rows(samples.features, actor.network.inputs()).to(type_);
        actions_ = to_rows(samples.actions, actor.actions()).to(type_);
        advantages_ = to_tensor(samples.advantages).to(type_);

        const Gaussians now = distribution(parameters_, features_);
        const Tensor log_density = now.log_density(actions_);
        old_ = now.detached();
        old_log_density_ = log_density.detach();
        gradient_ = torch::autograd::grad({(log_density * advantages_).mean()}, {parameters_})[0];

        const Gaussians few = distribution(
            parameters_, features_.slice(0, 0, c10::nullopt, options.fisher_stride).contiguous());
        kl_gradient_ =
            torch::autograd::grad({few.detached().mean_kl_to(few)}, {parameters_}, {}, true, true)[0];
    }

    Value evaluate(const std::vector<double>& step) override {
        const torch::NoGradGuard no_gradients;
        const Gaussians moved = distribution(parameters_ + to_tensor(step).to(type_), features_);
        const Tensor ratio = (moved.log_density(actions_) - old_log_density_).exp();
        return {(ratio * advantages_).mean().item<double>(), old_.mean_kl_to(moved).item<double>()};
    }

    std::vector<double> gradient() override { return to_vector<double>(gradient_); }

    std::vector<double> fisher_product(const std::vector<double>& direction) override {
        return to_vector<double>(
            torch::autograd::grad({kl_gradient_}, {parameters_}, {to_tensor(direction).to(type_)}, true)[0]);
    }

    double entropy() override {
        return (old_.log_std + 0.5 * std::log(2 * std::numbers::pi * std::numbers::e))
            .sum(1)
            .mean()
            .item<double>();
    }

private:
    [[nodiscard]] Gaussians distribution(const Tensor& parameters, const Tensor& features) const {
        const auto actions = static_cast<std::int64_t>(actor_.actions());
        const Tensor output = run_network(actor_.network, parameters, features);
        Tensor log_std =
            parameters.narrow(0, parameters.size(0) - actions, actions).expand({features.size(0), actions});
        if (output.size(1) > actions) log_std = log_std + output.narrow(1, actions, actions);
        return {output.narrow(1, 0, actions).contiguous(), log_std.clamp(kLowestLogStd, kHighestLogStd)};
    }

    Actor actor_;
    torch::Dtype type_;
    Tensor parameters_, features_, actions_, advantages_, old_log_density_, gradient_, kl_gradient_;
    Gaussians old_;
};

class TorchFitter final : public Fitter {
public:
    void fit(Network& network, const std::vector<float>& features, const std::vector<float>& targets,
             const FitOptions& options, Random& random) override {
        use_one_thread();
        load(network, options.learning_rate);
        const Tensor inputs = to_rows(features, network.inputs());
        const Tensor wanted = to_rows(targets, network.outputs());
        std::vector<std::int64_t> order(static_cast<std::size_t>(inputs.size(0)));
        std::iota(order.begin(), order.end(), 0);
        for (int epoch = 0; epoch < options.epochs; ++epoch) {
            std::shuffle(order.begin(), order.end(), random);
            for (const Tensor& rows : to_tensor(order).split(options.batch)) {
                const Tensor output = run_network(network, weights_, inputs.index_select(0, rows));
                const Tensor miss = wanted.index_select(0, rows) - output.detach();
                // The loss's derivative; the exponential is capped against rare, huge targets. Dividing by
                // the full batch size keeps a short last batch from weighing more than its share.
                const Tensor slope = options.loss == Loss::Squared ? -2 * miss : 1 - miss.clamp_max(3).exp();
                weights_.mutable_grad() =
                    torch::autograd::grad({output}, {weights_}, {slope / options.batch})[0];
                adam_->step();
            }
        }
        if (weights_.isfinite().all().item<bool>()) {
            network.weights = to_vector<float>(weights_);
        } else {
            adam_.reset();
        }
    }

private:
    void load(const Network& network, double learning_rate) {
        if (!adam_) {
            weights_ = to_tensor(network.weights).requires_grad_();
            adam_ = std::make_unique<torch::optim::Adam>(std::vector{weights_});
        }
        weights_.detach().copy_(to_tensor(network.weights));
        adam_->param_groups().front().options().set_lr(learning_rate);
    }

    Tensor weights_;
    std::unique_ptr<torch::optim::Adam> adam_;
};

class TorchBackend final : public Backend {
public:
    [[nodiscard]] std::unique_ptr<Surrogate> surrogate(const Actor& actor, const Samples& samples,
                                                       SurrogateOptions options) const override {
        use_one_thread();
        return std::make_unique<TorchSurrogate>(actor, samples, options);
    }

    [[nodiscard]] std::unique_ptr<Fitter> fitter() const override { return std::make_unique<TorchFitter>(); }

    [[nodiscard]] std::vector<float> forward(const Network& network,
                                             const std::vector<float>& features) const override {
        return to_vector<float>(
            run_network(network, to_tensor(network.weights), to_rows(features, network.inputs())));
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
