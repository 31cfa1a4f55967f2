#include "heuristics/design_mutation.h"

#include <cmath>

#include "heuristics/proposer.h"

namespace larmor {
namespace {

/// Draws by decades and steps reach down to this share of a control's range.
constexpr double kFinestDraw = 1e-4;
constexpr double kFinestAngle = 1e-2;

double random_value(const Variable& control, Random& random) {
    const Prior& range = control.range;
    const std::uint64_t kind = random() % 8;
    if (kind == 0 && !control.periodic) return random() % 2 == 0 ? range.min : range.max;
    const double share = random.uniform();
    return range.min +
           range.width() * (kind < 4 && spans_decades(control) ? std::pow(kFinestDraw, share) : share);
}

}  // namespace

Design random_design(const Model& model, std::size_t protocol, Random& random) {
    Design design{.protocol = protocol};
    for (const std::size_t i : model.protocols[protocol].controls)
        design[i] = random_value(model.controls[i], random);
    return model.fit(design);
}

Design mutated(const Model& model, Design design, Random& random) {
    const std::vector<std::size_t>& used = model.protocols[design.protocol].controls;
    for (bool more = !used.empty(); more; more = random() % 3 == 0) {
        const std::size_t i = used[random() % used.size()];
        const Variable& control = model.controls[i];
        const std::uint64_t kind = random() % 6;
        if (kind == 0) {
            design[i] = random_value(control, random);
            continue;
        }
        const bool relative = kind < 4 && spans_decades(control) && design[i] > control.range.min;
        const double size =
            relative ? (design[i] - control.range.min) * std::pow(kFinestAngle, random.uniform())
                     : control.range.width() / 2 *
                           std::pow(control.periodic ? kFinestAngle : 10 * kFinestDraw, random.uniform());
        design[i] += (random() % 2 == 0 ? 1 : -1) * std::max(size, control.step);
    }
    return model.fit(design);
}

}  // namespace larmor
