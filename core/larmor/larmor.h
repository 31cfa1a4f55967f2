#pragma once

#include <cstdint>
#include <functional>
#include <iosfwd>
#include <string>

/// Larmor for other C++ programs. This is the only installed header, and it stays compatible: later releases
/// only add members at the end of structs, and new functions. Bad input throws std::runtime_error.
namespace larmor::api {

/// What is known before an experiment, in s and rad/s if the environment has units.
struct State {
    double omega;        ///< the posterior mean
    double omega_sigma;  ///< its standard deviation
    double rate;         ///< the posterior mean of 1/T2, or its known value
    double rate_sigma;
    int experiments;
    double elapsed;
    double uniform;  ///< a fresh random number between 0 and 1, reproducible from the seed
};

struct Choice {
    double time;
    double phase = 0;  ///< used if the environment has phase control
};

/// Called from several threads at once.
using Rule = std::function<Choice(const State&)>;

struct Risk {
    double risk;
    double standard_error;
    int episodes;
};

/// `environment` is a built-in name or a TOML file.
Risk bayes_risk(const std::string& environment, const Rule& rule, int episodes = 10000,
                std::uint64_t seed = 1);
/// For any heuristic that larmor-cli knows, or a policy file.
Risk bayes_risk(const std::string& environment, const std::string& heuristic, int episodes = 10000,
                std::uint64_t seed = 1);

/// A sensor whose signal no formula can express, such as one that follows a master equation.
struct Sensor {
    /// A TOML file of version 2 with all but `model.mean`: the parameters, the controls, the outcome and the
    /// budget.
    std::string environment;
    /// The mean of one shot. Both arrays are in the order of the file, and in SI units. Called from several
    /// threads at once, and millions of times for a hundred episodes.
    std::function<double(const double* parameters, const double* controls)> mean;
};

Risk bayes_risk(const Sensor& sensor, const std::string& heuristic, int episodes = 1000,
                std::uint64_t seed = 1);
/// Answers the requests of `larmor-cli serve` until they end.
void serve(const Sensor& sensor, const std::string& heuristic, std::istream& requests, std::ostream& replies,
           std::uint64_t seed = 1);

}  // namespace larmor::api
