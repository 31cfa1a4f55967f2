#include "common/controls.h"

#include <QAbstractItemView>
#include <QFileDialog>
#include <QMessageBox>
#include <QPainter>
#include <QRegularExpression>
#include <QScrollArea>
#include <QSettings>
#include <QToolButton>

namespace larmor::ui {
namespace {

QLabel* label_with_role(const QString& text, const char* id, const char* role) {
    QLabel* label = plain_label(text, id);
    label->setProperty("role", role);
    return label;
}

QString run_file_dialog(QFileDialog& dialog) {
    QSettings settings;
    dialog.setDirectory(settings.value("directory", QDir::currentPath()).toString());
    if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty()) return {};
    settings.setValue("directory", dialog.directory().absolutePath());
    return dialog.selectedFiles().first();
}

}  // namespace

QLabel* plain_label(const QString& text, const char* id) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setWordWrap(true);
    label->setObjectName(id);
    return label;
}

QLabel* heading(const QString& text) {
    return label_with_role(text, "", "heading");
}
QLabel* hint(const QString& text, const char* id) {
    return label_with_role(text, id, "hint");
}

QLabel* notice(const char* id) {
    QLabel* label = label_with_role({}, id, "notice");
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->hide();
    return label;
}

void set_notice(QLabel* label, const QString& text) {
    label->setText(text);
    label->setVisible(!text.isEmpty());
}

QPushButton* button(const QString& text, const QString& help, const char* id, bool primary) {
    auto* result = new QPushButton(text);
    result->setToolTip(help);
    result->setAccessibleDescription(help);
    result->setObjectName(id);
    result->setProperty("primary", primary);
    return result;
}

QSpinBox* whole_box(int low, int high, int value, const char* id, const QString& text_for_lowest) {
    auto* box = new QSpinBox;
    box->setRange(low, high);
    box->setValue(value);
    box->setSpecialValueText(text_for_lowest);
    box->setKeyboardTracking(false);
    box->setObjectName(id);
    box->setMinimumWidth(90);
    return box;
}

QComboBox* choice_box(const QList<std::pair<QString, QString>>& choices, const char* id) {
    auto* box = new QComboBox;
    for (const auto& [shown, value] : choices) box->addItem(shown, value);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(8);
    box->view()->setMinimumWidth(box->view()->sizeHintForColumn(0));  // the box may be narrower than its list
    box->setObjectName(id);
    return box;
}

void add_row(QFormLayout* form, const QString& label, QWidget* field, const QString& help) {
    field->setToolTip(help);
    field->setAccessibleName(label);
    field->setAccessibleDescription(help);
    form->addRow(label, field);
    form->labelForField(field)->setToolTip(help);
}

QFormLayout* form_layout(QWidget* parent) {
    auto* form = new QFormLayout(parent);
    form->setContentsMargins(0, 0, 0, 0);
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    form->setRowWrapPolicy(QFormLayout::WrapLongRows);
    return form;
}

QHBoxLayout* row_of(std::initializer_list<QWidget*> widgets) {
    auto* row = new QHBoxLayout;
    for (QWidget* widget : widgets) row->addWidget(widget);
    return row;
}

QWidget* folded(const QString& title, QWidget* content, const char* id) {
    auto* section = new QWidget;
    auto* toggle = new QToolButton;
    toggle->setText(title);
    toggle->setObjectName(id);
    toggle->setCheckable(true);
    toggle->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    toggle->setArrowType(Qt::RightArrow);
    toggle->setIconSize({10, 10});
    toggle->setProperty("role", "fold");
    auto* layout = new QVBoxLayout(section);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(toggle);
    layout->addWidget(content);
    content->hide();
    QObject::connect(toggle, &QToolButton::toggled, content, [=](bool open) {
        toggle->setArrowType(open ? Qt::DownArrow : Qt::RightArrow);
        content->setVisible(open);
    });
    return section;
}

void lay_out_page(QWidget* page, QLayout* side, QLayout* main, int side_width) {
    auto* column = new QWidget;
    column->setLayout(side);
    side->setContentsMargins(0, 0, 8, 0);
    auto* scroll = new QScrollArea;
    scroll->setWidget(column);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    scroll->setFixedWidth(side_width * std::max(14, page->fontMetrics().height()) / 15);
    auto* layout = new QHBoxLayout(page);
    layout->setContentsMargins(12, 12, 12, 8);
    layout->addWidget(scroll);
    layout->addLayout(main, 1);
}

QIcon colour_chip(const QColor& colour) {
    QPixmap chip(32, 32);
    chip.fill(Qt::transparent);
    QPainter painter(&chip);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawEllipse(5, 5, 22, 22);
    painter.end();
    QIcon icon(chip);
    icon.addPixmap(chip, QIcon::Selected);
    return icon;
}

QString to_field(const std::string& number) {
    return qs(number).replace('.', QLocale().decimalPoint());
}
std::string from_field(const QString& text) {
    return text.trimmed().replace(QLocale().decimalPoint(), ".").toStdString();
}

QString ask_open_path(QWidget* parent, const QString& title, const QString& filter) {
    QFileDialog dialog(parent, title, {}, filter);
    dialog.setFileMode(QFileDialog::ExistingFile);
    return run_file_dialog(dialog);
}

QString ask_save_path(QWidget* parent, const QString& title, const QString& name, const QString& suffix) {
    QFileDialog dialog(parent, title, {}, "*." + suffix);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    dialog.selectFile(file_stem(name) + "." + suffix);
    return run_file_dialog(dialog);
}

QString file_stem(const QString& name) {
    static const QRegularExpression unsafe(R"([^\p{L}\p{N}]+)");
    const QString stem = name.left(80).split(unsafe, Qt::SkipEmptyParts).join('-');
    return stem.isEmpty() ? "larmor" : stem;
}

bool confirm_discard(QWidget* parent, const QString& question) {
    return QMessageBox::question(parent, "Larmor", question, QMessageBox::Discard | QMessageBox::Cancel,
                                 QMessageBox::Cancel) == QMessageBox::Discard;
}

void show_message(QWidget* parent, const QString& text, bool is_error) {
    auto* box = new QMessageBox(is_error ? QMessageBox::Warning : QMessageBox::Information, "Larmor", {},
                                QMessageBox::Ok, parent);
    box->setTextFormat(Qt::PlainText);
    box->setText(text);
    box->setTextInteractionFlags(Qt::TextSelectableByMouse);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

}  // namespace larmor::ui
