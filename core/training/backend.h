#pragma once

#include <memory>
#include <string>

#include "heuristics/policy.h"

namespace larmor {

enum class Loss {
    Squared,
    /// For an output u and a target log y: y·exp(−u) + u, which is least at u = log E[y], not at E[log y].
    LogOfMean,
    /// −log of the density that the outputs, as a `Mixture`, give to the target.
    Likelihood,
};

/// Caps the exponential of `Loss::LogOfMean` against rare, huge targets.
inline constexpr float kLargestLogMiss = 3;

/// What Adam carries from step to step: running means of the gradient and of its square. It starts empty.
struct AdamMoments {
    std::vector<float> means;
    std::vector<float> squares;
    std::int64_t steps = 0;
};

/// Adam (Kingma and Ba, arXiv 1412.6980) at work on a copy of a network.
class Descent {
public:
    virtual ~Descent() = default;
    /// One step down the sum of the rows' losses over `batch`. Returns that sum, as it was before the step.
    virtual double step(std::span<const float> features, std::span<const float> targets, std::size_t batch,
                        double learning_rate) = 0;
    virtual void store(Network& network, AdamMoments& moments) = 0;
};

/// Rows of features with the action taken and its advantage.
struct Samples {
    std::vector<float> features;
    std::vector<float> actions;
    std::vector<float> advantages;
};

/// TRPO's objective around one actor. Parameters are the network's weights followed by `log_std`.
class Surrogate {
public:
    struct Value {
        double gain;  ///< the mean of advantage · probability ratio
        double kl;    ///< the mean KL divergence from the actor
    };

    virtual ~Surrogate() = default;
    /// At the actor's parameters plus `step`.
    [[nodiscard]] virtual Value evaluate(const std::vector<double>& step) const = 0;
    /// The Hessian of the KL divergence times `direction`.
    [[nodiscard]] virtual std::vector<double> fisher_product(const std::vector<double>& direction) const = 0;

    std::vector<double> gradient;  ///< of the gain
    double entropy = 0;
};

/// Whoever works out the derivatives.
class Backend {
public:
    virtual ~Backend() = default;
    /// `mixture` is for `Loss::Likelihood`. The moments are as long as the weights.
    [[nodiscard]] virtual std::unique_ptr<Descent> descent(const Network& network, const AdamMoments& moments,
                                                           Loss loss, const Mixture& mixture) const = 0;
    /// Fisher products use every `fisher_stride`-th sample. The samples must outlive the result.
    [[nodiscard]] virtual std::unique_ptr<Surrogate> surrogate(const Actor& actor, const Samples& samples,
                                                               int fisher_stride) const = 0;
};

struct NamedTensor {
    std::string name;
    std::vector<std::int64_t> shape;
    std::vector<double> values;
};

/// All that needs LibTorch. It is a module of its own, because loading LibTorch takes a second and 150 MB.
class TorchBackend : public Backend {
public:
    /// The bytes of a TorchScript archive whose module has these buffers and the methods in `source`.
    [[nodiscard]] virtual std::string torchscript(const std::string& source,
                                                  const std::vector<NamedTensor>& buffers,
                                                  const std::string& readme) const = 0;
};

/// Whether the module is installed; this does not load it.
bool has_torch();
/// Loads the module on first use, and throws if it cannot.
const TorchBackend& torch_backend();
/// Derivatives written by hand, for tiny batches and for builds without LibTorch.
const Backend& native_backend();

/// Adds `step` to the actor's parameters.
void move_actor(Actor& actor, const std::vector<double>& step);

/// Of a normal distribution.
inline double normal_entropy(double log_sigma) {
    return log_sigma + 0.5 * std::log(2 * std::numbers::pi * std::numbers::e);
}

}  // namespace larmor
