#include "forms/environment_gallery.h"

#include <QDialogButtonBox>
#include <QPainter>
#include <QRegularExpression>
#include <QScrollArea>
#include <QScrollBar>

#include "common/controls.h"
#include "evaluation/preview.h"
#include "evaluation/wording.h"
#include "files/environment_file.h"
#include "support/text.h"

namespace larmor::ui {
namespace {

constexpr int kCardsInRow = 4;
constexpr QSize kThumbnail(200, 48);

/// The description, or its first clause if it is long.
QString plain_name(const QString& description) {
    constexpr int kLongest = 56;
    static const QRegularExpression clause_end("[,:;.] |，|：");
    return description.size() <= kLongest ? description : description.section(clause_end, 0, 0);
}

QImage thumbnail(const Series& signal, const QColor& colour, double pixel_ratio) {
    QImage image(kThumbnail * pixel_ratio, QImage::Format_ARGB32_Premultiplied);
    image.setDevicePixelRatio(pixel_ratio);
    image.fill(Qt::transparent);
    if (signal.x.empty()) return image;
    const auto [left, right] = std::ranges::minmax(signal.x);
    const auto [bottom, top] = std::ranges::minmax(signal.y);
    const auto share = [](double value, double low, double high) {
        return high > low ? (value - low) / (high - low) : 0.5;
    };
    const QRectF frame = QRectF({}, kThumbnail).adjusted(1, 2, -1, -2);
    QPolygonF line;
    for (std::size_t i = 0; i < signal.x.size(); ++i) {
        line << QPointF(frame.left() + frame.width() * share(signal.x[i], left, right),
                        frame.bottom() - frame.height() * share(signal.y[i], bottom, top));
    }
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colour, 1.2));
    painter.drawPolyline(line);
    painter.end();
    return image;
}

}  // namespace

std::vector<Shelf> EnvironmentGallery::shelves(const Document& document) {
    static const std::vector<Environment> builtin = [] {
        std::vector<Environment> all;
        for (const std::string& name : builtin_environment_names()) all.push_back(load_environment(name));
        return all;
    }();
    std::vector<Shelf> result{{tr("Laboratory"), {}},
                              {tr("Paper"), {}},
                              {tr("Benchmarks"), {}},
                              {tr("Mine"), document.workspace().environments}};
    for (const Environment& environment : builtin)
        result[static_cast<std::size_t>(builtin_group(environment))].environments.push_back(
            environment.settings);
    std::erase_if(result, [](const Shelf& shelf) { return shelf.environments.empty(); });
    return result;
}

EnvironmentGallery::EnvironmentGallery(Document& document, QWidget* parent)
    : QDialog(parent), document_(document) {
    setWindowTitle(tr("Choose a sensor"));
    auto* cards = new QWidget;
    auto* grid = new QGridLayout(cards);
    grid->setContentsMargins(0, 0, 6, 0);
    int row = 0;
    for (const Shelf& shelf : shelves(document)) {
        grid->addWidget(heading(shelf.title), row++, 0, 1, kCardsInRow);
        int count = 0;
        for (const Settings& settings : shelf.environments) {
            grid->addWidget(make_card(settings), row + count / kCardsInRow, count % kCardsInRow);
            ++count;
        }
        row = grid->rowCount();
    }
    grid->setRowStretch(row, 1);
    auto* scroll = new QScrollArea;
    scroll->setWidget(cards);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setMinimumWidth(grid->minimumSize().width() + scroll->verticalScrollBar()->sizeHint().width());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(scroll);
    QHBoxLayout* foot =
        row_of({hint(tr("Change any of them on the Sensor page to make it your own.")), buttons});
    foot->setStretch(0, 1);
    layout->addLayout(foot);
    resize(0, 640);
}

QWidget* EnvironmentGallery::make_card(const Settings& settings) {
    const QString name = qs(excerpt(settings.at("name")));
    const QString description =
        settings.contains("description") ? qs(translated_description(settings.at("description"))) : QString();
    const bool own = std::ranges::count(document_.workspace().environments, settings) > 0;
    const QString title = own || description.isEmpty() ? name : plain_name(description);
    QPushButton* card =
        button({}, "<p>" + (description.isEmpty() ? name : description).toHtmlEscaped() + "</p>", "");
    card->setObjectName("card-" + name);
    card->setAccessibleName(title);
    card->setAccessibleDescription(description);
    card->setProperty("role", "card");
    card->setCheckable(true);
    card->setChecked(settings == document_.environment().settings);
    auto* picture = new QLabel;
    picture->setObjectName("thumbnail");
    picture->setFixedSize(kThumbnail);
    QLabel* caption = plain_label(title);
    caption->setAlignment(Qt::AlignTop);
    caption->setFixedHeight(2 * fontMetrics().lineSpacing() + 2);
    QLabel* small_print = hint(own ? qs(excerpt(description.toStdString())) : name);
    small_print->setWordWrap(false);
    auto* layout = new QVBoxLayout(card);
    layout->setSpacing(2);
    for (QLabel* label : {picture, caption, small_print}) {
        label->setFixedWidth(kThumbnail.width());
        layout->addWidget(label);
    }
    card->setFixedSize(layout->sizeHint());
    if (card->isChecked()) card->setFocus();
    connect(card, &QPushButton::clicked, this, [this, settings] {
        document_.switch_environment(settings);
        accept();
    });
    job_.enqueue([picture, settings, colour = palette().highlight().color(),
                  ratio = devicePixelRatioF()](const Job::Context& job) {
        if (job.stop.stop_requested()) return;
        const Preview signal = preview(make_environment(settings));
        if (signal.curves.empty()) return;
        job.post([picture, image = thumbnail(signal.curves.back().second, colour, ratio)] {
            picture->setPixmap(QPixmap::fromImage(image));
        });
    });
    return card;
}

}  // namespace larmor::ui
