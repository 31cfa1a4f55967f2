/* Lets Python call a formula policy's header, which is exported with the prefix "sensor". */
#include <string.h>

#include "policy.h"

static sensor_state state;

int state_bytes(void) {
    return (int)sizeof state;
}

void start(int seed) {
    sensor_init(&state, (uint64_t)seed);
}

/* Returns how many controls it has written, or 0 at the end. */
int next(double* controls) {
    sensor_design design;
    if (!sensor_next(&state, &design)) return 0;
    memcpy(controls, design.control, sizeof design.control);
    return SENSOR_CONTROLS;
}

int observe(const double* controls, int shots, double value) {
    sensor_design design;
    memcpy(design.control, controls, sizeof design.control);
    design.shots = shots;
    return sensor_observe(&state, design, value);
}

#if SENSOR_TRACKS
int pause_for(double seconds) {
    return sensor_wait(&state, seconds);
}

int lost(void) {
    return sensor_estimate(&state).lost;
}
#endif

/* Writes the risk and then the targets, and returns their number. */
int estimate(double* values) {
    const sensor_result result = sensor_estimate(&state);
    values[0] = result.risk;
    memcpy(values + 1, result.target, sizeof result.target);
    return SENSOR_TARGETS;
}
