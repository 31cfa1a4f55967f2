/* Runs whole episodes with an exported header. Prints each one's risk, error over risk, and lost experiments.
 */
#include <stdio.h>
#include <stdlib.h>

#include "policy.h"

static double uniform(void) {
    return (rand() + 0.5) / (RAND_MAX + 1.0);
}

static int32_t count(double mean, int32_t shots) {
    int32_t ones = 0;
    if (LARMOR_BINARY) {
        for (int32_t shot = 0; shot < shots; ++shot) ones += uniform() < mean;
    } else {
        for (double waited = -log(uniform()); waited < mean * shots; waited -= log(uniform())) ++ones;
    }
    return ones;
}

static double risk_of(larmor_result result) {
    return result.omega_variance + result.rate_variance;
}

int main(int argc, char** argv) {
    static larmor_state state;
    printf("%lu\n", (unsigned long)sizeof state);
    for (int episodes = argc > 1 ? atoi(argv[1]) : 0; episodes > 0; --episodes) {
        const double omega = LARMOR_OMEGA_MIN + uniform() * (LARMOR_OMEGA_MAX - LARMOR_OMEGA_MIN);
        const double rate = LARMOR_RATE_MIN + uniform() * (LARMOR_RATE_MAX - LARMOR_RATE_MIN);
        int lost = 0;
        larmor_init(&state);
        larmor_result before = larmor_estimate(&state);
        for (;;) {
            double noise[LARMOR_NOISES];
            larmor_design design;
            for (int i = 0; i < LARMOR_NOISES; ++i)
                noise[i] = sqrt(-2 * log(uniform())) * cos(6.283185307 * uniform());
            if (!larmor_next(&state, noise, &design)) break;
            const double signal = exp(-pow(rate * design.time, LARMOR_DECAY_EXPONENT)) *
                                  cos(omega * design.time + design.phase);
            before = larmor_estimate(&state);
            lost += larmor_observe(&state, design,
                                   count(LARMOR_OFFSET + LARMOR_SLOPE * signal, design.shots)) != LARMOR_OK;
        }
        const larmor_result after = larmor_estimate(&state);
        const double share = fmin(1, (LARMOR_TOTAL_TIME - before.elapsed) / (after.elapsed - before.elapsed));
        printf("%g %g %d\n", risk_of(before) + share * (risk_of(after) - risk_of(before)),
               (pow(after.omega - omega, 2) + pow(after.rate - rate, 2)) / risk_of(after), lost);
    }
    return 0;
}
