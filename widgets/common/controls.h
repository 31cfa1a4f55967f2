#pragma once

#include <QBoxLayout>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <string>

// Controls made the same way everywhere. An `id` is the object name by which tests find them.

namespace larmor::ui {

inline QString qs(const std::string& text) {
    return QString::fromStdString(text);
}

/// Never interprets markup, so users' text is safe in it.
QLabel* plain_label(const QString& text = {}, const char* id = "");
QLabel* heading(const QString& text);
QLabel* hint(const QString& text = {}, const char* id = "");
/// Hidden while it has no text; see `set_notice`.
QLabel* notice(const char* id);
void set_notice(QLabel* label, const QString& text);

/// Holds a notice that may be long: past a few lines it scrolls.
QWidget* scrolling(QLabel* notice);

QPushButton* button(const QString& text, const QString& help, const char* id, bool primary = false);
/// Both take what is typed whole or not at all, and say so.
QSpinBox* whole_box(int low, int high, int value, const char* id, const QString& text_for_lowest = {});
QDoubleSpinBox* decimal_box(double low, double high, double value, int decimals, const char* id);
/// Pairs of what is shown and its data.
QComboBox* choice_box(const QList<std::pair<QString, QString>>& choices, const char* id);
void add_row(QFormLayout* form, const QString& label, QWidget* field, const QString& help);
QFormLayout* form_layout(QWidget* parent = nullptr);
QHBoxLayout* row_of(std::initializer_list<QWidget*> widgets);
/// A title that shows and hides `content`, which starts hidden.
QWidget* folded(const QString& title, QWidget* content, const char* id);
/// Lays out a page as a scrolling column of controls beside its plots.
void lay_out_page(QWidget* page, QLayout* side, QLayout* main, int side_width = 290);
QIcon colour_chip(const QColor& colour);

/// From now on the wheel scrolls the form, and never changes the box that happens to pass under it.
void keep_wheel_from_boxes(QObject* owner);
/// Applies what is being typed in `window`, as leaving the field would.
void finish_typing(QWidget* window);

/// Numbers have a decimal point and no groups, in every language. Throws InputError if the user has typed one
/// with a comma, or one such as 2.000 where that is the custom for two thousand.
std::string typed_number(const QLineEdit* field);

/// Empty if the user cancels. They remember the directory.
QString ask_open_path(QWidget* parent, const QString& title, const QString& filter);
QStringList ask_open_paths(QWidget* parent, const QString& title, const QString& filter);
/// Of a file that need not exist, and is not replaced if it does.
QString ask_any_path(QWidget* parent, const QString& title, const QString& filter);
QString ask_save_path(QWidget* parent, const QString& title, const QString& name, const QString& suffix);
/// A file name from a user's name for something.
QString file_stem(const QString& name);
bool confirm_discard(QWidget* parent, const QString& question);
void show_message(QWidget* parent, const QString& text, bool is_error = true);

}  // namespace larmor::ui
