#include "heuristics/paper_policy.h"

#include "heuristics/lookahead.h"
#include "support/text.h"

namespace larmor {
namespace {

/// The paper's 30, or as many as the input layer holds.
std::size_t remembered_designs(const Model& model) {
    constexpr std::size_t kPapers = 30;
    constexpr std::size_t kMostInputs = 120;
    return std::min(kPapers, kMostInputs / model.controls.size());
}

class FormulaPaperForm final : public PolicyForm {
public:
    [[nodiscard]] FormTraits traits(const Environment& environment) const override {
        return {.noise_follows_state = true,
                .teacher = {"lookahead", lookahead(environment)},
                .first_log_std = 0,
                .reward_unit = environment.risk_scale};
    }

    [[nodiscard]] std::vector<std::string> features(const Environment& environment) const override {
        const Model& model = *environment.model;
        std::vector<std::string> names;
        for (std::size_t j = 0; j < model.parameters.size(); ++j) {
            names.push_back(filled("2 (mean[%1] - min) / width - 1", j));
            for (std::size_t k = 0; k <= j; ++k)
                names.push_back(filled("12 covariance[%1][%2] / widths", j, k));
        }
        for (std::size_t age = 1; age <= remembered_designs(model); ++age) {
            for (std::size_t i = 0; i < model.controls.size(); ++i)
                names.push_back(filled("(control[%1][-%2] - min) / width", i, age));
        }
        names.emplace_back("share of the budget spent");
        return names;
    }

    [[nodiscard]] std::size_t actions(const Environment& environment) const override {
        return environment.model->controls.size();
    }

    [[nodiscard]] Features observe(const Episode& episode) const override {
        const Model& model = episode.model();
        const Moments& moments = episode.moments();
        const Record& record = episode.record();
        Features features{};
        float* next = features.data();
        const auto add = [&](double value) { *next++ = static_cast<float>(value); };
        for (std::size_t j = 0; j < model.parameters.size(); ++j) {
            const Prior& range = model.parameters[j].range;
            add(2 * share_of(moments.mean[j], range) - 1);
            for (std::size_t k = 0; k <= j; ++k)
                add(12 * moments.covariance(j, k) / (range.width() * model.parameters[k].range.width()));
        }
        for (std::size_t age = 1; age <= remembered_designs(model); ++age) {
            for (std::size_t i = 0; i < model.controls.size(); ++i)
                add(age <= record.size()
                        ? share_of(record[record.size() - age].design[i], model.controls[i].range)
                        : 0);
        }
        add(episode.progress());
        return features;
    }

    [[nodiscard]] Design design(const Policy& /*policy*/, const Actor::Action& action, const Episode& episode,
                                Random& /*random*/) const override {
        Design design{};
        for (std::size_t i = 0; i < episode.model().controls.size(); ++i)
            design[i] = paper_control<double>(action[i], episode.model().controls[i]);
        return design;
    }

    [[nodiscard]] Actor::Action action_for(const Design& design, const Episode& episode) const override {
        Actor::Action action{};
        for (std::size_t i = 0; i < episode.model().controls.size(); ++i)
            action[i] = static_cast<float>((share_of(design[i], episode.model().controls[i].range) - 0.5) /
                                           kPaperActionShare);
        return action;
    }

private:
    static double share_of(double value, const Prior& range) { return (value - range.min) / range.width(); }
};

}  // namespace

const PolicyForm& formula_paper_form() {
    static const FormulaPaperForm form;
    return form;
}

}  // namespace larmor
