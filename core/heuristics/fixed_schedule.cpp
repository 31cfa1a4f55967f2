#include "heuristics/fixed_schedule.h"

#include "environment/family.h"
#include "heuristics/conventional.h"
#include "heuristics/planning.h"
#include "model/formula/parser.h"
#include "support/text.h"

namespace larmor {
namespace {

enum ShapeEntry : std::size_t { FirstTop, LastTop, RisingShare, Curvature, DepthOdds, FurtherControls };

}  // namespace

HeuristicPtr fixed_schedule(const ScheduleShape& shape) {
    return from_rule([shape](const Episode& episode, Random&) {
        const Model& model = episode.model();
        const Budget& budget = episode.environment().budget;
        const double index = episode.experiments();
        const double used =
            budget.time_limited() ? episode.elapsed() / budget.time : index / budget.experiments;
        const double risen =
            std::pow(std::min(1.0, used / std::exp(shape[RisingShare])), std::exp(shape[Curvature]));
        const double* further = shape.data() + FurtherControls;
        Design design{};
        for (std::size_t i = 0; i < model.controls.size(); ++i) {
            const Prior& range = model.controls[i].range;
            const double scatter = even_sequence(episode.record().size(), i, 1 - even_sequence(0, i, 0));
            const auto below = [&](double top, double depth_odds) {
                return top * (1 - scatter / (1 + std::exp(-depth_odds)));
            };
            if (model.controls[i].periodic) {
                design[i] = range.width() * (model.oscillation ? std::fmod(index, 2.0) / 4 : scatter);
            } else if (i == model.main_control()) {
                const double top = std::exp(std::lerp(shape[FirstTop], shape[LastTop], risen));
                const Prior within = episode.environment().family->planning.schedule_range(model);
                design[i] = within.min + below(std::min(top, within.width()), shape[DepthOdds]);
            } else {
                design[i] = range.min + below(std::min(std::exp(further[0]), range.width()), further[1]);
                further += 2;
            }
        }
        return design;
    });
}

ScheduleShape usual_schedule(const Environment& environment) {
    constexpr double kWholeRange = 2.5;  // the log odds of a scatter that covers nearly all of it
    const Model& model = *environment.model;
    const double widest = environment.family->planning.useful_reach(model);
    const double first = model.oscillation ? 4 / frequency_range(model) : widest;
    const double last = std::min(widest, 4 * first);
    ScheduleShape start{std::log(std::min(first, last)), std::log(last), -0.5, 0,
                        model.oscillation ? 0.5 : kWholeRange};
    for (std::size_t i = 0; i < model.controls.size(); ++i) {
        if (i != model.main_control() && !model.controls[i].periodic)
            start.insert(start.end(), {std::log(model.controls[i].range.width()), kWholeRange});
    }
    return start;
}

std::string schedule_settings(const ScheduleShape& shape) {
    std::vector<std::string> parts;
    for (const double number : shape) parts.push_back(rounded(number, 6));
    return joined(parts, ",");
}

ScheduleShape parse_schedule(std::string_view settings, const Environment& environment) {
    constexpr double kLargestLogarithm = 200;
    ScheduleShape shape;
    for (const std::string& part : split_list(settings))
        shape.push_back(parse_number(part).value_or(std::nan("")));
    const ScheduleShape usual = usual_schedule(environment);
    if (shape.size() != usual.size() ||
        !std::ranges::all_of(shape, [](double number) { return std::abs(number) <= kLargestLogarithm; }))
        refuse(Text::tr("a fixed schedule of this environment has %1 numbers, as in fixed:%2"), usual.size(),
               schedule_settings(usual));
    return shape;
}

}  // namespace larmor
