#pragma once

#include <cstddef>
#include <cstdint>

/// The sizes past which input is refused. docs/formats.md lists them for users.
namespace larmor::limits {

inline constexpr std::size_t kEnvironmentBytes = 64U << 10U;
inline constexpr std::size_t kPolicyBytes = 32U << 20U;
inline constexpr std::size_t kWorkspaceBytes = 256U << 20U;
inline constexpr std::size_t kRecordBytes = 256U << 20U;
inline constexpr std::size_t kLineBytes = 64U << 10U;
inline constexpr std::size_t kRecordRows = 5'000'000;
inline constexpr std::size_t kJsonKeys = 1000;
inline constexpr std::size_t kJsonValues = 20'000'000;
inline constexpr int kNesting = 32;
inline constexpr std::size_t kParameters = 12;  ///< and as many targets
inline constexpr std::size_t kControls = 8;
inline constexpr std::size_t kProtocols = 16;
inline constexpr int kExperimentsInCall = 1000;
inline constexpr std::size_t kFormulaBytes = 2000;
inline constexpr std::size_t kFormulaOperations = 2000;  ///< of all formulas of an environment
inline constexpr int kParticles = 2'000'000;
inline constexpr int kEpisodes = 10'000'000;
inline constexpr int kExperiments = 100'000;
inline constexpr std::int64_t kShots = 1'000'000'000;
inline constexpr int kLayers = 6;
inline constexpr int kLayerWidth = 256;
inline constexpr int kThreads = 1024;
inline constexpr int kBatch = 1000;
inline constexpr std::size_t kEpisodeLanes = 4;
/// Magnitudes stay between 1/kMagnitude and kMagnitude, so that their fourth powers are finite.
inline constexpr double kMagnitude = 1e30;

}  // namespace larmor::limits
