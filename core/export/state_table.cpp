#include "export/state_table.h"

#include "environment/simulator.h"
#include "export/beliefs.h"
#include "export/export_format.h"
#include "support/files.h"
#include "support/parallel.h"
#include "support/text.h"

namespace larmor {
namespace {

/// One outcome of a state's experiment.
struct Branch {
    std::size_t state = 0;
    std::size_t outcome = 0;
};

/// A set of histories with the same number of experiments. A heuristic needs one history to choose from, so
/// the most typical one stands for them all.
struct Node {
    Belief belief;  ///< given that the history is one of the set
    Record typical;
    Belief typical_belief;
    std::vector<Branch> sources;
};

class TableCompiler {
public:
    TableCompiler(const Environment& environment, const Heuristic& heuristic, TableSize size)
        : environment_(environment), heuristic_(heuristic), space_(environment), size_(size) {}

    StateTable compile(const std::stop_token& stop) {
        std::vector<Node> layer{{.belief = space_.prior(), .typical_belief = space_.prior()}};
        for (int depth = 1; !layer.empty(); ++depth) {
            const std::size_t first = table_.size();
            add_states(layer);
            const std::size_t room = room_at(depth);
            if (room == 0) break;
            std::vector<std::vector<Node>> children(layer.size());
            run_parallel(layer.size(), 0, [&](std::size_t i) {
                if (!stop.stop_requested()) children[i] = expand(layer[i], first + i);
            });
            if (stop.stop_requested()) return {};
            layer.clear();
            for (auto& pair : children) std::ranges::move(pair, std::back_inserter(layer));
            if (layer.size() > room) layer = merged(layer, room);
        }
        return std::move(table_);
    }

private:
    void add_states(const std::vector<Node>& layer) {
        for (const Node& node : layer) {
            for (const auto [state, outcome] : node.sources) {
                // An impossible outcome gets no state, so it shares the other outcome's until it has its own.
                auto& next = table_[state].next;
                next[outcome] = static_cast<int>(table_.size());
                if (next[1 - outcome] == TableState::kNone) next[1 - outcome] = next[outcome];
            }
            // Even a final state, whose experiment is not done, has settings that the controller can load.
            table_.push_back(
                {.design = environment_.model->fit({}), .estimate = space_.target_means(node.belief)});
        }
    }

    /// How many states may follow `depth` experiments.
    [[nodiscard]] std::size_t room_at(int depth) const {
        // A layer of a few states forgets what the experiments tell, so a small table does fewer of them.
        const int deepest = std::min({environment_.budget.experiments,
                                      static_cast<int>(2 * std::sqrt(size_.states)), (size_.states - 1) / 2});
        if (depth > deepest) return 0;
        // Under a time limit, some histories go on for longer than the mean.
        constexpr double kSpareLayers = 4;
        const double layers =
            std::min(deepest - depth + 1.0, std::max(size_.experiments - depth, 0.0) + kSpareLayers);
        const auto room =
            static_cast<std::size_t>(static_cast<double>(size_.states - std::ssize(table_)) / layers);
        return room < 2 ? 0 : room;
    }

    /// Gives the state its design, and returns where its outcomes lead; nowhere if the budget ends here.
    std::vector<Node> expand(const Node& node, std::size_t state) {
        Episode episode(environment_);
        episode.start(stream(Purpose::Training, state));
        for (const Experiment& experiment : node.typical) episode.observe(experiment);
        if (episode.done()) return {};
        const Design design = heuristic_.next(episode);
        // Even the slowest of the state's histories must have the time for it, but for rounding.
        if (node.belief.elapsed + environment_.duration(design) >
            environment_.budget.time * (1 + kRoundingMargin / 10))
            return {};
        table_[state].design = design;
        const auto beliefs = space_.after(node.belief, design);
        const auto typical_beliefs = space_.after(node.typical_belief, design);
        std::vector<Node> children;
        for (const std::size_t outcome : {0U, 1U}) {
            if (typical_beliefs[outcome].probability == 0 || beliefs[outcome].probability == 0) continue;
            children.push_back(
                {beliefs[outcome], node.typical, typical_beliefs[outcome], {{state, outcome}}});
            children.back().typical.push_back({design, {.value = static_cast<double>(outcome)}});
        }
        return children;
    }

    [[nodiscard]] std::vector<Node> merged(const std::vector<Node>& nodes, std::size_t count) const {
        std::vector<const Belief*> beliefs;
        std::vector<const Belief*> typical_beliefs;
        for (const Node& node : nodes) {
            beliefs.push_back(&node.belief);
            typical_beliefs.push_back(&node.typical_belief);
        }
        const auto groups = space_.group(beliefs, count);
        std::vector<Node> result(groups.size());
        std::vector<const Belief*> mixtures;
        for (std::size_t i = 0; i < groups.size(); ++i) {
            for (const std::size_t member : groups[i]) {
                result[i].belief.absorb(nodes[member].belief);
                result[i].sources.push_back(nodes[member].sources.front());
            }
            mixtures.push_back(&result[i].belief);
        }
        const std::vector<std::size_t> nearest = space_.nearest(mixtures, typical_beliefs);
        for (std::size_t i = 0; i < groups.size(); ++i) {
            result[i].typical = nodes[nearest[i]].typical;
            result[i].typical_belief = nodes[nearest[i]].typical_belief;
        }
        return result;
    }

    const Environment& environment_;
    const Heuristic& heuristic_;
    BeliefSpace space_;
    TableSize size_;
    StateTable table_;
};

}  // namespace

StateTable compile_table(const Environment& environment, const Heuristic& heuristic, TableSize size,
                         const std::stop_token& stop) {
    return TableCompiler(environment, heuristic, size).compile(stop);
}

Estimate table_error(const Environment& environment, const StateTable& table, int episodes) {
    Tally errors;
    for (int index = 0; index < episodes; ++index) {
        Simulator simulator(environment,
                            stream(Purpose::Report, 0).branch(static_cast<std::uint64_t>(index)));
        const TableState* state = table.data();
        while (!state->is_final()) {
            const bool one = simulator.measure(state->design).outcome.value > 0;
            state = &table[static_cast<std::size_t>(state->next[one ? 1 : 0])];
        }
        errors.add(environment.model->squared_error(state->estimate, simulator.true_targets()));
    }
    return errors.mean();
}

std::string table_csv(const Environment& environment, const StateTable& table) {
    const Model& model = *environment.model;
    const auto [controls, targets] = environment.family->exporters.table_columns(model);
    // Without its last digits, a value on a control's grid reads as the multiple of the step that it is.
    const auto setting = [&](const Design& design, std::size_t i) {
        constexpr int kTrustedDigits = 15;
        const bool stepped = i < model.controls.size() && model.controls[i].step > 0;
        return stepped ? rounded(design[i], kTrustedDigits) : exact(design[i]);
    };
    std::string csv = filled("state,%1,next0,next1,%2\n", joined(controls, ","), joined(targets, ","));
    for (std::size_t index = 0; index < table.size(); ++index) {
        const TableState& state = table[index];
        csv += std::to_string(index);
        for (std::size_t i = 0; i < controls.size(); ++i) csv += filled(",%1", setting(state.design, i));
        csv += filled(",%1,%2", state.next[0], state.next[1]);
        for (std::size_t i = 0; i < targets.size(); ++i) csv += filled(",%1", exact(state.estimate[i]));
        csv += '\n';
    }
    return csv;
}

}  // namespace larmor
