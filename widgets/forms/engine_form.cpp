#include "forms/engine_form.h"

#include "common/controls.h"
#include "support/input_limits.h"

namespace larmor::ui {

EngineForm::EngineForm(QFormLayout* form, QFormLayout* front)
    : QObject(form),
      choices_{{tr("Exact grid"), "grid"},
               {tr("Particles"), "modes"},
               {tr("Particles, as in the paper"), "paper"},
               {tr("Particles, Metropolis"), "metropolis"}},
      engine_(choice_box(choices_, "engine")),
      particles_(whole_box(0, limits::kParticles, 0, "particles", tr("default"))),
      seed_(whole_box(0, std::numeric_limits<int>::max(), 1, "seed")) {
    add_row(front != nullptr ? front : form, tr("Posterior"), engine_,
            tr("The grid is exact and quicker. Particles are the paper's method, and are always used for "
               "formulas and for a frequency that drifts."));
    add_row(form, tr("Particles"), particles_,
            tr("How many particles; by default the environment's number."));
    add_row(form, tr("Seed"), seed_, tr("The same seed gives the same random numbers."));
    particles_->setSingleStep(1000);
    particles_->setEnabled(false);
    connect(engine_, &QComboBox::currentIndexChanged, this, [this] {
        particles_->setEnabled(engine_->currentData() != "grid");
        Q_EMIT changed();
    });
    for (const QSpinBox* box : {particles_, seed_})
        connect(box, &QSpinBox::valueChanged, this, &EngineForm::changed);
}

void EngineForm::follow(const Document& document) {
    const auto offer = [this, &document] { offer_for(document.environment()); };
    connect(&document, &Document::settings_changed, this, offer);
    offer();
}

void EngineForm::offer_for(const Environment& environment) {
    const QSignalBlocker quiet(this);
    const PosteriorOptions before = options();
    engine_->clear();
    std::vector<PosteriorOptions> offered;
    for (const auto& [text, id] : choices_) {
        try {
            const PosteriorOptions meant = resolve_posterior(
                environment, id == "grid" ? PosteriorOptions{.engine = Engine::Grid}
                                          : PosteriorOptions{Engine::Particles, 0, kernel_of(id)});
            if (std::ranges::count(offered, meant) == 0) engine_->addItem(text, id);
            offered.push_back(meant);
        } catch (const InputError&) {
            continue;  // it cannot treat this model
        }
    }
    show_options(before, seed());
}

Kernel EngineForm::kernel_of(const QString& id) {
    return static_cast<Kernel>(std::ranges::find(kernel_names(), id.toStdString()) - kernel_names().begin());
}

PosteriorOptions EngineForm::options() const {
    if (engine_->currentData() == "grid") return {};
    // Without a grid on offer the engine stays automatic, so that a sensor that has one gets it later.
    return {engine_->findData("grid") < 0 ? Engine::Automatic : Engine::Particles, particles_->value(),
            kernel_of(engine_->currentData().toString())};
}

void EngineForm::show_options(const PosteriorOptions& options, std::uint64_t seed) {
    const QSignalBlocker quiet(this);
    const bool particles = options.engine == Engine::Particles || options.kernel != Kernel::Modes;
    const QString kernel = qs(kernel_names()[static_cast<std::size_t>(options.kernel)]);
    engine_->setCurrentIndex(particles ? std::max(0, engine_->findData(kernel)) : 0);
    particles_->setValue(options.particles);
    seed_->setValue(static_cast<int>(std::min<std::uint64_t>(seed, std::numeric_limits<int>::max())));
}

}  // namespace larmor::ui
