#include "files/policy_file.h"

#include "files/policy_json.h"
#include "support/files.h"
#include "support/input_limits.h"
#include "support/text.h"
#include "training/options.h"

namespace larmor {
namespace {

constexpr const char* kPolicyFormat = "larmor-policy";
constexpr int kPolicyVersion = 3;  ///< a policy is written as the oldest version that can hold it
constexpr double kLargestWeight = 1e6;

Proposer read_proposer(const Field& field, const Model& model) {
    Proposer proposer{.network = read_network(field["network"])};
    for (const Field& flag : field["logarithmic"].items(limits::kControls))
        proposer.logarithmic.push_back(flag.flag());
    const std::vector<std::string> features = proposer_features(model);
    if (field["features"].json() != Json(features))
        field["features"].fail(Text::tr("are not those of this kind of policy"));
    if (proposer.logarithmic.size() != model.controls.size() ||
        proposer.network.inputs() != features.size() ||
        proposer.network.outputs() != Mixture::kComponents * mixture_for(model).stride())
        field.fail(Text::tr("its parts do not fit together"));
    return proposer;
}

}  // namespace

Json network_json(const Network& network) {
    Json json{{"sizes", network.sizes},
              {"activation", network.activation == Activation::Tanh ? "tanh" : "relu"},
              {"weights", float_array(network.weights)}};
    if (network.shortcut) json["shortcut"] = true;
    return json;
}

Network read_network(const Field& field) {
    Network network;
    for (const Field& size : field["sizes"].items(limits::kLayers))
        network.sizes.push_back(static_cast<int>(size.whole(1, limits::kLayerWidth)));
    if (network.sizes.size() < 2) field["sizes"].fail(Text::tr("must name the inputs and the outputs"));
    network.activation =
        field["activation"].choice({"tanh", "relu"}) == 0 ? Activation::Tanh : Activation::Relu;
    network.shortcut = field.has("shortcut") && field["shortcut"].flag();
    network.weights = field["weights"].floats(kLargestWeight);
    if (network.weights.size() != network.weight_count()) {
        field["weights"].fail(filled(Text::tr("has %1 entries where %2 are needed"), network.weights.size(),
                                     network.weight_count()));
    }
    return network;
}

Json policy_json(const Policy& policy) {
    const Provenance& made = policy.provenance;
    const Environment home = make_environment(policy.environment);
    const PolicyForm& form = form_of(policy, home);
    Json json = file_header(kPolicyFormat, form.traits(home).file_version);
    json.update({{"kind", kind_name(policy.kind)},
                 {"environment", policy.environment},
                 {"method", made.method},
                 {"recipe", made.recipe},
                 {"command", made.command},
                 {"seed", made.seed},
                 {"iterations", made.iterations},
                 {"seconds", made.seconds}});
    put_estimate(json, "risk", made.risk);
    json.update({{"episodes", made.episodes},
                 {"features", form.features(home)},
                 {"noisy", policy.noisy},
                 {"softplus", policy.softplus},
                 {"warm_up", policy.warm_up},
                 {"warm_up_experiments", policy.warm_up_experiments},
                 {"log_std", float_array(policy.actor.log_std)},
                 {"network", network_json(policy.actor.network)}});
    if (policy.proposer) {
        json["proposer"] = {{"features", proposer_features(*home.model)},
                            {"logarithmic", policy.proposer->logarithmic},
                            {"network", network_json(policy.proposer->network)}};
    }
    return json;
}

Policy read_policy(const Field& field) {
    field.expect_header(kPolicyFormat, kPolicyVersion);
    Policy policy;
    policy.kind = static_cast<PolicyKind>(field["kind"].choice({"fast", "guided", "paper"}));
    policy.environment = field["environment"].settings();
    policy.provenance = {field["method"].text(),      field["recipe"].text(),
                         field["command"].text(),     field["seed"].seed(),
                         field["iterations"].count(), field["seconds"].number(0, 1e12),
                         field.estimate("risk"),      field["episodes"].count()};
    policy.noisy = field["noisy"].flag();
    policy.softplus = field["softplus"].flag();
    policy.warm_up = field["warm_up"].text();
    policy.warm_up_experiments = field["warm_up_experiments"].count(limits::kExperiments);
    policy.actor = {read_network(field["network"]), field["log_std"].floats(kLargestWeight)};
    within("warm_up", [&] { warm_up_heuristic(policy); });

    const Environment home = within("environment", [&] { return make_environment(policy.environment); });
    const PolicyForm& form = form_of(policy.kind, home, field["version"].count() < 3);
    if (form.traits(home).proposes) policy.proposer = read_proposer(field["proposer"], *home.model);
    const std::vector<std::string> features = form.features(home);
    if (field["features"].json() != Json(features))
        field["features"].fail(Text::tr("are not those of this kind of policy"));
    const Network& network = policy.actor.network;
    const std::size_t actions = form.actions(home);
    if (network.shortcut || network.inputs() != features.size() || policy.actor.actions() != actions ||
        (network.outputs() != actions && network.outputs() != 2 * actions)) {
        field["network"].fail(
            filled(Text::tr("must have %1 inputs and %2 actions"), features.size(), actions));
    }
    return policy;
}

Policy parse_policy(std::string_view text) {
    return read_policy(Field(parse_json(text)));
}

std::string policy_text(const Policy& policy) {
    // One key a line: easy to read, without a line for every weight.
    std::vector<std::string> lines;
    const Json json = policy_json(policy);
    for (const auto& item : json.items())
        lines.push_back(filled(" \"%1\": %2", item.key(), json_text(item.value())));
    return "{\n" + joined(lines, ",\n") + "\n}\n";
}

Policy load_policy(const std::string& path) {
    const std::string text = read_text(path, limits::kPolicyBytes);
    return within(path, [&] { return parse_policy(text); });
}

void save_policy(const Policy& policy, const std::string& path) {
    write_atomically(path, policy_text(policy));
}

}  // namespace larmor
