#pragma once

#include <QComboBox>
#include <QFormLayout>
#include <QSpinBox>

#include "common/document.h"

namespace larmor::ui {

/// The rows that choose the posterior's engine and the seed, added to a page's form.
class EngineForm : public QObject {
    Q_OBJECT

public:
    /// The choice of the engine goes into `front` instead, if there is one.
    explicit EngineForm(QFormLayout* form, QFormLayout* front = nullptr);

    /// From now on it offers only the engines that can treat the document's environment.
    void follow(const Document& document);
    [[nodiscard]] PosteriorOptions options() const;
    [[nodiscard]] std::uint64_t seed() const { return static_cast<std::uint64_t>(seed_->value()); }
    void show_options(const PosteriorOptions& options, std::uint64_t seed);

Q_SIGNALS:
    void changed();

private:
    void offer_for(const Environment& environment);
    [[nodiscard]] static Kernel kernel_of(const QString& id);

    QList<std::pair<QString, QString>> choices_;
    QComboBox* engine_;
    QSpinBox* particles_;
    QSpinBox* seed_;
};

}  // namespace larmor::ui
