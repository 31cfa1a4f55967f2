#include "forms/formula_edit.h"

#include <QAbstractTextDocumentLayout>
#include <QMimeData>
#include <QRegularExpression>
#include <QTextBlock>
#include <algorithm>

namespace larmor::ui {

FormulaEdit::FormulaEdit() {
    setTabChangesFocus(true);
    setWordWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    document()->setDocumentMargin(3);
    connect(this, &QPlainTextEdit::textChanged, this, [this] {
        fit_height();
        if (modified()) Q_EMIT edited();
    });
    fit_height();
}

void FormulaEdit::set_text(const QString& text) {
    const QSignalBlocker quiet(this);
    if (text != this->text()) setPlainText(text);
    document()->setModified(false);
    fit_height();
}

void FormulaEdit::mark_fault(int position) {
    setProperty("fault", position < 0 ? QVariant() : position);
    if (position < 0) return setExtraSelections({});
    static const QRegularExpression word(R"(^(\w+|.))");
    const auto length = static_cast<int>(text().size());
    position = std::clamp(position, 0, std::max(0, length - 1));
    QTextEdit::ExtraSelection mark{QTextCursor(document()), {}};
    mark.cursor.setPosition(position);
    mark.cursor.setPosition(position + static_cast<int>(word.match(text().mid(position)).capturedLength()),
                            QTextCursor::KeepAnchor);
    mark.format.setBackground(QColor(0xD5, 0x5E, 0, 90));
    mark.format.setFontUnderline(true);
    setExtraSelections({mark});
}

void FormulaEdit::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
        return QPlainTextEdit::keyPressEvent(event);
    Q_EMIT finished();
}

void FormulaEdit::focusOutEvent(QFocusEvent* event) {
    QPlainTextEdit::focusOutEvent(event);
    if (event->reason() != Qt::PopupFocusReason) Q_EMIT finished();
}

void FormulaEdit::resizeEvent(QResizeEvent* event) {
    QPlainTextEdit::resizeEvent(event);
    fit_height();
}

void FormulaEdit::insertFromMimeData(const QMimeData* source) {
    insertPlainText(source->text().simplified());
}

void FormulaEdit::fit_height() {
    constexpr int kMostLines = 12;
    double height = 0;
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next())
        height += document()->documentLayout()->blockBoundingRect(block).height();
    const int most = kMostLines * fontMetrics().lineSpacing();
    setVerticalScrollBarPolicy(height > most ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff);
    setFixedHeight(std::min(qRound(height), most) + 2 * frameWidth() + qRound(document()->documentMargin()) +
                   1);
}

}  // namespace larmor::ui
