#include "window/manual.h"

#include <QDesktopServices>
#include <QDir>
#include <QEvent>
#include <QGuiApplication>
#include <QListWidget>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

#include "common/controls.h"

namespace larmor::ui {
namespace {

constexpr int kManualImageWidth = 720;

class ManualBrowser final : public QTextBrowser {
public:
    void show_page(const QUrl& url) {
        setSource(url.adjusted(QUrl::RemoveFragment), QTextDocument::MarkdownResource);
        set_in_type();
        colour_links();
        verticalScrollBar()->setValue(0);
        if (url.hasFragment()) scroll_to_heading(url.fragment());
    }

    QVariant loadResource(int type, const QUrl& name) override {
        if (type != QTextDocument::ImageResource) return QTextBrowser::loadResource(type, name);
        QImage image(":" + source().resolved(name).path());
        if (image.width() <= kManualImageWidth) return image;
        image =
            image.scaledToWidth(qRound(kManualImageWidth * devicePixelRatioF()), Qt::SmoothTransformation);
        image.setDevicePixelRatio(devicePixelRatioF());
        return image;
    }

private:
    void changeEvent(QEvent* event) override {
        QTextBrowser::changeEvent(event);
        if (event->type() == QEvent::PaletteChange) colour_links();
    }

    /// Qt fixes their colour as it reads the Markdown.
    void colour_links() {
        std::vector<std::pair<int, int>> links;
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            for (const QTextLayout::FormatRange& range : block.textFormats()) {
                if (range.format.isAnchor()) links.emplace_back(block.position() + range.start, range.length);
            }
        }
        QTextCharFormat format;
        format.setForeground(QGuiApplication::palette().link());
        for (const auto& [start, length] : links) {
            QTextCursor link(document());
            link.setPosition(start);
            link.setPosition(start + length, QTextCursor::KeepAnchor);
            link.mergeCharFormat(format);
        }
    }

    /// Qt sets Markdown without room above headings or within tables.
    void set_in_type() {
        QTextCursor edit(document());
        edit.beginEditBlock();
        for (QTextBlock block = document()->begin().next(); block.isValid(); block = block.next()) {
            QTextBlockFormat format = block.blockFormat();
            if (format.headingLevel() == 0) continue;
            format.setTopMargin(fontMetrics().height());
            QTextCursor(block).setBlockFormat(format);
        }
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            auto* table = qobject_cast<QTextTable*>(frame);
            if (table == nullptr) continue;
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorderBrush(palette().mid());
            format.setCellPadding(4);
            table->setFormat(format);
        }
        edit.endEditBlock();
    }

    /// Qt gives Markdown's headings no anchors.
    void scroll_to_heading(const QString& anchor) {
        static const QRegularExpression punctuation(R"([^\w -])");
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            if (block.blockFormat().headingLevel() > 0 &&
                block.text().toLower().remove(punctuation).replace(' ', '-') == anchor)
                return verticalScrollBar()->setValue(verticalScrollBar()->value() +
                                                     cursorRect(QTextCursor(block)).top());
        }
    }
};

QStringList manual_pages() {
    QStringList pages{"/manual/README.md", "/manual/docs/tutorial.md", "/manual/docs/window.md"};
    for (const QString& name : QDir(":/manual/docs").entryList({"*.md"})) pages << "/manual/docs/" + name;
    pages.removeDuplicates();
    return pages;
}

QString manual_title(const QString& page) {
    QFile file(":" + page);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readLine()).remove('#').trimmed() : page;
}

}  // namespace

Manual::Manual(QWidget* parent) : QDialog(parent) {
    setWindowTitle(tr("Larmor's manual"));
    const QStringList pages = manual_pages();
    auto* contents = new QListWidget;
    contents->setObjectName("manual-contents");
    contents->setAccessibleName(tr("Contents"));
    contents->setSpacing(2);
    contents->setWordWrap(true);
    contents->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    contents->setFixedWidth(13 * fontMetrics().height());
    for (const QString& page : pages) contents->addItem(manual_title(page));
    auto* browser = new ManualBrowser;
    browser->setObjectName("manual-page");
    browser->setOpenLinks(false);
    browser->document()->setDocumentMargin(16);
    setLayout(row_of({contents, browser}));
    resize(1040, 680);

    connect(contents, &QListWidget::currentRowChanged, this,
            [=](int row) { browser->show_page(QUrl("qrc:" + pages.value(row))); });
    connect(browser, &QTextBrowser::anchorClicked, this, [=](const QUrl& link) {
        const QUrl url = browser->source().resolved(link);
        if (url.scheme().startsWith("http")) QDesktopServices::openUrl(url);
        if (!pages.contains(url.path())) return;
        contents->setCurrentRow(static_cast<int>(pages.indexOf(url.path())));
        browser->show_page(url);
    });
    contents->setCurrentRow(1);
}

}  // namespace larmor::ui
