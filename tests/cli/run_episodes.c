/* Runs whole episodes of an exported header against a simulated sensor, which takes nothing from the header:
 * controller.py defines SENSOR and EPISODES. Prints the size of the state, and a line for each episode. */
#include <stdio.h>

#include "policy.h"

#ifdef __ARM_ARCH_7EM__
uint32_t instructions_since_last_call(void);
#else
#define instructions_since_last_call() 0u
#endif

static const struct {
    double omega_min, omega_max, rate_min, rate_max, exponent, delay, phase_offset, total_time;
    double in_state_0, in_state_1; /* the mean count of a shot */
    enum { BINARY, PHOTONS, PROJECTED_PHOTONS } readout;
} sensor = {SENSOR};

/* Knuth's 64-bit linear congruential generator, so that every C library gives the same episodes. */
static double uniform(void) {
    static uint64_t state = 1;
    state = state * 6364136223846793005u + 1442695040888963407u;
    return ((uint32_t)(state >> 32) + 0.5) / 4294967296.0;
}

static int32_t poisson(double mean) {
    int32_t count = 0;
    for (double product = uniform(), end = exp(-mean); product > end; product *= uniform()) ++count;
    return count;
}

static int32_t measure(double omega, double rate, larmor_design design) {
    const double time = design.time + sensor.delay;
    const double fringe = cos(omega * time + design.phase + sensor.phase_offset);
    const double flipped = (1 - exp(-pow(rate * time, sensor.exponent)) * fringe) / 2;
    const double mean = sensor.in_state_0 + flipped * (sensor.in_state_1 - sensor.in_state_0);
    if (sensor.readout == PHOTONS) return poisson(mean * design.shots);
    int32_t ones = 0;
    for (int32_t shot = 0; shot < design.shots; ++shot) {
        if (sensor.readout == BINARY) {
            ones += uniform() < mean;
        } else {
            ones += poisson(uniform() < flipped ? sensor.in_state_1 : sensor.in_state_0);
        }
    }
    return ones;
}

static double risk_of(larmor_result result) {
    return result.omega_variance + result.rate_variance;
}

static void run_episode(larmor_state* state) {
    const double omega = sensor.omega_min + uniform() * (sensor.omega_max - sensor.omega_min);
    const double rate = sensor.rate_min + uniform() * (sensor.rate_max - sensor.rate_min);
    unsigned long instructions = 0, longest_step = 0;
    int lost = 0;
    larmor_init(state);
    larmor_result before = larmor_estimate(state);
    for (;;) {
        double noise[LARMOR_NOISES];
        larmor_design design;
        for (int i = 0; i < LARMOR_NOISES; ++i) {
            const float radius = sqrtf(-2 * logf((float)uniform()));
            noise[i] = radius * cosf(6.2831853f * (float)uniform());
        }
        (void)instructions_since_last_call();
        if (!larmor_next(state, noise, &design)) break;
        unsigned long step = instructions_since_last_call();
        before = larmor_estimate(state);
        const int32_t ones = measure(omega, rate, design);
        (void)instructions_since_last_call();
        lost += larmor_observe(state, design, ones) != LARMOR_OK;
        step += instructions_since_last_call();
        instructions += step;
        if (step > longest_step) longest_step = step;
    }
    const larmor_result after = larmor_estimate(state);
    const double share = fmin(1, (sensor.total_time - before.elapsed) / (after.elapsed - before.elapsed));
    const double omega_error = pow(after.omega - omega, 2), error = omega_error + pow(after.rate - rate, 2);
    printf("%g %g %g %d %d %d %lu %lu\n", risk_of(before) + share * (risk_of(after) - risk_of(before)), error,
           error / risk_of(after), omega_error < 3.8415 * after.omega_variance, lost, after.experiments,
           instructions, longest_step);
}

int main(void) {
    static larmor_state state;
    printf("%lu\n", (unsigned long)sizeof state);
    for (int episode = 0; episode < EPISODES; ++episode) run_episode(&state);
    return 0;
}
