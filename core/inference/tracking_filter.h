#pragma once

#include <array>

#include "inference/metropolis_filter.h"
#include "inference/static_information.h"

namespace larmor {

/// A particle filter for parameters that drift or jump: predict, and then weigh, temper, resample and move.
///
/// While the drift since the search began is small beside the posterior, the parameters count as still, and
/// the moves are Metropolis steps. From then on no record is kept. The drift itself parts the copies of a
/// resampled particle, and a Liu–West kernel does the rest (a regularised filter; Musso, Oudjane and Le
/// Gland, 2001). Between updates, the cloud includes the StaticInformation.
class TrackingFilter final : public MetropolisFilter {
public:
    TrackingFilter(ModelPtr model, int particles);

    void reset(Random random) override;
    using MetropolisFilter::update;
    /// The experiments have their clocks.
    Update update(std::span<const Experiment> call) override;
    int update_all(const Record& record, const std::stop_token& /*stop*/) override {
        update(record);
        return 0;
    }
    void drift(double duration) override;
    [[nodiscard]] std::vector<std::string> warnings() const override;
    [[nodiscard]] std::unique_ptr<Posterior> clone() const override {
        return std::make_unique<TrackingFilter>(*this);
    }
    void assign(const Posterior& other) override { *this = dynamic_cast<const TrackingFilter&>(other); }

    /// How much likelier the latest outcomes are under a far wider cloud, summed over when it may have been
    /// lost. It grows by 1 with each outcome that cannot tell.
    [[nodiscard]] double odds_of_loss() const { return odds_of_loss_; }

private:
    /// Compares how far the outcomes pull one parameter's mean with how far they should. For a right model
    /// the pulls are uncorrelated, and their variance is what they take from the posterior's.
    struct Pull {
        double sum = 0;
        double expected_variance = 0;
        double ratio = 1;  ///< a running mean of sum² / expected variance, over blocks of many updates
    };

    enum class JumpSizes {
        MostlySmall,  ///< with a density that falls as 1/size², and not far beyond the jumps that the model
                      ///< states
        Any,          ///< uniform in the logarithm
    };

    [[nodiscard]] Parameters bandwidths() const override;
    void resample_and_move(std::size_t count, std::span<const Experiment> newest) override;
    [[nodiscard]] bool moves_exactly() const override { return searching_; }
    [[nodiscard]] bool may_count_as_still() const;
    [[nodiscard]] bool normal_and_still(std::size_t parameter) const;
    void predict(double duration);
    void withdraw_static_information();
    void include_static_information();
    void follow(const Experiment& experiment, Update& update);
    void note_pulls(const Parameters& mean_before, const Parameters& variance_before);
    void watch_for_slip(const Parameters& variance_before, Update& update);
    [[nodiscard]] double log_evidence_of_wide_cloud(const Experiment& experiment);
    void search_again();
    void widen(Columns& points, std::size_t count, JumpSizes sizes);
    [[nodiscard]] bool narrow_again() const;

    bool searching_ = true;  ///< while the parameters count as still
    double clock_ = 0;
    double unmoved_for_ = 0;  ///< the time since the particles were last resampled, or since the search began
    bool lost_ = false;
    std::int64_t since_loss_ = 0;  ///< outcomes
    double odds_of_loss_ = 0;      ///< the statistic of Shiryaev and Roberts
    Parameters usual_sigma_{};     ///< before the loss
    /// The logarithm by which a run of outcomes has raised each variance, as Page's cumulative sum.
    Parameters widening_{};
    bool slipping_ = false;  ///< the cloud's tail is taking over, as when it follows a jump by itself
    std::array<Pull, limits::kParameters> pulls_{};
    StaticInformation static_information_;
    Columns own_points_;  ///< the cloud without it
    bool includes_static_information_ = false;
};

/// The variance that drift and jumps add to a parameter within a time, on average over the cloud.
double added_variance(const Model& model, const Cloud& cloud, const Motion& motion, double duration);

/// Moves the points on by this time. If they have `weights`, more of them may jump, and weigh less.
void advance(const Model& model, Columns& points, std::size_t count, double duration, Random& random,
             double* weights = nullptr);

}  // namespace larmor
