#include "plots/signal_plots.h"

#include "common/controls.h"
#include "environment/family.h"
#include "environment/vocabulary.h"
#include "judging/estimate_text.h"
#include "plots/episode_plots.h"
#include "support/text.h"

namespace larmor::ui {

std::vector<SignalView> SignalView::all(const Environment& environment) {
    const Model& model = *environment.model;
    std::vector<SignalView> views;
    for (std::size_t protocol = 0; protocol < model.protocols.size(); ++protocol) {
        std::vector<std::size_t> controls = model.protocols[protocol].controls;
        if (controls.empty()) controls = {model.main_control()};
        std::stable_partition(controls.begin(), controls.end(),
                              [&](std::size_t i) { return i == model.main_control(); });
        for (const std::size_t x : controls) views.push_back({environment, protocol, x, {}});
        for (std::size_t second = 1; second < controls.size(); ++second) {
            for (std::size_t first = 0; first < second; ++first)
                views.push_back({environment, protocol, controls[first], controls[second]});
        }
    }
    return views;
}

SignalView SignalView::find(const Environment& environment, const QString& id) {
    const std::vector<SignalView> views = all(environment);
    const auto found = std::ranges::find(views, id, &SignalView::id);
    return found != views.end() ? *found : views.front();
}

QString SignalView::id() const {
    const Model& model = *environment_.model;
    return qs((model.protocols.size() > 1 ? model.protocols[protocol_].name + ":" : "") +
              model.controls[x_].name + (y_ ? "," + model.controls[*y_].name : ""));
}

QString SignalView::title() const {
    const Model& model = *environment_.model;
    const auto name = [this](std::size_t control) {
        return qs(environment_.family->vocabulary.control_title(environment_, control));
    };
    const QString x = name(x_);
    return qs(model.protocols.size() > 1 ? model.protocols[protocol_].name + ": " : "") +
           (y_ ? tr("Map over %1 and %2").arg(x, name(*y_)) : tr("Signal over %1").arg(x));
}

void SignalView::compute() {
    preview_ = preview(environment_, x_, protocol_);
    if (y_) map_ = signal_map(environment_, x_, *y_, protocol_);
}

QString SignalView::point_text(const Parameters& point) const {
    const Model& model = *environment_.model;
    const View named = main_view(model);
    std::vector<std::string> values;
    for (const auto& i : {std::optional(named.x), named.y}) {
        if (i)
            values.push_back(parameter_symbol(environment_, *i) + " = " +
                             with_unit(point[*i], model.parameters[*i].unit));
    }
    return qs(joined(values, ", "));
}

QString SignalView::rest_text(const Design& rest) const {
    const Model& model = *environment_.model;
    std::vector<std::string> values;
    for (const std::size_t i : model.protocols[protocol_].controls) {
        if (i != x_ && i != y_ && !model.controls[i].periodic)
            values.push_back(model.controls[i].name + " = " + with_unit(rest[i], model.controls[i].unit));
    }
    return values.empty() ? QString() : qs(" (" + joined(values, ", ") + ")");
}

void SignalView::draw_map(Plot& plot, std::size_t y) const {
    const EpisodePlots labels(environment_);
    const std::vector<Variable>& controls = environment_.model->controls;
    const Series edges =
        in_units({map_.x_edges, map_.y_edges}, controls[x_].unit.scale, controls[y].unit.scale);
    plot.set_title(tr("The signal at %1").arg(point_text(map_.point)) + rest_text(map_.rest));
    plot.begin({labels.control_label(x_), labels.control_label(y)});
    plot.add_heat_map({labels.count_label(protocol_), edges.x, edges.y, map_.values});
    plot.end();
}

void SignalView::draw_signal(Plot& plot) const {
    if (y_) return draw_map(plot, *y_);
    const EpisodePlots labels(environment_);
    plot.set_title(tr("The signal at a few possible values") + rest_text(preview_.rest));
    plot.begin({labels.control_label(x_), labels.count_label(protocol_)});
    std::size_t drawn = 0;
    for (const auto& [point, signal] : preview_.curves) {
        // Hues are the heuristics'.
        const QColor colour = drawn % 2 == 0 ? QColor(kNeutralColour) : QColor();
        const std::array shapes{Stroke::Line, Stroke::Thin, Stroke::Dashed, Stroke::Dotted};
        plot.add({point_text(point), colour, shapes.at(drawn++ % shapes.size())},
                 in_units(signal, environment_.model->controls[x_].unit.scale));
    }
    plot.end();
}

void SignalView::draw_prior(Plot& plot) const {
    const std::size_t wanted = environment_.model->wanted.front();
    const double scale = environment_.model->parameters[wanted].unit.scale;
    plot.begin({EpisodePlots(environment_).parameter_label(wanted), tr("Probability density")});
    plot.add({tr("prior"), kNeutralColour, Stroke::Filled, false},
             in_units(preview_.prior, scale, 1 / scale));
    plot.end();
}

}  // namespace larmor::ui
