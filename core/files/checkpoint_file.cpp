#include "files/checkpoint_file.h"

#include <bit>
#include <filesystem>

#include "files/catalogue.h"
#include "files/policy_file.h"
#include "files/policy_json.h"
#include "support/files.h"
#include "support/input_limits.h"
#include "support/text.h"

namespace larmor {
namespace {

constexpr const char* kCheckpointFormat = "larmor-checkpoint";
constexpr int kCheckpointVersion = 2;

constexpr double kLargestFloat = std::numeric_limits<float>::max();

/// All that version 1 recorded of a training.
std::string basic_flags(const TrainingOptions& options) {
    return filled("--method %1 --recipe %2 --policy %3 --seed %4", method_name(options.method),
                  recipe_name(options.recipe), kind_name(options.kind), options.seed);
}

/// Tells networks apart, whatever their files are called.
std::string network_digest(const Policy& policy) {
    Random hash;
    for (const float weight : policy.actor.network.weights)
        hash = hash.branch(std::bit_cast<std::uint32_t>(weight));
    return filled("network %1", hash() % 1'000'000'000);
}

/// As in `find_heuristic`, a built-in name goes before a file of that name.
bool names_a_file(const std::string& heuristic) {
    return std::ranges::count(heuristic_names(), heuristic) == 0 && file_exists(heuristic);
}

/// The other settings that cannot change halfway, by their flags. Budgets and threads can.
Settings fixed_settings(const Environment& environment, const TrainingOptions& given) {
    const TrainingOptions options = given.resolved(environment);
    const PosteriorOptions& posterior = options.posterior;
    const std::string& teacher = options.teacher.name;
    const bool grid = resolve_engine(environment, posterior) == Engine::Grid;
    const int particles = posterior.particles > 0 ? posterior.particles : environment.particles;
    const auto or_none = [](bool given_at_all, const std::string& value) {
        return given_at_all ? value : "none";
    };
    return {{"--pretrain", names_a_file(teacher) ? network_digest(load_policy(teacher))
                                                 : or_none(!teacher.empty(), teacher)},
            {"--start-from", options.start_from ? network_digest(*options.start_from) : "none"},
            {"--warm-up", std::to_string(options.warm_up_experiments)},
            {"--warm-up-with", or_none(options.warm_up_experiments > 0, options.warm_up)},
            {"--engine", grid ? "grid" : "smc"},
            {"--particles", or_none(!grid, std::to_string(particles))},
            {"--kernel", or_none(!grid, kernel_names()[static_cast<std::size_t>(posterior.kernel)])},
            {"--adaptive-variance", options.adaptive_variance ? "on" : "off"},
            {"--batch", batch_name(options.batch)},
            {"--epochs", or_none(options.epochs > 0, std::to_string(options.epochs))}};
}

void check_same_training(const Field& field, const Environment& environment, const TrainingOptions& options) {
    if (field["training"].text() != basic_flags(options))
        refuse(Text::tr("the checkpoint belongs to a training with %1"), excerpt(field["training"].text()));
    if (field["version"].count() == 1) return;
    for (const auto& [flag, wanted] : fixed_settings(environment, options)) {
        const std::string recorded = field["settings"].has(flag) ? field["settings"][flag].text() : "none";
        if (recorded != wanted) {
            refuse(Text::tr("%1 cannot change when a training is resumed: the checkpoint has '%2', not '%3'"),
                   flag, excerpt(recorded), excerpt(wanted));
        }
    }
}

Json moments_json(const AdamMoments& moments) {
    return {{"means", float_array(moments.means)},
            {"squares", float_array(moments.squares)},
            {"steps", moments.steps}};
}

AdamMoments read_moments(const Field& field, const Network& network) {
    AdamMoments moments{.means = field["means"].floats(kLargestFloat),
                        .squares = field["squares"].floats(kLargestFloat),
                        .steps = field["steps"].whole(0, std::int64_t{1} << 53)};
    const std::size_t size = moments.steps > 0 ? network.weights.size() : moments.means.size();
    if (moments.means.size() != size || moments.squares.size() != size)
        field.fail(Text::tr("its parts do not fit together"));
    return moments;
}

Imitation read_imitation(const Field& field) {
    const Policy pupil = read_policy(field["pupil"]);
    return {.pupil = pupil,
            .moments = read_moments(field["moments"],
                                    pupil.proposer ? pupil.proposer->network : pupil.actor.network),
            .epochs = field["epochs"].count(),
            .lowest_loss = field["lowest_loss"].number(0),
            .last_gain = field["last_gain"].count(),
            .finished = field["finished"].flag()};
}

LearnerState read_learner(const Field& field, Method method) {
    LearnerState state{.policy = read_policy(field["policy"]),
                       .spread = field["spread"].floats(),
                       .episode_length = field["episode_length"].number(1e-9, 1e9),
                       .iteration = field["iteration"].count()};
    const Network& actor = state.policy.actor.network;
    if (method == Method::Trpo) state.critic = read_network(field["critic"]);
    if (method == Method::Trpo && field.has("critic_moments"))
        state.critic_moments = read_moments(field["critic_moments"], state.critic);
    const bool fits = method == Method::Trpo
                          ? state.critic.inputs() == actor.inputs() && state.critic.outputs() == 1
                          : state.spread.size() == actor.weights.size();
    if (!fits) field.fail(Text::tr("its parts do not fit together"));
    return state;
}

}  // namespace

Json checkpoint_json(const Checkpoint& checkpoint) {
    Json json = Json::object();
    json.update({{"run", checkpoint.run},
                 {"seconds", checkpoint.seconds},
                 {"run_started", checkpoint.run_started},
                 {"next_validation", checkpoint.next_validation},
                 {"validation_episodes", checkpoint.validation_episodes},
                 {"validation_seconds", checkpoint.validation_seconds},
                 {"lowest_finals", float_array(checkpoint.lowest_finals)}});
    json["validations"] = Json::array();
    for (const Estimate risk : checkpoint.validations)
        put_estimate(json["validations"].emplace_back(), "risk", risk);
    if (const auto& imitation = checkpoint.imitation) {
        json["imitation"] = {{"pupil", policy_json(imitation->pupil)},
                             {"moments", moments_json(imitation->moments)},
                             {"epochs", imitation->epochs},
                             {"lowest_loss", imitation->lowest_loss},
                             {"last_gain", imitation->last_gain},
                             {"finished", imitation->finished}};
    }
    if (const auto& learner = checkpoint.learner) {
        json["learner"] = {{"policy", policy_json(learner->policy)},
                           {"critic", network_json(learner->critic)},
                           {"critic_moments", moments_json(learner->critic_moments)},
                           {"spread", float_array(learner->spread)},
                           {"episode_length", learner->episode_length},
                           {"iteration", learner->iteration}};
    }
    if (checkpoint.pick) json["pick"] = policy_json(*checkpoint.pick);
    if (checkpoint.best) json["best"] = policy_json(*checkpoint.best);
    return json;
}

Checkpoint read_checkpoint(const Field& field, const Environment& environment,
                           const TrainingOptions& options) {
    Checkpoint checkpoint{.run = field["run"].count(),
                          .seconds = field["seconds"].number(0),
                          .run_started = field["run_started"].number(0),
                          .next_validation = field["next_validation"].number(0),
                          .validation_episodes = field["validation_episodes"].count(limits::kEpisodes / 10),
                          .validation_seconds = field["validation_seconds"].number(0),
                          .lowest_finals = field["lowest_finals"].floats()};
    if (field.has("validations")) {
        for (const Field& validation : field["validations"].items(limits::kRecordRows))
            checkpoint.validations.push_back(validation.estimate("risk"));
    }
    if (field.has("imitation")) checkpoint.imitation = read_imitation(field["imitation"]);
    if (field.has("learner")) checkpoint.learner = read_learner(field["learner"], options.method);
    if (field.has("pick")) checkpoint.pick = read_policy(field["pick"]);
    if (field.has("best")) checkpoint.best = read_policy(field["best"]);
    if (checkpoint.run > 0 && !checkpoint.best) field.fail(Text::tr("its parts do not fit together"));
    const auto check_policy = [&](const Policy& policy) {
        if (!check_fit(policy, environment).empty())
            refuse(Text::tr("the checkpoint belongs to another environment"));
        // This is all that tells a changed warm-up in version 1.
        if (!options.start_from && (policy.warm_up_experiments != options.warm_up_experiments ||
                                    (policy.warm_up_experiments > 0 && policy.warm_up != options.warm_up)))
            refuse(Text::tr("the checkpoint belongs to a training with another warm-up"));
    };
    if (checkpoint.imitation) check_policy(checkpoint.imitation->pupil);
    if (checkpoint.learner) check_policy(checkpoint.learner->policy);
    if (checkpoint.best) check_policy(*checkpoint.best);
    if (!checkpoint.imitation && !checkpoint.learner && !checkpoint.best) return Checkpoint{};
    return checkpoint;
}

Checkpoint load_checkpoint(const std::string& path, const Environment& environment,
                           const TrainingOptions& options) {
    const std::string text = read_text(path, limits::kPolicyBytes);
    return within(path, [&] {
        const Json json = parse_json(text);
        const Field field(json);
        field.expect_header(kCheckpointFormat, kCheckpointVersion);
        check_same_training(field, environment, options);
        return read_checkpoint(field, environment, options);
    });
}

std::string checkpoint_path(const std::string& policy_path) {
    return policy_path + ".checkpoint";
}

Policy train_to_file(const Environment& environment, const TrainingOptions& options, const std::string& path,
                     bool resume, const std::stop_token& stop, TrainingCallbacks callbacks) {
    const std::string side_file = checkpoint_path(path);
    check_writable(path);
    check_writable(side_file);
    Checkpoint start =
        resume && file_exists(side_file) ? load_checkpoint(side_file, environment, options) : Checkpoint{};
    Json header = file_header(kCheckpointFormat, kCheckpointVersion);
    header.update({{"training", basic_flags(options)}, {"settings", fixed_settings(environment, options)}});
    callbacks.on_checkpoint = [&](const Checkpoint& checkpoint) {
        Json json = header;
        json.update(checkpoint_json(checkpoint));
        write_atomically(side_file, json_text(json));
    };
    Policy policy = train(environment, options, stop, callbacks, std::move(start));
    if (stop.stop_requested() && policy.provenance.iterations == 0 && file_exists(path)) {
        throw std::runtime_error(
            filled(Text::tr("stopped before any iteration had gained; '%1' is unchanged"), path));
    }
    save_policy(policy, path);
    if (!stop.stop_requested()) std::filesystem::remove(side_file);
    return policy;
}

}  // namespace larmor
