#include "model/model.h"

#include <algorithm>

#include "support/input_limits.h"
#include "support/statistics.h"
#include "support/text.h"

namespace larmor {

double Model::contrast(double decay_rate, double time) const {
    const double decay = decay_rate * time;
    if (decay == 0) return 1;
    return std::exp(decay_exponent == 1 ? -decay : -std::pow(decay, decay_exponent));
}

double Model::signal(Parameters parameters, Design design) const {
    const double visible = contrast(parameters.rate, design.time);
    return visible == 0 ? 0 : visible * std::cos(parameters.omega * design.time + design.phase);
}

double Model::mean_count(Parameters parameters, Design design) const {
    return readout->response().at(signal(parameters, design));
}

double Model::sharpness(double visible_contrast) const {
    // The maximum over x of swing² sin²x / noise(offset + swing cos x), for binomial or Poisson noise.
    const Response response = readout->response();
    const double swing = std::abs(response.slope) * visible_contrast;
    const double high = response.offset + swing;
    const double low = std::max(0.0, response.offset - swing);
    if (!readout->binary()) return square(2 * swing / (std::sqrt(high) + std::sqrt(low)));
    return square(2 * swing / (std::sqrt(high * (1 - low)) + std::sqrt(low * std::max(0.0, 1 - high))));
}

Parameters Model::draw(Random& random) const {
    return {omega.draw(random), rate ? rate->draw(random) : known_rate};
}

void Model::check_design(Design design) {
    if (!(design.time >= 0 && design.time <= limits::kMagnitude)) {
        refuse(Text::tr("the time must lie between 0 and %1, but is %2"), limits::kMagnitude, design.time);
    }
    if (!(std::abs(design.phase) <= 1e6)) refuse(Text::tr("the phase %1 is out of range"), design.phase);
}

void Model::check(const Experiment& experiment) const {
    const auto [design, outcome] = experiment;
    check_design(design);
    if (outcome.shots < 1 || outcome.shots > limits::kShots) {
        refuse(Text::tr("shots must lie between 1 and %1, but is %2"), limits::kShots, outcome.shots);
    }
    if (outcome.ones < 0) refuse(Text::tr("ones must not be negative, but is %1"), outcome.ones);
    if (readout->binary() && outcome.ones > outcome.shots) {
        refuse(Text::tr("ones (%1) is above shots (%2)"), outcome.ones, outcome.shots);
    }
    if (design.time > 0) return;
    const double mean = mean_count({}, design);
    if (readout->noise(mean) <= 0 &&
        static_cast<double>(outcome.ones) != mean * static_cast<double>(outcome.shots)) {
        refuse(
            Text::tr("this outcome is impossible at time 0; if the readout makes errors, set them in the "
                     "environment"));
    }
}

}  // namespace larmor
