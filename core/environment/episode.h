#pragma once

#include <stop_token>

#include "environment/environment.h"
#include "inference/posterior.h"

namespace larmor {

/// Keeps rounding, which differs between units, from granting or denying one more experiment.
inline constexpr double kRoundingMargin = 1e-12;

/// One estimation from the prior until the budget is spent. It never holds the truth: outcomes come from
/// a Simulator, a record or a laboratory. The environment must outlive it.
class Episode {
public:
    explicit Episode(const Environment& environment, PosteriorOptions options = {});
    Episode(const Episode& other);
    Episode(Episode&&) = default;
    /// Both must use the same engine.
    Episode& operator=(const Episode& other);
    Episode& operator=(Episode&&) = default;
    ~Episode() = default;

    /// `stream` belongs to this episode alone; a Simulator is given the same one.
    void start(const Random& stream);
    /// Throws InputError for an impossible experiment, and is then unchanged.
    Update observe(const Experiment& experiment);
    /// The same for a whole record. It ends early once most of it has proved too fine for the grid.
    void observe_all(const Record& record, const std::stop_token& stop = {});
    void settle() { posterior_->settle(); }

    [[nodiscard]] const Environment& environment() const { return *environment_; }
    [[nodiscard]] const Model& model() const { return *environment_->model; }
    [[nodiscard]] const Posterior& posterior() const { return *posterior_; }
    [[nodiscard]] const Moments& moments() const { return posterior_->moments(); }
    [[nodiscard]] const Record& record() const { return record_; }
    [[nodiscard]] int experiments() const { return static_cast<int>(record_.size()); }
    /// How many of them the grid has left out.
    [[nodiscard]] int unresolved() const { return unresolved_; }
    [[nodiscard]] double elapsed() const { return elapsed_; }
    [[nodiscard]] bool done() const;
    /// Whether the budget allows this experiment now.
    [[nodiscard]] bool affords(const Design& design) const;
    /// The share of the budget that is spent.
    [[nodiscard]] double progress() const;
    [[nodiscard]] double risk() const { return posterior_->targets().risk; }
    /// `truth` holds the values of the targets.
    [[nodiscard]] double squared_error(const Parameters& truth) const {
        return model().squared_error(posterior_->targets().mean, truth);
    }
    /// The risk, interpolated back to the time limit if the last experiment crossed it.
    [[nodiscard]] double final_risk() const;
    /// Random numbers for choosing the next experiment; asking twice gives the same ones.
    [[nodiscard]] Random decision_stream() const { return decisions_.branch(record_.size()); }

private:
    const Environment* environment_;
    std::unique_ptr<Posterior> posterior_;
    Record record_;
    Random decisions_;
    int unresolved_ = 0;
    double elapsed_ = 0;
    double previous_elapsed_ = 0;
    double previous_risk_ = 0;
};

}  // namespace larmor
