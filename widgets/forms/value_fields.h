#pragma once

#include <QLineEdit>

#include "environment/environment.h"

namespace larmor::ui {

/// A line for each parameter, or for each control, of an environment. An empty one leaves the value open.
class ValueFields : public QWidget {
    Q_OBJECT

public:
    enum class Kind { Truth, Design };

    /// The environment must outlive it.
    ValueFields(Kind kind, const Environment& environment);

    /// Call it when the environment has changed. Lines whose names stay keep their text.
    void follow_environment();
    /// A bare number is in the unit that the window shows. Throws InputError.
    [[nodiscard]] std::vector<std::optional<double>> typed() const;
    /// Both empty the lines if there are no values.
    void show_values(std::span<const double> values);
    void show_placeholders(std::span<const double> values);
    /// As placeholders. The controls that its protocol lacks are switched off.
    void propose(const Design& design);
    [[nodiscard]] QLineEdit* line(std::size_t index) const { return lines_.at(index); }

Q_SIGNALS:
    void changed();
    void committed();
    void entered();

private:
    [[nodiscard]] const std::vector<Variable>& variables() const;

    Kind kind_;
    const Environment& environment_;
    QStringList labels_;
    QWidget* body_ = nullptr;
    std::vector<QLineEdit*> lines_;
};

}  // namespace larmor::ui
