#include "export/table_export.h"

#include "evaluation/wording.h"
#include "export/export_format.h"
#include "export/state_table.h"
#include "support/files.h"
#include "support/text.h"

namespace larmor {

std::string TableReport::describe(const Environment& environment) const {
    const Unit unit = environment.units.risk();
    return filled(Text::tr("The table has %1 states, and a true error of %2 over %3 fresh episodes. The "
                           "heuristic itself has %4 over %5."),
                  states, labelled(describe_risk(squared_error, unit), unit), episodes,
                  labelled(describe_risk(source.judged(), unit), unit), source.episodes);
}

std::string TableReport::warning() const {
    constexpr double kTolerableRatio = 1.25;
    const Estimate own = source.judged();
    if (squared_error.value - 2 * squared_error.error < kTolerableRatio * (own.value + 2 * own.error))
        return {};
    return filled(Text::tr("The table's error is %1 times the heuristic's. More states, or a budget of fewer "
                           "experiments, bring them closer."),
                  rounded(squared_error.value / own.value, 2));
}

std::string table_obstacle(const Environment& environment) {
    if (std::string obstacle = environment.family->exporters.graph_obstacle(environment); !obstacle.empty())
        return obstacle;
    if (environment.tracks()) return Text::tr("A table cannot follow parameters that drift.");
    if (environment.single_binary_shot()) return {};
    return filled(
        Text::tr("A table needs experiments of one shot with the outcome 0 or 1, and those of '%1' are not."),
        excerpt(environment.name));
}

TableReport export_table(const Environment& environment, const Contender& contender, const std::string& path,
                         const ExportOptions& options) {
    constexpr int kTableEpisodes = 200'000;  // they need no posterior, and so cost little
    if (const std::string obstacle = table_obstacle(environment); !obstacle.empty())
        throw InputError(obstacle);
    check_writable(path);
    const Evaluation source = evaluate(
        environment, contender, {.episodes = options.episodes, .purpose = Purpose::Report}, options.stop);
    if (options.stop.stop_requested()) return {};
    const TableSize size{.states = options.states,
                         .experiments = static_cast<double>(source.steps) / source.episodes};
    const StateTable table = compile_table(environment, *contender.heuristic, size, options.stop);
    if (table.empty()) return {};
    write_atomically(path, table_csv(environment, table));
    return {.states = static_cast<int>(table.size()),
            .episodes = kTableEpisodes,
            .squared_error = table_error(environment, table, kTableEpisodes),
            .source = source};
}

ExportFormat table_format() {
    return {"table", "csv",
            [](const Policy&, const Environment& environment) { return table_obstacle(environment); },
            [](const Policy& policy, const Environment& environment, const std::string& path,
               const ExportOptions& options) {
                const TableReport report =
                    export_table(environment, {environment.name, as_heuristic(policy)}, path, options);
                return std::string(trimmed(report.describe(environment) + " " + report.warning()));
            }};
}

}  // namespace larmor
