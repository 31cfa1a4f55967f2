#pragma once

#include <map>
#include <memory>

#include "heuristics/policy.h"

namespace larmor {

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
    virtual Value evaluate(const std::vector<double>& step) = 0;
    virtual std::vector<double> gradient() = 0;
    /// The Hessian of the KL divergence times `direction`.
    virtual std::vector<double> fisher_product(const std::vector<double>& direction) = 0;
    virtual double entropy() = 0;
};

struct SurrogateOptions {
    int fisher_stride = 5;  ///< Fisher products use every n-th sample
    bool double_precision = false;
};

enum class Loss {
    Squared,
    /// For an output u and a target log y: y·exp(−u) + u, which is least at u = log E[y], not at E[log y].
    LogOfMean,
};

struct FitOptions {
    Loss loss = Loss::Squared;
    double learning_rate = 1e-3;
    int epochs = 1;
    int batch = 128;
};

/// Fits a network by Adam, whose moments it keeps from call to call.
class Fitter {
public:
    virtual ~Fitter() = default;
    /// Leaves the network as it was if the result is not finite.
    virtual void fit(Network& network, const std::vector<float>& features, const std::vector<float>& targets,
                     const FitOptions& options, Random& random) = 0;
};

struct NamedTensor {
    std::string name;
    std::vector<std::int64_t> shape;
    std::vector<double> values;
};

/// All that needs LibTorch. It is a module of its own, because loading LibTorch takes a second and 150 MB.
class Backend {
public:
    virtual ~Backend() = default;
    [[nodiscard]] virtual std::unique_ptr<Surrogate> surrogate(const Actor& actor, const Samples& samples,
                                                               SurrogateOptions options) const = 0;
    [[nodiscard]] virtual std::unique_ptr<Fitter> fitter() const = 0;
    [[nodiscard]] virtual std::vector<float> forward(const Network& network,
                                                     const std::vector<float>& features) const = 0;
    /// The bytes of a TorchScript archive whose module has these buffers and the methods in `source`.
    [[nodiscard]] virtual std::string torchscript(const std::string& source,
                                                  const std::vector<NamedTensor>& buffers,
                                                  const std::string& readme) const = 0;
};

/// Loads the module on first use.
const Backend& backend();

}  // namespace larmor
