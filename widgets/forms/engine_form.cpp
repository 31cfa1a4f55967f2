#include "forms/engine_form.h"

#include "common/controls.h"
#include "support/input_limits.h"

namespace larmor::ui {

EngineForm::EngineForm(QFormLayout* form)
    : QObject(form),
      engine_(choice_box({{tr("Exact grid"), "grid"},
                          {tr("Particles"), "modes"},
                          {tr("Particles, as in the paper"), "paper"},
                          {tr("Particles, Metropolis"), "metropolis"}},
                         "engine")),
      particles_(whole_box(0, limits::kParticles, 0, "particles", tr("default"))),
      seed_(whole_box(0, std::numeric_limits<int>::max(), 1, "seed")) {
    add_row(form, tr("Posterior"), engine_,
            tr("The grid is exact and quicker. Particles are the paper's method, and are always used if the "
               "frequency drifts."));
    add_row(form, tr("Particles"), particles_,
            tr("How many particles; by default the environment's number."));
    add_row(form, tr("Seed"), seed_, tr("The same seed gives the same random numbers."));
    particles_->setSingleStep(1000);
    particles_->setEnabled(false);
    connect(engine_, &QComboBox::currentIndexChanged, this, [this](int index) {
        particles_->setEnabled(index > 0);
        Q_EMIT changed();
    });
    for (const QSpinBox* box : {particles_, seed_})
        connect(box, &QSpinBox::valueChanged, this, &EngineForm::changed);
}

PosteriorOptions EngineForm::options() const {
    if (engine_->currentData() == "grid") return {};
    return {Engine::Particles, particles_->value(), static_cast<Kernel>(engine_->currentIndex() - 1)};
}

void EngineForm::show_options(const PosteriorOptions& options, std::uint64_t seed) {
    const QSignalBlocker quiet(this);
    const bool particles = options.engine == Engine::Particles || options.kernel != Kernel::Modes;
    engine_->setCurrentIndex(particles ? 1 + static_cast<int>(options.kernel) : 0);
    particles_->setValue(options.particles);
    seed_->setValue(static_cast<int>(std::min<std::uint64_t>(seed, std::numeric_limits<int>::max())));
}

}  // namespace larmor::ui
