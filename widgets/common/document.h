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
    std::vector<Training>& trainings() { return workspace_.trainings; }
    MeasureSetup& measure() { return workspace_.measure; }
    ScanCurves& scan() { return workspace_.scan; }
    std::vector<RiskPanel>& panels() { return workspace_.panels; }
    std::vector<OpenedRecord>& records() { return workspace_.records; }
    FitChoice& fit() { return workspace_.fit; }

    static Workspace fresh_workspace();
    void replace(Workspace workspace, bool modified);
    void touch();
    [[nodiscard]] bool modified() const { return revision_ != saved_revision_; }
    [[nodiscard]] int revision() const { return revision_; }
    void mark_saved(int revision);
    /// Without a file or any work of the user's, a look at another built-in environment is no change.
    void set_has_file(bool has_file) { has_file_ = has_file; }

    // The open environment is a built-in one or one of the user's own, and no two of all those share a name.
    // Each of these three is one step to undo.

    /// Changes or renames the open one; a built-in one is copied first. Throws SettingError.
    void edit_environment(Settings settings);
    /// One that is not known yet joins the user's own, with a number if its name is taken.
    void switch_environment(const Settings& settings);
    /// Deletes the open one, if it is the user's own.
    void delete_environment();
    /// Commands name this file for as long as it holds the environment that is open now.
    void note_environment_file(const std::string& path);

    /// The policy gets the name, or the name with a number if that is taken. Returns which.
    std::string add_policy(const std::string& name, Policy policy);
    void rename_policy(const std::string& old_name, const std::string& wanted);
    void remove_policy(const std::string& name);

    /// The built-in heuristics, and the library's policies that fit the environment.
    [[nodiscard]] std::vector<CatalogueEntry> offered_heuristics() const;
    /// Why a library's policy may do poorly here; empty if it was trained on this problem, or is no policy.
    [[nodiscard]] std::string misfit(const std::string& name) const;
    [[nodiscard]] HeuristicSource source(const std::string& name) const;
    /// What stands for the environment, or for a heuristic, in a command: its name, or the file to save it
    /// as.
    [[nodiscard]] std::string environment_argument() const;
    [[nodiscard]] std::string heuristic_argument(const std::string& name) const;

Q_SIGNALS:
    /// Another workspace was opened. Comes before all other signals.
    void replaced();
    /// Any setting changed, if only the name.
    void settings_changed();
    /// Results and episodes are void, or a workspace with its own was opened.
    void problem_changed();
    /// Comes before `library_changed`.
    void policy_renamed(const std::string& old_name, const std::string& new_name);
    void library_changed();
    void modified_changed();

private:
    class EnvironmentCommand;

    struct Environments {
        Settings open;
        std::vector<Settings> own;
    };

    void change(const Environments& environments);
    void apply(const Environments& environments);
    void shelve_results(const Environment& environment);
    void restore_results();
    void drop_unavailable_heuristics();
    void tick_new_heuristics(const Environment& before);
    [[nodiscard]] std::string free_name(const std::string& wanted) const;

    Workspace workspace_;
    Environment environment_;
    std::map<std::string, Settings> environment_files_;
    QUndoStack undo_stack_;
    int revision_ = 0;
    int saved_revision_ = 0;
    bool has_file_ = false;
};

/// Whether these are exactly a built-in environment's settings.
bool is_builtin(const Settings& settings);

}  // namespace larmor::ui
