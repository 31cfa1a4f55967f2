#include "inference/ramsey/ramsey_inference.h"

#include "inference/ramsey/grid_posterior.h"
#include "inference/ramsey/ramsey_filter.h"
#include "support/text.h"

namespace larmor {
namespace {

class RamseyInference final : public Inference {
public:
    [[nodiscard]] PosteriorOptions resolve(const Model& model, PosteriorOptions options) const override {
        const bool kernel_chosen = options.kernel != Kernel::Modes;
        if (model.drifts() && (options.engine == Engine::Grid || options.kernel == Kernel::Metropolis))
            refuse(Text::tr("a drifting frequency needs the engine smc, without Metropolis moves"));
        if (options.engine == Engine::Grid && kernel_chosen)
            refuse(Text::tr("only the engine smc has a kernel to choose"));
        const bool particles = options.engine == Engine::Particles || kernel_chosen || model.drifts();
        options.engine = particles ? Engine::Particles : Engine::Grid;
        return options;
    }

    [[nodiscard]] std::unique_ptr<Posterior> make(const ModelPtr& model,
                                                  const PosteriorOptions& options) const override {
        if (options.engine == Engine::Grid) return std::make_unique<GridPosterior>(model, options.real_data);
        return make_ramsey_filter(model, options.particles, options.kernel);
    }
};

}  // namespace

const Inference& ramsey_inference() {
    static const RamseyInference inference;
    return inference;
}

}  // namespace larmor
