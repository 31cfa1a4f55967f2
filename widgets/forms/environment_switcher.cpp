#include "forms/environment_switcher.h"

#include <QStandardItemModel>

#include "common/controls.h"
#include "evaluation/wording.h"
#include "forms/environment_gallery.h"
#include "support/text.h"

namespace larmor::ui {

EnvironmentSwitcher::EnvironmentSwitcher(Document& document)
    : document_(document), box_(choice_box({}, "environments")) {
    box_->setMinimumContentsLength(16);
    box_->setAccessibleName(tr("Sensor"));
    box_->setToolTip(tr("The sensor and the budget that all pages work on"));
    QPushButton* gallery = button(tr("Gallery…"), tr("Choose a sensor by its picture"), "gallery");
    setLayout(row_of({hint(tr("Sensor")), box_, gallery}));
    layout()->setContentsMargins(0, 0, 0, 0);

    connect(box_, &QComboBox::activated, this, [this](int row) {
        if (listed_.contains(row)) document_.switch_environment(Settings(listed_.at(row)));
    });
    connect(gallery, &QPushButton::clicked, this, [this] {
        auto* dialog = new EnvironmentGallery(document_, window());
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->open();
    });
    connect(&document, &Document::settings_changed, this, &EnvironmentSwitcher::fill);
    fill();
}

void EnvironmentSwitcher::fill() {
    auto* model = qobject_cast<QStandardItemModel*>(box_->model());
    QFont bold = font();
    bold.setBold(true);
    listed_.clear();
    box_->clear();
    for (const Shelf& shelf : EnvironmentGallery::shelves(document_)) {
        auto* title = new QStandardItem(shelf.title);
        title->setFlags(Qt::NoItemFlags);
        title->setFont(bold);
        model->appendRow(title);
        for (const Settings& settings : shelf.environments) {
            auto* item = new QStandardItem(qs(excerpt(settings.at("name"))));
            if (settings.contains("description"))
                item->setToolTip(
                    "<p>" + qs(translated_description(settings.at("description"))).toHtmlEscaped() + "</p>");
            model->appendRow(item);
            listed_[item->row()] = settings;
            if (settings == document_.environment().settings) box_->setCurrentIndex(item->row());
        }
    }
}

}  // namespace larmor::ui
