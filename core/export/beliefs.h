#pragma once

#include "environment/environment.h"

namespace larmor {

/// A posterior on points that all beliefs share, so that they can be compared and mixed.
struct Belief {
    std::vector<float> weights;  ///< they add up to 1
    double probability = 0;      ///< of the histories that lead to it
    double elapsed = 0;          ///< in the slowest of them

    /// Becomes the belief of someone who knows only that one of the two holds.
    void absorb(const Belief& other);
};

class BeliefSpace {
public:
    using Beliefs = std::vector<const Belief*>;

    /// The environment has single binary shots, and must outlive it.
    explicit BeliefSpace(const Environment& environment);

    [[nodiscard]] Belief prior() const;
    /// For the outcomes 0 and 1.
    [[nodiscard]] std::array<Belief, 2> after(const Belief& belief, const Design& design) const;
    [[nodiscard]] Parameters target_means(const Belief& belief) const;
    /// Sorts the beliefs into `count` groups, so that mixing each group loses little.
    [[nodiscard]] std::vector<std::vector<std::size_t>> group(const Beliefs& beliefs,
                                                              std::size_t count) const;
    /// For each belief, the most similar of the candidates.
    [[nodiscard]] std::vector<std::size_t> nearest(const Beliefs& beliefs, const Beliefs& candidates) const;

private:
    const Environment& environment_;
    Columns points_;
};

}  // namespace larmor
