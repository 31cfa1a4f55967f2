#include "common/theme.h"

#include <QApplication>
#include <QPalette>
#include <QStyle>

namespace larmor::ui {

void apply_theme(bool dark) {
    const auto pick = [dark](const char* by_day, const char* by_night) {
        return QColor(dark ? by_night : by_day);
    };
    const QColor window = pick("#F2F3F5", "#25282D");
    const QColor base = pick("#FFFFFF", "#1A1C20");
    const QColor text = pick("#1D2127", "#E4E6EA");
    const QColor quiet = pick("#5F6772", "#9CA3AE");
    const QColor rule = pick("#D3D7DD", "#3C4149");
    const QColor accent = pick("#1668B8", "#2C7BCB");

    QPalette palette(pick("#FAFAFB", "#33373E"), window);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, pick("#A2A8B1", "#6A717B"));
    }
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::Disabled, QPalette::Base, window);
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::AlternateBase, window);
    palette.setColor(QPalette::PlaceholderText, quiet);
    palette.setColor(QPalette::Mid, rule);
    palette.setColor(QPalette::Highlight, accent);
    for (const auto role : {QPalette::Link, QPalette::LinkVisited})
        palette.setColor(role, pick("#1668B8", "#7DB9F5"));
    palette.setColor(QPalette::HighlightedText, Qt::white);

    qApp->setStyleSheet({});
    QApplication::setStyle("Fusion");
    QApplication::setPalette(palette);
    qApp->setStyleSheet(
        QString(R"(
        QLabel[role="heading"] { font-weight: bold; padding-top: 4px; }
        QLabel[role="title"] { font-size: 15pt; font-weight: bold; }
        QLabel[role="way"] { font-size: 12pt; font-weight: bold; color: palette(link); }
        QLabel[role="hint"] { color: %1; }
        QLabel[role="notice"] { background: %4; color: %5; border-radius: 4px; padding: 6px 8px; }
        QLineEdit[invalid="true"], QPlainTextEdit[invalid="true"] { border: 2px solid #D55E00; border-radius: 3px; }
        QToolButton[role="fold"] { border: 1px solid transparent; font-weight: bold; padding: 3px 0; }
        QToolButton[role="fold"]:focus { border-color: %3; }
        QPushButton[primary="true"] { background: %3; color: white; font-weight: bold; border: 2px solid %3;
                                      border-radius: 4px; padding: 4px 14px; }
        QPushButton[primary="true"]:hover, QPushButton[primary="true"]:focus { border-color: %5; }
        QPushButton[primary="true"]:disabled { background: %2; border-color: %2; color: %1; }
        QPushButton[role="card"] { background: palette(base); border: 1px solid %2; border-radius: 6px; }
        QPushButton[role="card"]:hover, QPushButton[role="card"]:focus { border-color: %5; }
        QPushButton[role="card"]:checked { border: 2px solid %3; }
        QTreeView::item { padding: 1px 5px; }
        QTabWidget#pages::pane { border: none; border-top: 1px solid %2; }
        QTabWidget#pages > QTabBar::tab { padding: 9px 16px; color: %1; border-bottom: 3px solid transparent; }
        QTabWidget#pages > QTabBar::tab:hover { color: %5; }
        QTabWidget#pages > QTabBar::tab:selected { color: %5; border-bottom-color: %3; }
        QTabWidget[role="group"]::pane { border: none; }
        QTabWidget[role="group"]::tab-bar { left: 10px; }
        QTabWidget[role="group"] > QTabBar::tab { margin: 6px 2px 0; padding: 3px 12px; border-radius: 4px; color: %1; }
        QTabWidget[role="group"] > QTabBar::tab:hover { color: %5; }
        QTabWidget[role="group"] > QTabBar::tab:selected { background: %2; color: %5; }
    )")
            .arg(quiet.name(), rule.name(), accent.name(), pick("#FDEBD7", "#54391C").name(), text.name()) +
        // Fusion's empty check boxes vanish on a dark ground.
        (dark
             ? "QCheckBox::indicator:unchecked, QListView::indicator:unchecked { border: 1px solid #7A828D; }"
             : ""));
}

}  // namespace larmor::ui
