#pragma once

#include <QObject>
#include <QUndoStack>

#include "files/catalogue.h"
#include "files/workspace_file.h"

namespace larmor::ui {

/// A heuristic by name, in a form that can be carried to a worker thread and made there.
struct HeuristicSource {
    std::string name;
    std::optional<Policy> policy;

    [[nodiscard]] Contender make(const Environment& environment, const std::stop_token& stop) const;
};

/// The workspace that all pages show, and whether it has unsaved changes.
class Document : public QObject {
    Q_OBJECT

public:
    Document();

    [[nodiscard]] const Workspace& workspace() const { return workspace_; }
    [[nodiscard]] const Environment& environment() const { return environment_; }
    [[nodiscard]] QUndoStack& undo_stack() { return undo_stack_; }
    /// Pages keep these up to date, and call `touch` if the change was the user's.
    Comparison& comparison() { return workspace_.comparison; }
    EpisodeState& episode() { return workspace_.episode; }

    static Workspace fresh_workspace();
    void replace(Workspace workspace, bool modified);
    void touch();
    [[nodiscard]] bool modified() const { return revision_ != saved_revision_; }
    [[nodiscard]] int revision() const { return revision_; }
    void mark_saved(int revision);

    /// Both can be undone. Edits in a row to the same `key` undo as one. They throw SettingError.
    void edit_environment(const Settings& settings, const std::string& key);
    void switch_environment(const Settings& settings);
    [[nodiscard]] std::string free_environment_name(const std::string& wanted) const;
    /// Commands name this file for as long as it holds the open environment.
    void note_environment_file(const Settings& settings, const QString& path);

    /// The policy gets the name, or the name with a number if that is taken. Returns which.
    std::string add_policy(const std::string& name, Policy policy);
    void rename_policy(const std::string& old_name, const std::string& wanted);
    void remove_policy(const std::string& name);

    /// The built-in heuristics, and the library's policies that fit the environment.
    [[nodiscard]] std::vector<CatalogueEntry> offered_heuristics() const;
    [[nodiscard]] HeuristicSource source(const std::string& name) const;
    /// What stands for the environment, or for a heuristic, in a command: its name, or the file to save it
    /// as.
    [[nodiscard]] std::string environment_argument() const;
    [[nodiscard]] std::string heuristic_argument(const std::string& name) const;

Q_SIGNALS:
    /// Any setting changed, if only the name.
    void settings_changed();
    /// Results and episodes are void, or a workspace with its own was opened.
    void problem_changed();
    /// Outcomes that the user typed are now read with another environment.
    void typed_outcomes_reread(bool units_changed);
    /// Comes before `library_changed`.
    void policy_renamed(const std::string& old_name, const std::string& new_name);
    void library_changed();
    void modified_changed();

private:
    class EnvironmentCommand;

    void apply(const Settings& settings);
    void keep_if_own(const Settings& settings);
    void drop_unavailable_heuristics();
    void tick_new_heuristics(const Environment& before);
    [[nodiscard]] std::string free_name(const std::string& wanted) const;

    Workspace workspace_;
    Environment environment_;
    std::map<QString, Settings> environment_files_;
    QUndoStack undo_stack_;
    int revision_ = 0;
    int saved_revision_ = 0;
};

/// Whether these are exactly a built-in environment's settings.
bool is_builtin(const Settings& settings);

}  // namespace larmor::ui
