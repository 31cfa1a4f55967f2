#pragma once

#include <QComboBox>
#include <QFormLayout>
#include <QSpinBox>

#include "inference/posterior.h"

namespace larmor::ui {

/// The rows that choose the posterior's engine and the seed, added to a page's form.
class EngineForm : public QObject {
    Q_OBJECT

public:
    explicit EngineForm(QFormLayout* form);

    [[nodiscard]] PosteriorOptions options() const;
    [[nodiscard]] std::uint64_t seed() const { return static_cast<std::uint64_t>(seed_->value()); }
    void show_options(const PosteriorOptions& options, std::uint64_t seed);

Q_SIGNALS:
    void changed();

private:
    QComboBox* engine_;
    QSpinBox* particles_;
    QSpinBox* seed_;
};

}  // namespace larmor::ui
