#pragma once

#include <QDialog>

#include "common/document.h"
#include "common/job.h"

namespace larmor::ui {

/// One group of environments, in the gallery and in the switcher.
struct Shelf {
    QString title;
    std::vector<Settings> environments;
};

/// Every environment as a card with its plain name and a thumbnail of its signal. A click opens it.
class EnvironmentGallery : public QDialog {
    Q_OBJECT

public:
    EnvironmentGallery(Document& document, QWidget* parent);

    /// Laboratory, paper, benchmarks and the user's own, without the empty ones.
    static std::vector<Shelf> shelves(const Document& document);

private:
    QWidget* make_card(const Settings& settings);

    Document& document_;
    Job job_;
};

}  // namespace larmor::ui
