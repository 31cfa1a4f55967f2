#include "environment/ramsey/ramsey_settings.h"
#include "files/policy_file.h"
#include "files/workspace_file.h"
#include "heuristics/lookahead.h"
#include "judging/record_analysis.h"
#include "live/server.h"
#include "records/record_file.h"
#include "support/json.h"
#include "support/suite.h"

using namespace larmor;

/// Damaged input must be refused with an InputError, or else work. LARMOR_FUZZ=N runs N times as long.
class FuzzTest : public QObject {
    Q_OBJECT

    static std::string mutated(std::string text, Random& random) {
        static const std::vector<std::string> pieces{
            "0",   "-1",   "1e308", "1e-320", "1e29", "1e-29", "nan",     "inf", "99999999999999999999",
            "0.5", "3",    "1e9",   "\"",     ",",    ";",     "\n",      "[",   "{",
            "}",   "null", "\xFF",  "#",      "(",    " ",     "unknown", ")",   "^",
            "*",   "/",    "-",     "t"};
        for (auto edits = 1 + random() % 3; edits > 0 && !text.empty(); --edits) {
            // Half of the edits go near the start, where the structure is, rather than among the weights.
            const std::size_t at =
                random() % (random() % 2 == 0 ? text.size() : std::min<std::size_t>(text.size(), 700));
            const std::size_t digit = std::min(text.find_first_of("0123456789", at), text.size());
            const std::string& piece = pieces[random() % pieces.size()];
            const auto kind = random() % 8;
            if (kind == 0) text.erase(at, random() % 12);
            if (kind == 1) text.insert(at, piece);
            if (kind == 2) text.insert(at, text.substr(random() % text.size(), random() % 40));
            if (kind == 3) text[at] = static_cast<char>(random());
            if (kind > 3)
                text.replace(digit, text.find_first_not_of("0123456789.e-", digit) - digit,
                             pieces[random() % 12]);
        }
        return text;
    }

    static void fuzz(const std::string& sample, int rounds,
                     const std::function<bool(const std::string&)>& works) {
        Random random(sample.size());
        int accepted = 0;
        rounds *= std::max(1, qEnvironmentVariableIntValue("LARMOR_FUZZ"));
        for (int round = 0; round < rounds; ++round) {
            const std::string text = mutated(sample, random);
            try {
                QVERIFY2(works(decode_text(text)), text.substr(0, 2000).c_str());
                ++accepted;
            } catch (const InputError&) {
                continue;
            }
        }
        QVERIFY(accepted > 0 && accepted < rounds);
    }

    static bool runs(const Environment& environment, const Heuristic& heuristic) {
        Episode episode(environment, {.particles = 50});
        Simulator simulator(environment, Random(1));
        for (int i = 0; i < 3 && !episode.done(); ++i)
            episode.observe(simulator.measure(heuristic.next(episode)));
        return std::isfinite(episode.final_risk());
    }

    static bool looks_ahead(const Environment& environment) {
        return runs(environment, *lookahead(environment));
    }

private Q_SLOTS:
    void quantities() {
        fuzz("12.5e-3 MHz", 3000, [](const std::string& text) {
            return !std::isnan(parse_quantity(text, Dimension::Frequency).value);
        });
    }

    void environments() {
        const Environment drifting = test::variant_of("t2-10-t", {{"sensor.drift", "0.1"},
                                                                  {"sensor.drift_time", "100"},
                                                                  {"omega.mean", "0.5"},
                                                                  {"omega.sd", "0.2"}});
        for (const Environment& sample : {load_environment("transmon"), load_environment("nv-centre"),
                                          load_environment("multi-t"), drifting}) {
            fuzz(environment_toml(sample.settings), 250,
                 [](const std::string& text) { return looks_ahead(parse_environment(text, "x")); });
        }
    }

    void formulas() {
        const std::string sample = test::data_text("samples/environment-2.toml");
        const auto works = [](const std::string& text) { return looks_ahead(parse_environment(text, "x")); };
        fuzz(sample, 300, works);
        fuzz(test::data_text("samples/environment-3.toml"), 150, works);
        Settings settings = parse_environment(sample, "x").settings;
        fuzz("min(1, abs(sinc(2 * w * t) - -(rabi / w)^2.5) / (3 + (f0 <= drive)))", 1000,
             [&](const std::string& text) {
                 settings["model.mean"] = text;
                 return looks_ahead(make_environment(settings));
             });
    }

    void records() {
        const Environment environment = load_environment("multi-n");
        for (const char* sample : {"# run\ntime;shots;ones;phase\n1,5;100;30;0\n2,5;100;60;1\n7;100;80;0\n",
                                   "tau\tsignal\terror\n1\t3\t1\n2\t5\t1\n3\t6\t1\n4\t5\t1\n5\t3\t1\n6\t1\t1"
                                   "\n7\t0\t1\n8\t1\t1\n9\t3\t1\n"}) {
            fuzz(sample, 300, [&](const std::string& text) {
                const RecordAnalysis result =
                    analyse_recording(environment, parse_recording(text, environment), {}, 1);
                return std::isfinite(result.moments.sigma(kOmega)) && !result.region.boxes.empty();
            });
        }
    }

    void policies() {
        for (const char* kind : {"fast", "guided", "paper"}) {
            fuzz(test::data_text(filled("samples/policy-1-%1.json", kind)), 150, [](const std::string& text) {
                const Policy policy = parse_policy(text);
                return runs(make_environment(policy.environment), *as_heuristic(policy));
            });
        }
    }

    void workspaces() {
        fuzz(test::data_text("samples/workspace-1.larmor"), 100, [](const std::string& text) {
            const std::string saved = workspace_text(parse_workspace(text));
            return saved == workspace_text(parse_workspace(saved));
        });
    }

    void requests() {
        fuzz_requests("t2-10-t", {}, R"({"op":"observe","time":2.5,"shots":10,"ones":3})", 600);
        fuzz_requests("t2-10-t", {Engine::Particles, 200},
                      R"({"op":"observe","time":2.5,"shots":1000,"ones":300})", 300);
        // Just beyond the control's range, its signal is no probability for some parameters.
        fuzz_requests(test::data_path("models/edge.toml"), {},
                      R"({"op":"observe","controls":{"x":1.09},"shots":9999,"value":9919})", 600);
        fuzz_requests(
            test::data_path("samples/environment-3.toml"), {.particles = 200},
            R"({"op":"observe","clock":2,"batch":[{"protocol":"decay","controls":{"t":1e-5},"shots":100,"value":70},)"
            R"({"protocol":"ramsey","controls":{"t":2e-7,"phase":1},"shots":40,"value":7}]})",
            600);
    }

private:
    static void fuzz_requests(const std::string& name, const PosteriorOptions& posterior,
                              const char* observation, int rounds) {
        const Environment environment = load_environment(name);
        Server server(environment, lookahead(environment), {.posterior = posterior});
        int count = 0;
        for (const char* sample : {observation, R"({"op":"next","count":2})"}) {
            fuzz(sample, rounds, [&](const std::string& text) {
                if (++count % 20 == 0) {
                    server.reply(R"({"op":"reset"})");
                    server.reply(R"({"op":"observe","controls":{"x":1},"shots":9999,"value":8400})");
                }
                const std::string before = server.reply(R"({"op":"estimate"})");
                const std::string reply = server.reply(text);
                if (!parse_json(reply).contains("error")) return reply.find("null") == std::string::npos;
                if (server.reply(R"({"op":"estimate"})") == before)
                    throw InputError("refused, and nothing changed");
                return false;
            });
        }
    }
};

LARMOR_SUITE(FuzzTest);
#include "fuzz_test.moc"
