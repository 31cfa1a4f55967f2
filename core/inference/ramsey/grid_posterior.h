#pragma once

#include "inference/posterior.h"
#include "inference/ramsey/axis.h"
#include "model/ramsey/ramsey.h"

namespace larmor {

/// The exact posterior on cells that are dropped when negligible and split, with the record replayed,
/// before they could alias. The cloud holds one padded row of ω cells for each rate cell.
class GridPosterior final : public Posterior {
public:
    /// `model` is a Ramsey sensor.
    GridPosterior(ModelPtr model, bool real_data);

    void reset(Random random) override;
    using Posterior::update;
    Update update(const Experiment& experiment) override;
    void settle() override;
    [[nodiscard]] Parameters draw(Random& random) const override;
    [[nodiscard]] Density density() const override;
    [[nodiscard]] bool covers(const Parameters& point) const override;
    [[nodiscard]] Engine engine() const override { return Engine::Grid; }
    [[nodiscard]] std::unique_ptr<Posterior> clone() const override {
        return std::make_unique<GridPosterior>(*this);
    }
    void assign(const Posterior& other) override;

private:
    struct Accuracy {
        double oversampling;         ///< cells for each that is just enough
        double negligible_mass;      ///< the share below which a cell is dropped
        double negligible_contrast;  ///< below which an experiment is ignored
        double most_cells;
        std::size_t first_omega_cells;
        std::size_t first_rate_cells;
    };
    static constexpr Accuracy kSimulation{.oversampling = 1,
                                          .negligible_mass = 1e-10,
                                          .negligible_contrast = 1e-3,
                                          .most_cells = 0x1p17,
                                          .first_omega_cells = 64,
                                          .first_rate_cells = 16};
    static constexpr Accuracy kRealData{.oversampling = 4,
                                        .negligible_mass = 1e-40,
                                        .negligible_contrast = 1e-7,
                                        .most_cells = 0x1p22,
                                        .first_omega_cells = 256,
                                        .first_rate_cells = 32};
    /// Two parameters cannot afford the same margins: their cost is the product of both axes.
    static constexpr Accuracy kRealDataInAPlane{.oversampling = 2,
                                                .negligible_mass = 1e-16,
                                                .negligible_contrast = 1e-7,
                                                .most_cells = 0x1p22,
                                                .first_omega_cells = 256,
                                                .first_rate_cells = 32};

    /// An experiment as the qubit felt it, and its contrast at the lowest rate in play at that time.
    struct Felt {
        double time;
        double phase;
        Outcome outcome;
        double contrast;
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
        LikelihoodSum likelihood;
        std::vector<double> contrasts, column_mass, row_mass;
        std::vector<std::size_t> columns, rows;
    };

    void marginalise(Marginal& marginal) const override;
    [[nodiscard]] std::size_t stride() const { return padded(omega_.size()); }
    [[nodiscard]] bool fits(double parts) const;
    [[nodiscard]] bool rate_resolved() const;
    /// Splits the ω cells until they resolve this information and time. False if there is no room for that.
    bool resolve_omega(double information, double time, Update& update);
    void resolve_rate(Update& update);
    /// Whether mass has come up against cells that were dropped.
    bool presses_on_gap();
    /// The weights without those of the quadrature, row by row and unpadded.
    void cell_densities(std::vector<double>& densities) const;
    void lay_out();
    void compute_signals(const Felt& experiment);
    bool weigh(const Felt& experiment);
    void replay();
    void sum_masses();
    /// Drops the cells below this share of the mass, and always those that are negligible.
    void prune(double mass = 0);
    /// Prunes so that each ω cell can be cut into `parts`; false if that is not enough.
    bool make_room(double parts);
    /// Brings dropped cells back, if that is affordable.
    void revive();

    const Ramsey* ramsey_;
    bool real_data_;
    Accuracy accuracy_;
    Axis omega_;
    Axis rate_;
    std::vector<Felt> record_;  ///< the experiments that carry information
    double information_ = 0;    ///< an upper bound on their Fisher information on ω
    double variance_at_pruning_ = 0;
    Scratch scratch_;
};

}  // namespace larmor
