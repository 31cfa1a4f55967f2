#include "judging/ramsey/fringe_fit.h"

#include <algorithm>
#include <map>
#include <numeric>

#include "inference/ramsey/axis.h"
#include "support/statistics.h"
#include "support/text.h"

namespace larmor {
namespace {

/// Weighted least squares for offset and the two quadratures, on a grid of ω and rate.
class LinearFits {
public:
    LinearFits(const Ramsey& model, const std::vector<SweepPoint>& points) : model_(model) {
        const auto weight_of = [&](const SweepPoint& point) {
            return point.error > 0 ? square(points.front().error / point.error) : 1;
        };
        double total = 0;
        for (const SweepPoint& point : points) {
            total += weight_of(point);
            mean_ += weight_of(point) * (point.signal - mean_) / total;
        }
        std::map<std::pair<double, double>, Group> groups;
        for (const SweepPoint& point : points) {
            const double weight = weight_of(point) / total;
            Group& group = groups[{point.design[kTime], point.design[kPhase]}];
            group = {model.felt(point.design), group.weight + weight,
                     group.signal + weight * (point.signal - mean_)};
            variance_ += weight * square(point.signal - mean_);
        }
        for (const auto& entry : groups) groups_.push_back(entry.second);
        if (groups_.size() < 8) refuse(Text::tr("a sweep needs at least 8 different times"));
        if (!(variance_ > 1e-24 * square(mean_)))
            refuse(Text::tr("the signal is constant, so there is no fringe to fit"));
    }

    [[nodiscard]] double size() const { return static_cast<double>(groups_.size()); }
    [[nodiscard]] double longest() const { return groups_.back().design[kTime]; }

    void set_rates(const std::vector<double>& rates) {
        rates_ = rates;
        contrasts_.clear();
        for (const double rate : rates) {
            for (const Group& group : groups_)
                contrasts_.push_back(model_.contrast(rate, group.design[kTime]));
        }
    }

    void set_omega(double omega) {
        omega_ = omega;
        for (Group& group : groups_) {
            group.cosine = std::cos(omega * group.design[kTime] + group.design[kPhase]);
            group.sine = std::sin(omega * group.design[kTime] + group.design[kPhase]);
        }
    }

    /// The best fringe at the present ω and this row's rate, and the share of the variance that it leaves.
    [[nodiscard]] std::pair<Fringe, double> fit(std::size_t row) const {
        double c = 0, s = 0, cc = 0, ss = 0, cs = 0, cy = 0, sy = 0;
        const double* contrast = &contrasts_[row * groups_.size()];
        for (const Group& group : groups_) {
            const double u = *contrast * group.cosine;
            const double v = *contrast++ * group.sine;
            c += group.weight * u;
            s += group.weight * v;
            cc += group.weight * u * u;
            ss += group.weight * v * v;
            cs += group.weight * u * v;
            cy += group.signal * u;
            sy += group.signal * v;
        }
        // The ridge tames a quadrature that vanishes, as at ω = 0 and at the Nyquist frequency.
        const double ridge = 1e-11 * (cc + ss) + 1e-100;
        cc += ridge - c * c;
        ss += ridge - s * s;
        cs -= c * s;
        const double a = (cy * ss - sy * cs) / (cc * ss - cs * cs);
        const double b = (sy * cc - cy * cs) / (cc * ss - cs * cs);
        return {{{omega_, rates_[row]}, mean_ - a * c - b * s, std::hypot(a, b), std::atan2(-b, a)},
                std::max(1e-10, 1 - (a * cy + b * sy) / variance_)};
    }

private:
    struct Group {
        Design design{};
        double weight = 0, signal = 0, cosine = 0, sine = 0;
    };

    const Ramsey& model_;
    std::vector<Group> groups_;
    std::vector<double> rates_, contrasts_;
    double omega_ = 0, mean_ = 0, variance_ = 0;
};

Cloud cloud_of(const Density& density) {
    Cloud cloud{.columns = Columns(2)};
    for (std::size_t cell = 0; cell < padded(density.mass.size()); ++cell) {
        const Point centre = density.centre(cell % density.mass.size());
        cloud.columns[kOmega].push_back(centre.x);
        cloud.columns[kRate].push_back(centre.y);
        cloud.weight.push_back(cell < density.mass.size() ? density.mass[cell] : 0);
    }
    return cloud;
}

/// Drops the cells whose mass is bound to be negligible, and halves the cells if one of them still holds much
/// of the mass.
bool refine(Axis& axis, const std::vector<double>& masses, const std::vector<double>& mass_bounds) {
    const bool coarse = axis.spacing() > 0 && *std::max_element(masses.begin(), masses.end()) > 0.08;
    std::vector<std::size_t> kept;
    axis.select(mass_bounds, 1e-12, kept);
    axis.keep(kept);
    if (coarse) axis.split(2);
    return coarse;
}

}  // namespace

SweepFit fit_sweep(const Ramsey& model, const std::vector<SweepPoint>& points, const std::stop_token& stop) {
    constexpr double kMostTerms = 2e9;
    constexpr double kMostCells = 1e6;
    LinearFits fits(model, points);
    Axis omega;
    Axis rate;
    model.rate ? rate.cover(*model.rate, 16) : rate.pin(model.known_rate);
    const auto affordable = [&](double columns) {
        const double cells = columns * static_cast<double>(rate.size());
        return cells <= kMostCells && cells * fits.size() <= kMostTerms &&
               static_cast<double>(rate.size()) * fits.size() <= 3e7;
    };
    const double columns = std::max(64.0, 2 * model.omega.width() * fits.longest());
    if (!affordable(columns))
        refuse(
            Text::tr("the sweep spans too many fringes of the prior's range; check the time unit, or narrow "
                     "the prior"));
    omega.cover(model.omega, static_cast<std::size_t>(columns));

    const double power = (static_cast<double>(points.size()) - 3) / 2;
    SweepFit result{.engine = Engine::Grid};
    // A coarse cell may miss a sharp peak, so it is forgiven this share of the variance before it is dropped.
    double slack = 0.3;
    for (int level = 0; level < 40; ++level, slack /= 3) {
        std::vector<double> left(omega.size() * rate.size());
        fits.set_rates(rate.centres());
        for (std::size_t column = 0; column < omega.size() && !stop.stop_requested(); ++column) {
            fits.set_omega(omega.centres()[column]);
            for (std::size_t row = 0; row < rate.size(); ++row)
                left[row * omega.size() + column] = fits.fit(row).second;
        }
        if (stop.stop_requested()) return result;

        const double least = std::ranges::min(left);
        const auto relative = [&](double unexplained) {
            return std::pow(std::max(unexplained / least, 1.0), -power);
        };
        result.density = {omega.centres(), rate.centres(), left, {omega.spacing(), rate.spacing()}};
        std::vector<double>& mass = result.density.mass;
        for (std::size_t cell = 0; cell < mass.size(); ++cell) {
            mass[cell] = relative(left[cell]) * omega.prior_density(cell % omega.size()) *
                         rate.prior_density(cell / omega.size());
        }
        const double total = std::accumulate(mass.begin(), mass.end(), 0.0);
        std::vector<double> column_mass(omega.size()), column_bound(omega.size()), row_mass(rate.size()),
            row_bound(rate.size());
        for (std::size_t cell = 0; cell < mass.size(); ++cell) {
            mass[cell] /= total;
            const double mass_bound = relative(left[cell] - slack) + mass[cell];
            column_mass[cell % omega.size()] += mass[cell];
            column_bound[cell % omega.size()] += mass_bound;
            row_mass[cell / omega.size()] += mass[cell];
            row_bound[cell / omega.size()] += mass_bound;
        }
        const bool finer_omega = refine(omega, column_mass, column_bound);
        const bool finer_rate = refine(rate, row_mass, row_bound);
        if (!finer_omega && !finer_rate) break;
        if (!affordable(static_cast<double>(omega.size())))
            refuse(
                Text::tr("the sweep spans too many fringes of the prior's range; check the time unit, or "
                         "narrow the prior"));
    }
    result.cloud = cloud_of(result.density);
    result.moments = moments_of(model, result.cloud.columns, result.cloud.weight);
    result.modes = find_modes(model, result.cloud, result.density.cell);
    return result;
}

Fringe best_fringe(const Ramsey& model, const Parameters& point, const std::vector<SweepPoint>& points) {
    LinearFits fits(model, points);
    fits.set_rates({model.rate ? point[kRate] : model.known_rate});
    fits.set_omega(point[kOmega]);
    return fits.fit(0).first;
}

}  // namespace larmor
