#include "files/checkpoint_file.h"

#include <filesystem>

#include "files/policy_file.h"
#include "files/policy_json.h"
#include "support/files.h"
#include "support/input_limits.h"
#include "support/text.h"

namespace larmor {
namespace {

constexpr const char* kCheckpointFormat = "larmor-checkpoint";
constexpr int kCheckpointVersion = 1;

std::string training_identity(const TrainingOptions& options) {
    return filled("--method %1 --recipe %2 --policy %3 --seed %4", method_name(options.method),
                  recipe_name(options.recipe), kind_name(options.kind), options.seed);
}

LearnerState read_learner(const Field& field, Method method) {
    LearnerState state{read_policy(field["policy"]),
                       {},
                       field["spread"].floats(),
                       field["episode_length"].number(1e-9, 1e9),
                       field["iteration"].count()};
    const Network& actor = state.policy.actor.network;
    if (method == Method::Trpo) state.critic = read_network(field["critic"]);
    const bool fits = method == Method::Trpo
                          ? state.critic.inputs() == actor.inputs() && state.critic.outputs() == 1
                          : state.spread.size() == actor.weights.size();
    if (!fits) field.fail(Text::tr("its parts do not fit together"));
    return state;
}

}  // namespace

void save_checkpoint(const Checkpoint& checkpoint, const TrainingOptions& options, const std::string& path) {
    Json json = file_header(kCheckpointFormat, kCheckpointVersion);
    json.update({{"training", training_identity(options)},
                 {"run", checkpoint.run},
                 {"seconds", checkpoint.seconds},
                 {"run_started", checkpoint.run_started},
                 {"next_validation", checkpoint.next_validation},
                 {"validation_episodes", checkpoint.validation_episodes},
                 {"validation_seconds", checkpoint.validation_seconds},
                 {"lowest_finals", float_array(checkpoint.lowest_finals)}});
    if (const auto& learner = checkpoint.learner) {
        json["learner"] = {{"policy", policy_json(learner->policy)},
                           {"critic", network_json(learner->critic)},
                           {"spread", float_array(learner->spread)},
                           {"episode_length", learner->episode_length},
                           {"iteration", learner->iteration}};
    }
    if (checkpoint.pick) json["pick"] = policy_json(*checkpoint.pick);
    if (checkpoint.best) json["best"] = policy_json(*checkpoint.best);
    write_atomically(path, json_text(json));
}

Checkpoint load_checkpoint(const std::string& path, const Environment& environment,
                           const TrainingOptions& options) {
    const std::string text = read_text(path, limits::kPolicyBytes);
    return within(path, [&] {
        const Json json = parse_json(text);
        const Field field(json);
        field.expect_header(kCheckpointFormat, kCheckpointVersion);
        if (field["training"].text() != training_identity(options)) {
            refuse(Text::tr("the checkpoint belongs to a training with %1"),
                   excerpt(field["training"].text()));
        }
        Checkpoint checkpoint{field["run"].count(),
                              field["seconds"].number(0),
                              field["run_started"].number(0),
                              field["next_validation"].number(0),
                              field["validation_episodes"].count(limits::kEpisodes / 10),
                              field["validation_seconds"].number(0),
                              {},
                              field["lowest_finals"].floats(),
                              {},
                              {}};
        if (field.has("learner")) checkpoint.learner = read_learner(field["learner"], options.method);
        if (field.has("pick")) checkpoint.pick = read_policy(field["pick"]);
        if (field.has("best")) checkpoint.best = read_policy(field["best"]);
        if (checkpoint.run > 0 && !checkpoint.best) field.fail(Text::tr("its parts do not fit together"));
        if (!checkpoint.learner && !checkpoint.best) return Checkpoint{};
        if (!check_fit(checkpoint.learner ? checkpoint.learner->policy : *checkpoint.best, environment)
                 .empty()) {
            refuse(Text::tr("the checkpoint belongs to another environment"));
        }
        return checkpoint;
    });
}

std::string checkpoint_path(const std::string& policy_path) {
    return policy_path + ".checkpoint";
}

Policy train_to_file(const Environment& environment, const TrainingOptions& options, const std::string& path,
                     bool resume, const std::stop_token& stop,
                     const std::function<void(const TrainingReport&)>& on_iteration) {
    const std::string side_file = checkpoint_path(path);
    check_writable(path);
    check_writable(side_file);
    Checkpoint start =
        resume && file_exists(side_file) ? load_checkpoint(side_file, environment, options) : Checkpoint{};
    const auto keep = [&](const Checkpoint& checkpoint) { save_checkpoint(checkpoint, options, side_file); };
    Policy policy = train(environment, options, stop, {on_iteration, keep}, std::move(start));
    if (stop.stop_requested() && policy.provenance.iterations == 0 && file_exists(path)) {
        throw std::runtime_error(
            filled(Text::tr("stopped before anything was learned; '%1' is unchanged"), path));
    }
    save_policy(policy, path);
    if (!stop.stop_requested()) std::filesystem::remove(side_file);
    return policy;
}

}  // namespace larmor
