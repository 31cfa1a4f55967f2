#include "pages/library_panel.h"

#include <QApplication>
#include <QClipboard>
#include <QInputDialog>
#include <QMenu>
#include <QMessageBox>
#include <filesystem>

#include "common/controls.h"
#include "common/job_bar.h"
#include "common/table_layout.h"
#include "common/window_words.h"
#include "evaluation/wording.h"
#include "export/exports.h"
#include "files/environment_file.h"
#include "files/policy_file.h"
#include "plots/risk_plots.h"
#include "support/files.h"
#include "support/text.h"
#include "training/options.h"

namespace larmor::ui {

LibraryPanel::LibraryPanel(Document& document)
    : document_(document),
      tree_(new QTreeWidget),
      export_(make_export_button()),
      details_(button(tr("Details"), tr("See how the policy was made"), "details")),
      rename_(button(tr("Rename…"), tr("Give the policy another name"), "rename")),
      delete_(button(tr("Delete"), tr("Remove the policy from the library"), "delete")) {
    tree_->setObjectName("library");
    tree_->setAccessibleName(tr("Policy library"));
    tree_->setHeaderLabels({tr("Policy"), tr("Sensor"), tr("Kind"), tr("Error"), tr("Episodes")});
    constexpr int kMostRows = 6;
    fit_to_contents(tree_, kMostRows);
    QPushButton* import_button = button(tr("Import…"), tr("Add a policy file to the library"), "import");
    auto* top = row_of({heading(tr("Policy library"))});
    top->setStretch(0, 1);
    for (QPushButton* one : {import_button, details_, rename_, delete_, export_}) top->addWidget(one);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 4, 0, 0);
    layout->addLayout(top);
    layout->addWidget(tree_);
    auto* bar = new JobBar(job_);
    bar->findChild<QPushButton*>()->setObjectName("cancel-export");
    connect(bar, &JobBar::cancel_requested, &job_, &Job::cancel);
    layout->addWidget(bar);

    connect(import_button, &QPushButton::clicked, this,
            [this] { import_policy(ask_open_path(this, tr("Import policy"), "*.json").toStdString()); });
    connect(details_, &QPushButton::clicked, this, &LibraryPanel::show_details);
    connect(delete_, &QPushButton::clicked, this, &LibraryPanel::confirm_delete);
    connect(rename_, &QPushButton::clicked, this, [this] {
        const std::string name = selected()->name;
        const QString wanted =
            QInputDialog::getText(this, tr("Rename policy"), tr("Name"), QLineEdit::Normal, qs(name));
        document_.rename_policy(name, wanted.trimmed().toStdString());
    });
    connect(tree_, &QTreeWidget::currentItemChanged, this, &LibraryPanel::enable_buttons);
    connect(&document, &Document::policy_renamed, this,
            [this](const std::string& old_name, const std::string& new_name) {
                pass_on_colour(old_name, new_name);
                for (LibraryEntry& entry : entries_) {  // so that it stays selected
                    if (entry.name == old_name) entry.name = new_name;
                }
            });
    connect(&document, &Document::library_changed, this, &LibraryPanel::fill);
    // Reading the shipped policies takes a frame or two, which a switch of sensors on another page need not
    // wait for.
    connect(&document, &Document::problem_changed, this, [this] {
        stale_ = true;
        if (isVisible()) fill();
    });
    connect(&job_, &Job::failed, this, [this](const QString& message) { show_message(this, message); });
    fill();
}

QPushButton* LibraryPanel::make_export_button() {
    QPushButton* result = button(tr("Export"), tr("Write the policy to a file for the laboratory"), "export");
    auto* menu = new QMenu(result);
    const QList<std::pair<const char*, QString>> formats{
        {"c", tr("C header, with its own posterior…")},
        {"table", tr("Table of states, for a sequencer…")},
        {"onnx", "ONNX…"},
        {"torchscript", "TorchScript…"},
        {"", tr("Larmor policy file, for larmor-cli serve…")}};
    for (const auto& entry : formats) {
        menu->addAction(entry.second, this, [this, format = entry.first] { write_selected(format); })
            ->setObjectName(QString("export-") + entry.first);
    }
    menu->addSeparator();
    menu->addAction(tr("Copy the export command"), this, [this] {
        const std::string& name = selected()->name;
        const std::string home =
            is_shipped_name(name) ? " --environment " + shell_word(document_.environment_argument()) : "";
        QApplication::clipboard()->setText(qs(filled("larmor-cli export %1%2 --format c --out policy.h",
                                                     shell_word(document_.heuristic_argument(name)), home)));
    });
    result->setMenu(menu);
    return result;
}

const LibraryEntry* LibraryPanel::selected() const {
    const auto row = static_cast<std::size_t>(tree_->indexOfTopLevelItem(tree_->currentItem()));
    return row < entries_.size() ? &entries_[row] : nullptr;
}

void LibraryPanel::showEvent(QShowEvent* /*event*/) {
    if (stale_) fill();
}

void LibraryPanel::fill() {
    stale_ = false;
    const std::string before = selected() != nullptr ? selected()->name : "trained-fast";
    tree_->clear();
    entries_ = document_.workspace().policies;
    for (const CatalogueEntry& entry : heuristic_catalogue(document_.environment())) {
        if (is_shipped_name(entry.name))
            entries_.push_back({entry.name, shipped_policy(entry.name, document_.environment())});
    }
    for (const auto& [name, policy] : entries_) {
        const Environment home = make_environment(policy.environment);
        const RiskScale scale = risk_scale(home);
        const QString risk = qs(scale.text(policy.provenance.risk) + " " + scale.unit().name);
        QString where = qs(excerpt(home.name));
        if (home.name == document_.environment().name && !home.same_problem(document_.environment()))
            where = tr("%1, other settings").arg(where);
        const std::string misfit = document_.misfit(name);
        if (!misfit.empty()) where.prepend("⚠ ");
        auto* row =
            new QTreeWidgetItem(tree_, {title_of(name), where,
                                        policy.kind == PolicyKind::Guided ? tr("guided")
                                        : policy.kind == PolicyKind::Fast ? tr("fast")
                                                                          : qs(kind_name(policy.kind)),
                                        risk, QString::number(policy.provenance.episodes)});
        if (!misfit.empty()) row->setToolTip(1, "<p>" + qs(misfit).toHtmlEscaped() + "</p>");
        row->setToolTip(0, heuristic_tip(document_.heuristic_argument(name)));
        row->setIcon(0, colour_chip(colour_of(name)));
    }
    select(before);
}

void LibraryPanel::select(const std::string& name) {
    const auto found = std::find_if(entries_.begin(), entries_.end(),
                                    [&](const LibraryEntry& entry) { return entry.name == name; });
    tree_->setCurrentItem(
        tree_->topLevelItem(found == entries_.end() ? 0 : static_cast<int>(found - entries_.begin())));
    enable_buttons();
}

void LibraryPanel::enable_buttons() {
    const LibraryEntry* entry = selected();
    for (QPushButton* one : {export_, details_}) one->setEnabled(entry != nullptr);
    for (QPushButton* one : {rename_, delete_})
        one->setEnabled(entry != nullptr && !is_shipped_name(entry->name));
}

void LibraryPanel::confirm_delete() {
    const std::string name = selected()->name;
    QMessageBox question(QMessageBox::Question, "Larmor", {}, QMessageBox::Yes | QMessageBox::Cancel, this);
    question.setTextFormat(Qt::PlainText);
    question.setText(tr("Delete '%1'? This cannot be undone.").arg(qs(name)));
    if (question.exec() == QMessageBox::Yes) document_.remove_policy(name);
}

void LibraryPanel::show_details() {
    const Policy& policy = selected()->policy;
    const Provenance& made = policy.provenance;
    std::vector<std::string> layers;
    for (const int size : policy.actor.network.sizes) layers.push_back(std::to_string(size));
    QStringList settings;
    for (const auto& [key, value] : policy.environment)
        settings << WindowWords::setting(key) + ": " + qs(value);
    const QString text =
        tr("Made by:\n%1\n\nIteration %2, after %3. Layers: %4.\n\nEnvironment:\n%5")
            .arg(qs(made.command), QString::number(made.iterations), qs(duration_text(made.seconds)),
                 qs(joined(layers, "–")), settings.join('\n'));
    show_message(this, text, false);
}

void LibraryPanel::import_policy(const std::string& path) {
    if (path.empty()) return;
    job_.enqueue([this, path](const Job::Context& job) {
        job.post([this, path, policy = load_policy(path)] {
            select(document_.add_policy(qs(std::filesystem::path(path).stem()).toStdString(), policy));
        });
    });
}

void LibraryPanel::write_selected(const std::string& format) {
    const LibraryEntry entry = *selected();
    if (const std::string obstacle = format.empty() ? "" : export_obstacle(entry.policy, format);
        !obstacle.empty())
        return show_message(this, WindowWords::message(qs(obstacle)));
    const QString path = ask_save_path(this, tr("Export policy"), qs(entry.name),
                                       format.empty() ? "json" : qs(export_suffix(format)));
    if (path.isEmpty()) return;
    if (format == "table") Q_EMIT status(tr("Compiling the table…"));
    job_.enqueue([this, policy = entry.policy, format, path](const Job::Context& job) {
        if (format.empty()) save_policy(policy, path.toStdString());
        const std::string remark =
            format.empty() ? "" : export_policy(policy, format, path.toStdString(), {.stop = job.stop});
        job.post([this, path, remark] {
            Q_EMIT status(tr("Saved %1").arg(path));
            if (!remark.empty()) show_message(this, qs(remark));
        });
    });
}

}  // namespace larmor::ui
