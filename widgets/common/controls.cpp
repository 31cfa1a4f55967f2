#include "common/controls.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QFileDialog>
#include <QMessageBox>
#include <QPainter>
#include <QRegularExpression>
#include <QScrollArea>
#include <QSettings>
#include <QToolButton>
#include <QToolTip>

#include "support/text.h"

namespace larmor::ui {
namespace {

QLabel* label_with_role(const QString& text, const char* id, const char* role) {
    QLabel* label = plain_label(text, id);
    label->setProperty("role", role);
    return label;
}

struct ControlTexts {
    Q_DECLARE_TR_FUNCTIONS(ControlTexts)
};

/// Qt drops each key that does not fit, which turns 1,5 into 15 and 300000 into 30000.
template <class Box>
class StrictBox final : public Box {
public:
    explicit StrictBox(const char* id) {
        this->setLocale(QLocale::c());
        this->setKeyboardTracking(false);
        this->setObjectName(id);
        this->setMinimumWidth(90);
    }

protected:
    QValidator::State validate(QString& text, int& position) const override {
        QString tried = text;
        int cursor = position;
        const bool good = !text.contains(',') && Box::validate(tried, cursor) == QValidator::Acceptable;
        return good ? QValidator::Acceptable : QValidator::Intermediate;
    }

    void fixup(QString& text) const override {
        const QString message =
            ControlTexts::tr("'%1' was not taken. Type a number from %2 to %3, such as %4.")
                .arg(text, this->textFromValue(this->minimum()), this->textFromValue(this->maximum()),
                     this->textFromValue(this->value()));
        QToolTip::showText(this->mapToGlobal(this->rect().bottomLeft()),
                           "<p>" + message.toHtmlEscaped() + "</p>");
    }
};

class WheelGuard final : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* target, QEvent* event) override {
        if (event->type() != QEvent::Wheel && event->type() != QEvent::Polish) return false;
        if (!target->inherits("QComboBox") && !target->inherits("QAbstractSpinBox")) return false;
        if (event->type() == QEvent::Polish) {
            qobject_cast<QWidget*>(target)->setFocusPolicy(Qt::StrongFocus);
            return false;
        }
        event->ignore();  // so that it passes on to the parent
        return true;
    }
};

class NoticeArea final : public QScrollArea {
public:
    explicit NoticeArea(QLabel* label) : label_(label) {
        auto* holder = new QWidget;
        holder->setLayout(row_of({label}));
        holder->layout()->setContentsMargins(0, 0, 0, 0);
        setWidget(holder);
        setWidgetResizable(true);
        setFrameShape(NoFrame);
        setFocusPolicy(Qt::NoFocus);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        fit();
    }

private:
    bool eventFilter(QObject* target, QEvent* event) override {
        if (event->type() == QEvent::LayoutRequest || event->type() == QEvent::Resize) fit();
        return QScrollArea::eventFilter(target, event);
    }

    void fit() {
        constexpr int kMostLines = 6;
        setFixedHeight(label_->isHidden() ? 0
                                          : std::min(label_->heightForWidth(width()),
                                                     kMostLines * fontMetrics().lineSpacing()));
    }

    QLabel* label_;
};

QString run_file_dialog(QFileDialog& dialog) {
    QSettings settings;
    dialog.setDirectory(settings.value("directory", QDir::currentPath()).toString());
    if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty()) return {};
    settings.setValue("directory", dialog.directory().absolutePath());
    QString path = dialog.selectedFiles().first();
    if (!path.contains(QChar::ReplacementCharacter)) return path;
    // Qt has lost the bytes that are not UTF-8, so this would be another file.
    show_message(
        dialog.parentWidget(),
        ControlTexts::tr("This dialog cannot handle a name that is not UTF-8. Choose another, or drop "
                         "the file on the window to open it."));
    return {};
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

QWidget* scrolling(QLabel* notice) {
    return new NoticeArea(notice);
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
    auto* box = new StrictBox<QSpinBox>(id);
    box->setRange(low, high);
    box->setValue(value);
    box->setSpecialValueText(text_for_lowest);
    return box;
}

QDoubleSpinBox* decimal_box(double low, double high, double value, int decimals, const char* id) {
    auto* box = new StrictBox<QDoubleSpinBox>(id);
    box->setDecimals(decimals);
    box->setRange(low, high);
    box->setValue(value);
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

void keep_wheel_from_boxes(QObject* owner) {
    qApp->installEventFilter(new WheelGuard(owner));
}

void finish_typing(QWidget* window) {
    QWidget* field = window->focusWidget();
    if (field == nullptr) return;
    field->clearFocus();
    field->setFocus();
}

std::string typed_number(const QLineEdit* field) {
    static const QRegularExpression grouped(R"(^[-+]?[1-9]\d{0,2}\.\d{3}(?![\deE]))");
    const QString text = field->text().trimmed();
    if (text.contains(',')) {
        refuse(ControlTexts::tr("'%1' has a comma; write a decimal point, and no separator of thousands")
                   .toStdString(),
               excerpt(text.toStdString()));
    }
    const bool points_group = QLocale().groupSeparator() == "." || QLocale::system().groupSeparator() == ".";
    if (const QString number = grouped.match(text).captured();
        field->isModified() && points_group && !number.isEmpty()) {
        refuse(ControlTexts::tr("'%1' can be read in two ways; write %2 or %3").toStdString(),
               number.toStdString(), QString(number).remove('.').toStdString(), number.toStdString() + "0");
    }
    return text.toStdString();
}

QString ask_open_path(QWidget* parent, const QString& title, const QString& filter) {
    QFileDialog dialog(parent, title, {}, filter);
    dialog.setFileMode(QFileDialog::ExistingFile);
    return run_file_dialog(dialog);
}

QStringList ask_open_paths(QWidget* parent, const QString& title, const QString& filter) {
    QFileDialog dialog(parent, title, {}, filter);
    dialog.setFileMode(QFileDialog::ExistingFiles);
    return run_file_dialog(dialog).isEmpty() ? QStringList() : dialog.selectedFiles();
}

QString ask_any_path(QWidget* parent, const QString& title, const QString& filter) {
    QFileDialog dialog(parent, title, {}, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setOption(QFileDialog::DontConfirmOverwrite);
    dialog.setLabelText(QFileDialog::Accept, ControlTexts::tr("Choose"));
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
