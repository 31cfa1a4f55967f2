#include "inference/posterior.h"

#include "inference/grid_posterior.h"
#include "inference/particle_filter.h"
#include "support/text.h"

namespace larmor {

const Marginal& Posterior::marginal() const {
    if (!marginal_current_) marginalise(marginal_);
    marginal_current_ = true;
    return marginal_;
}

void Posterior::adopt(Lanes<double>& weights, const Moments& moments) {
    cloud_.weight.swap(weights);
    cloud_.total = moments.total;
    moments_ = moments;
    marginal_current_ = false;
}

void Posterior::refresh() {
    adopt(cloud_.weight, moments_of(cloud_, cloud_.weight, moments_.mean));
}

const std::vector<std::string>& kernel_names() {
    static const std::vector<std::string> names{"modes", "paper", "metropolis"};
    return names;
}

Engine resolve_engine(const Model& model, const PosteriorOptions& options) {
    if (model.diffusion > 0) {
        if (options.engine == Engine::Grid || options.kernel == Kernel::Metropolis) {
            refuse(Text::tr("a drifting frequency needs the engine smc, without Metropolis moves"));
        }
        return Engine::Particles;
    }
    const bool kernel_chosen = options.kernel != Kernel::Modes;
    if (options.engine == Engine::Grid && kernel_chosen)
        refuse(Text::tr("only the engine smc has a kernel to choose"));
    return options.engine == Engine::Particles || kernel_chosen ? Engine::Particles : Engine::Grid;
}

std::unique_ptr<Posterior> make_posterior(const Model& model, const PosteriorOptions& options) {
    if (resolve_engine(model, options) == Engine::Grid)
        return std::make_unique<GridPosterior>(model, options.careful);
    return std::make_unique<ParticleFilter>(model, options.particles, options.kernel);
}

}  // namespace larmor
