#pragma once

#include "inference/axis.h"
#include "inference/posterior.h"

namespace larmor {

/// The exact posterior on cells that are dropped when negligible and split, with the record replayed,
/// before they could alias. The cloud holds one padded row of ω cells for each rate cell.
class GridPosterior final : public Posterior {
public:
    GridPosterior(Model model, bool careful);

    void reset(Random random) override;
    Update update(const Experiment& experiment) override;
    void settle() override;
    [[nodiscard]] Parameters draw(Random& random) const override;
    [[nodiscard]] Density density() const override;
    [[nodiscard]] Engine engine() const override { return Engine::Grid; }
    [[nodiscard]] std::unique_ptr<Posterior> clone() const override {
        return std::make_unique<GridPosterior>(*this);
    }
    void assign(const Posterior& other) override;

private:
    struct Accuracy {
        double oversampling;
        double negligible_mass;
        double negligible_contrast;
        double most_cells;
    };

    /// Memory that carries nothing from one call to the next, and so is not copied.
    struct Scratch {
        Scratch() = default;
        Scratch(const Scratch& /*other*/) {}
        Scratch& operator=(const Scratch& /*other*/) {
            return *this;
        }  // NOLINT(bugprone-unhandled-self-assignment)
        ~Scratch() = default;

        Lanes<double> values;
        Lanes<double> log_sum;
        std::vector<double> contrasts, column_mass, row_mass;
        std::vector<std::size_t> columns, rows;
    };

    void marginalise(Marginal& marginal) const override;
    [[nodiscard]] std::size_t stride() const { return padded(omega_.size()); }
    [[nodiscard]] bool fits(double parts) const;
    [[nodiscard]] bool rate_resolved() const;
    void lay_out();
    void compute_signals(Design design);
    bool weigh(const Experiment& experiment);
    void replay();
    void sum_masses();
    /// Drops the cells below this share of the mass, and always those that are negligible.
    void prune(double mass = 0);
    /// Prunes so that each ω cell can be cut into `parts`; false if that is not enough.
    bool make_room(double parts);
    /// Brings dropped cells back, if that is affordable.
    void revive();

    bool careful_;
    Accuracy accuracy_;
    Axis omega_;
    Axis rate_;
    Record record_;           ///< the experiments that carry information
    double information_ = 0;  ///< an upper bound on their Fisher information on ω
    double variance_at_pruning_ = 0;
    Scratch scratch_;
};

}  // namespace larmor
