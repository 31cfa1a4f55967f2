#include "common/document.h"

#include <filesystem>

#include "common/controls.h"
#include "files/environment_file.h"
#include "support/text.h"

namespace larmor::ui {

namespace {

std::string environment_name(const Settings& settings) {
    const auto found = settings.find("name");
    return found == settings.end() || trimmed(found->second).empty() ? "custom" : found->second;
}

bool environment_name_taken(const std::string& name, const std::vector<Settings>& own) {
    return std::ranges::count(builtin_environment_names(), name) > 0 ||
           std::ranges::count(own, name, environment_name) > 0;
}

std::string free_environment_name(const std::string& wanted, const std::vector<Settings>& own) {
    std::string name = wanted;
    for (int number = 2; environment_name_taken(name, own); ++number) name = filled("%1-%2", wanted, number);
    return name;
}

/// Finds the environment among the known ones, or adds it to `own`. Returns it with the name that it has
/// there.
Settings admitted(Settings settings, std::vector<Settings>& own) {
    if (is_builtin(settings)) return settings;
    const std::string wanted = settings["name"] = environment_name(settings);
    for (int number = 2; std::ranges::count(own, settings) == 0; ++number) {
        if (!environment_name_taken(settings["name"], own)) return own.emplace_back(settings);
        settings["name"] = filled("%1-%2", wanted, number);
    }
    return settings;
}

/// Whether the results for one hold for the other.
bool shares_results(const Environment& a, const Environment& b) {
    return a.same_problem(b) && a.particles == b.particles && a.units.frequency == b.units.frequency;
}

}  // namespace

class Document::EnvironmentCommand final : public QUndoCommand {
public:
    EnvironmentCommand(Document& document, Environments after)
        : document_(document),
          before_{document.workspace_.environment, document.workspace_.environments},
          after_(std::move(after)) {}

    void undo() override { document_.apply(before_); }
    void redo() override { document_.apply(after_); }

private:
    Document& document_;
    Environments before_;
    Environments after_;
};

Contender HeuristicSource::make(const Environment& environment, const std::stop_token& stop) const {
    return policy ? Contender{name, as_heuristic(*policy)}
                  : find_heuristic(name, environment, 0, stop).contender;
}

bool is_builtin(const Settings& settings) {
    const std::vector<std::string> names = builtin_environment_names();
    const auto name = settings.find("name");
    return name != settings.end() && std::count(names.begin(), names.end(), name->second) > 0 &&
           load_environment(name->second).settings == settings;
}

Document::Document() {
    replace(fresh_workspace(), false);
}

Workspace Document::fresh_workspace() {
    Workspace workspace{load_environment("transmon").settings};
    workspace.comparison.heuristics = {"trained", "trained-fast", "lookahead", "sigma-inverse",
                                       "pgh",     "sweep-tuned",  "fixed"};
    workspace.comparison.options.episodes = 1000;
    workspace.episode.lanes = {{"trained", {}}};
    workspace.episode.position = 8;  // a posterior with some shape to it, not the flat prior
    return workspace;
}

void Document::replace(Workspace workspace, bool modified) {
    // Version 1 of the format lets names repeat, and need not list the open environment.
    std::vector<Settings> own;
    for (const Settings& settings : workspace.environments) admitted(settings, own);
    workspace.environment = admitted(workspace.environment, own);
    workspace.environments = std::move(own);
    environment_ = make_environment(workspace.environment);
    workspace_ = std::move(workspace);
    undo_stack_.clear();
    drop_unavailable_heuristics();
    ++revision_;
    Q_EMIT replaced();
    mark_saved(modified ? -1 : revision_);
    Q_EMIT settings_changed();
    Q_EMIT problem_changed();
    Q_EMIT library_changed();
}

void Document::touch() {
    ++revision_;
    Q_EMIT modified_changed();
}

void Document::mark_saved(int revision) {
    saved_revision_ = revision;
    Q_EMIT modified_changed();
}

void Document::edit_environment(Settings settings) {
    const Settings& before = environment_.settings;
    if (settings == before) return change({before, workspace_.environments});
    make_environment(settings);
    std::vector<Settings> own = workspace_.environments;
    auto place = std::ranges::find(own, before);
    const bool copied = place == own.end();
    if (!copied) place = own.erase(place);
    std::string name = environment_name(settings);
    // An edited preset must not pass for the preset in results.
    if (copied && name == environment_.name) {
        name = free_environment_name("my-" + name, own);
        if (before.contains("description") && settings["description"] == before.at("description"))
            settings.erase("description");
    }
    if (environment_name_taken(name, own))
        throw SettingError("name", tr("another environment has this name").toStdString());
    settings["name"] = name;
    own.insert(place, settings);
    change({settings, own});
}

void Document::switch_environment(const Settings& settings) {
    std::vector<Settings> own = workspace_.environments;
    const Settings open = admitted(settings, own);
    change({open, own});
}

void Document::delete_environment() {
    std::vector<Settings> own = workspace_.environments;
    if (std::erase(own, environment_.settings) == 0) return;
    change({own.empty() ? fresh_workspace().environment : own.back(), own});
}

void Document::note_environment_file(const std::string& path) {
    environment_files_[std::filesystem::absolute(path)] = environment_.settings;
}

void Document::change(const Environments& environments) {
    if (environments.open == workspace_.environment && environments.own == workspace_.environments) {
        Q_EMIT settings_changed();  // clears an unfinished form
    } else {
        undo_stack_.push(new EnvironmentCommand(*this, environments));
    }
}

void Document::apply(const Environments& environments) {
    const Environment before = std::exchange(environment_, make_environment(environments.open));
    if (has_file_ || modified() || environments.own != workspace_.environments) touch();
    workspace_.environment = environments.open;
    workspace_.environments = environments.own;
    const bool same = shares_results(environment_, before);
    if (!same) {
        shelve_results(before);
        EpisodeState& episode = workspace_.episode;
        episode.options.truth.reset();
        for (PosteriorOptions* options :
             {&episode.options.posterior, &workspace_.comparison.options.posterior}) {
            try {
                resolve_posterior(environment_, *options);
            } catch (const InputError&) {
                *options = {};  // that engine cannot treat the new model
            }
        }
        for (EpisodeLane& lane : episode.lanes) lane.record.clear();
        episode.position = 0;
        drop_unavailable_heuristics();
        tick_new_heuristics(before);
        restore_results();
    }
    Q_EMIT settings_changed();
    if (!same) Q_EMIT problem_changed();
}

void Document::shelve_results(const Environment& environment) {
    constexpr std::size_t kMostShelved = 8;
    std::vector<ShelvedResults>& shelved = workspace_.shelved;
    if (!workspace_.comparison.results.empty() || !workspace_.scan.curves.empty())
        shelved.push_back({environment, workspace_.comparison, std::exchange(workspace_.scan, {})});
    if (shelved.size() > kMostShelved) shelved.erase(shelved.begin());
    workspace_.comparison.results.clear();
}

void Document::restore_results() {
    const auto found = std::ranges::find_if(workspace_.shelved, [this](const ShelvedResults& shelved) {
        return shares_results(shelved.environment, environment_);
    });
    if (found == workspace_.shelved.end()) return;
    workspace_.comparison = std::move(found->comparison);
    workspace_.scan = std::move(found->scan);
    workspace_.shelved.erase(found);
    drop_unavailable_heuristics();
}

void Document::drop_unavailable_heuristics() {
    const std::vector<CatalogueEntry> offered = offered_heuristics();
    const auto gone = [&](const std::string& name) {
        return std::none_of(offered.begin(), offered.end(),
                            [&](const CatalogueEntry& entry) { return entry.name == name; });
    };
    // Where no policy ships, the look-ahead stands in for it.
    const std::string stand_in = offered.front().name;
    std::vector<std::string>& compared = workspace_.comparison.heuristics;
    const bool lost_shipped = std::count(compared.begin(), compared.end(), "trained") > 0 && gone("trained");
    std::erase_if(compared, gone);
    if (lost_shipped && std::count(compared.begin(), compared.end(), stand_in) == 0)
        compared.insert(compared.begin(), stand_in);
    std::erase_if(workspace_.comparison.results,
                  [&](const Evaluation& result) { return gone(result.heuristic); });
    EpisodeState& episode = workspace_.episode;
    std::erase_if(episode.lanes, [&](const EpisodeLane& lane) { return gone(lane.heuristic); });
    if (episode.lanes.empty()) episode.lanes = {{stand_in, {}}};
}

void Document::tick_new_heuristics(const Environment& before) {
    std::vector<std::string>& compared = workspace_.comparison.heuristics;
    const auto tick = [&](const std::string& name) {
        if (std::count(compared.begin(), compared.end(), name) == 0) compared.insert(compared.begin(), name);
    };
    const auto ships = [](const Environment& environment) {
        return is_shipped_name(heuristic_catalogue(environment).front().name);
    };
    // With units it is a real sensor, whose usual rival is the sweep.
    if (environment_.units.physical() && !before.units.physical()) tick("sweep");
    if (environment_.tracks() &&
        std::ranges::count(heuristic_catalogue(environment_), "one-gaussian", &CatalogueEntry::name) > 0)
        tick("one-gaussian");
    if (!ships(environment_) || ships(before)) return;
    tick("trained-fast");
    tick("trained");
    EpisodeLane& first = workspace_.episode.lanes.front();
    if (first.heuristic == "lookahead") first.heuristic = "trained";
}

std::string Document::free_name(const std::string& wanted) const {
    std::vector<std::string> taken = heuristic_names();
    for (const LibraryEntry& entry : workspace_.policies) taken.push_back(entry.name);
    std::string name = wanted;
    for (int number = 2; std::find(taken.begin(), taken.end(), name) != taken.end(); ++number)
        name = filled("%1 (%2)", wanted, number);
    return name;
}

std::string Document::add_policy(const std::string& name, Policy policy) {
    std::string given = free_name(name);
    workspace_.policies.push_back({given, std::move(policy)});
    workspace_.comparison.heuristics.push_back(given);
    for (ShelvedResults& shelved : workspace_.shelved) {
        if (shelved.environment.settings == workspace_.policies.back().policy.environment)
            shelved.comparison.heuristics.push_back(given);
    }
    drop_unavailable_heuristics();
    touch();
    Q_EMIT library_changed();
    return given;
}

void Document::rename_policy(const std::string& old_name, const std::string& wanted) {
    if (wanted.empty() || wanted == old_name) return;
    const std::string new_name = free_name(wanted);
    const auto rename = [&](std::string& text) {
        if (text == old_name) text = new_name;
    };
    for (LibraryEntry& entry : workspace_.policies) rename(entry.name);
    const auto rename_in = [&](Comparison& comparison, ScanCurves& scan) {
        for (std::string& compared : comparison.heuristics) rename(compared);
        for (Evaluation& result : comparison.results) rename(result.heuristic);
        for (ScanCurves::Curve& curve : scan.curves) rename(curve.heuristic);
    };
    rename_in(workspace_.comparison, workspace_.scan);
    for (ShelvedResults& shelved : workspace_.shelved) rename_in(shelved.comparison, shelved.scan);
    for (RiskPanel& panel : workspace_.panels) {
        for (Evaluation& result : panel.results) rename(result.heuristic);
    }
    for (EpisodeLane& lane : workspace_.episode.lanes) rename(lane.heuristic);
    rename(workspace_.measure.heuristic);
    for (Training& training : workspace_.trainings) rename(training.name);
    touch();
    Q_EMIT policy_renamed(old_name, new_name);
    Q_EMIT library_changed();
}

void Document::remove_policy(const std::string& name) {
    std::erase_if(workspace_.policies, [name](const LibraryEntry& entry) { return entry.name == name; });
    for (ShelvedResults& shelved : workspace_.shelved)
        std::erase_if(shelved.comparison.results,
                      [&](const Evaluation& result) { return result.heuristic == name; });
    drop_unavailable_heuristics();
    touch();
    Q_EMIT library_changed();
}

std::vector<CatalogueEntry> Document::offered_heuristics() const {
    std::vector<CatalogueEntry> entries = heuristic_catalogue(environment_);
    for (const LibraryEntry& entry : workspace_.policies) {
        try {
            const std::string warning = check_fit(entry.policy, environment_);
            entries.push_back(
                {entry.name, warning.empty() ? tr("A policy from your library").toStdString() : warning});
        } catch (const InputError&) {
            continue;  // its inputs do not fit this environment
        }
    }
    return entries;
}

std::string Document::misfit(const std::string& name) const {
    const auto found = std::ranges::find(workspace_.policies, name, &LibraryEntry::name);
    try {
        return found == workspace_.policies.end() ? "" : check_fit(found->policy, environment_);
    } catch (const InputError& error) {
        return error.what();
    }
}

HeuristicSource Document::source(const std::string& name) const {
    for (const LibraryEntry& entry : workspace_.policies) {
        if (entry.name == name) return {name, entry.policy};
    }
    return {name, std::nullopt};
}

std::string Document::environment_argument() const {
    if (is_builtin(environment_.settings)) return environment_.name;
    for (const auto& [path, settings] : environment_files_) {
        if (settings == environment_.settings) return path;
    }
    return file_stem(qs(environment_.name)).toStdString() + ".toml";
}

std::string Document::heuristic_argument(const std::string& name) const {
    return source(name).policy ? file_stem(qs(name)).toStdString() + ".json" : name;
}

}  // namespace larmor::ui
