#include "forms/view_form.h"

#include "common/controls.h"
#include "judging/estimate_text.h"
#include "plots/episode_plots.h"

namespace larmor::ui {

ViewForm::ViewForm()
    : arrangement_(choice_box({}, "arrangement")),
      x_(choice_box({}, "view-x")),
      y_(choice_box({}, "view-y")) {
    arrangement_->setAccessibleName(tr("How the posteriors are arranged"));
    x_->setAccessibleName(tr("The parameter along the horizontal axis"));
    y_->setAccessibleName(tr("A second parameter, along the vertical axis"));
    setLayout(row_of({arrangement_, x_, y_}));
    layout()->setContentsMargins(0, 0, 0, 0);
    for (QComboBox* box : {arrangement_, x_, y_}) {
        box->setToolTip(box->accessibleName());
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        connect(box, &QComboBox::activated, this, [this] {
            show_what_applies();
            Q_EMIT changed();
        });
    }
}

void ViewForm::offer(const Environment& environment) {
    const Model& model = *environment.model;
    const std::size_t count = model.parameters.size();
    if (corner_ != corner_views(model) || main_ != main_view(model)) {
        corner_ = corner_views(model);
        main_ = main_view(model);
        for (QComboBox* box : {arrangement_, x_, y_}) box->clear();
        arrangement_->addItem(tr("Side by side"), "side-by-side");
        arrangement_->addItem(tr("Overlaid"), "overlaid");
        if (count > 1) arrangement_->addItem(tr("Corner plot"), "corner");
        y_->addItem(tr("alone"));
        for (std::size_t i = 0; i < count; ++i) {
            x_->addItem({});
            y_->addItem({});
        }
        arrangement_->setCurrentIndex(count > 2 ? Corner : SideBySide);
        x_->setCurrentIndex(static_cast<int>(main_.x));
        y_->setCurrentIndex(main_.y ? static_cast<int>(*main_.y) + 1 : 0);
    }
    for (std::size_t i = 0; i < count; ++i) {
        const QString symbol = qs(parameter_symbol(environment, i));
        x_->setItemText(static_cast<int>(i), symbol);
        y_->setItemText(static_cast<int>(i) + 1, tr("with %1").arg(symbol));
    }
    show_what_applies();
}

void ViewForm::show_what_applies() {
    if (y_->currentIndex() == x_->currentIndex() + 1) y_->setCurrentIndex(0);
    for (QComboBox* box : {x_, y_}) box->setVisible(x_->count() > 1 && arrangement() != Corner);
}

std::vector<View> ViewForm::views() const {
    if (arrangement() == Corner) return corner_;
    View view{.x = static_cast<std::size_t>(x_->currentIndex())};
    if (y_->currentIndex() > 0) view.y = static_cast<std::size_t>(y_->currentIndex() - 1);
    return {view};
}

}  // namespace larmor::ui
