#include "files/ramsey/ramsey_json.h"

#include "environment/ramsey/ramsey_settings.h"
#include "support/text.h"

namespace larmor {
namespace {

class RamseyJson final : public ExperimentJson {
public:
    [[nodiscard]] Json design(const Environment& environment, const Design& design) const override {
        return ramsey_of(environment).phase_control ? recorded_design(environment, design)
                                                    : Json{{"time", design[kTime]}};
    }
    [[nodiscard]] Json recorded_design(const Environment& /*environment*/,
                                       const Design& design) const override {
        return {{"time", design[kTime]}, {"phase", design[kPhase]}};
    }
    [[nodiscard]] Experiment read(const Field& field, const Environment& environment) const override {
        constexpr std::int64_t kMostCounts = limits::kShots * 10'000;
        Experiment experiment{{field["time"].number(0, limits::kMagnitude)},
                              {field["shots"].whole(1, limits::kShots),
                               static_cast<double>(field["ones"].whole(0, kMostCounts))}};
        const bool steered = ramsey_of(environment).phase_control;
        if (steered || field.has("phase")) experiment.design[kPhase] = field["phase"].number();
        if (!steered && experiment.design[kPhase] != 0)
            field["phase"].fail(Text::tr("the environment has no phase control"));
        return experiment;
    }
    [[nodiscard]] Json units() const override {
        return {{"time", "s"}, {"omega", "rad/s"}, {"rate", "1/s"}, {"risk", "1/s^2"}};
    }
};

}  // namespace

const ExperimentJson& ramsey_json() {
    static const RamseyJson json;
    return json;
}

}  // namespace larmor
