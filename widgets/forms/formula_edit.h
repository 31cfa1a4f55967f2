#pragma once

#include <QPlainTextEdit>

namespace larmor::ui {

/// Acts as a line edit, but wraps a long formula and grows to show all of it.
class FormulaEdit : public QPlainTextEdit {
    Q_OBJECT
    Q_PROPERTY(QString text READ text)

public:
    FormulaEdit();

    [[nodiscard]] QString text() const { return toPlainText(); }
    void set_text(const QString& text);
    [[nodiscard]] bool modified() const { return document()->isModified(); }
    /// Underlines the word at this character; nothing if it is negative.
    void mark_fault(int position);

Q_SIGNALS:
    void edited();
    /// Enter was pressed, or the field was left.
    void finished();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void insertFromMimeData(const QMimeData* source) override;

private:
    void fit_height();
};

}  // namespace larmor::ui
