#pragma once

#include <QCoreApplication>

#include "evaluation/preview.h"
#include "plots/plot.h"

namespace larmor::ui {

/// A first look at one protocol of an environment: its signal over one control, or a map over two.
class SignalView {
    Q_DECLARE_TR_FUNCTIONS(SignalView)

public:
    /// The one with this id, or else the first.
    static SignalView find(const Environment& environment, const QString& id);
    static std::vector<SignalView> all(const Environment& environment);

    [[nodiscard]] QString id() const;
    [[nodiscard]] QString title() const;
    /// Takes some milliseconds, so call it on a worker's thread before drawing.
    void compute();
    void draw_signal(Plot& plot) const;
    void draw_prior(Plot& plot) const;
    [[nodiscard]] const Environment& environment() const { return environment_; }

private:
    SignalView(Environment environment, std::size_t protocol, std::size_t x, std::optional<std::size_t> y)
        : environment_(std::move(environment)), protocol_(protocol), x_(x), y_(y) {}

    [[nodiscard]] QString rest_text(const Design& rest) const;
    [[nodiscard]] QString point_text(const Parameters& point) const;
    void draw_map(Plot& plot, std::size_t y) const;

    Environment environment_;
    std::size_t protocol_;
    std::size_t x_;
    std::optional<std::size_t> y_;
    Preview preview_;
    SignalMap map_;
};

}  // namespace larmor::ui
