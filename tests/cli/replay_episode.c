/* Feeds lines of "time phase shots ones" to an exported header. For each it prints the design that the header
 * would have chosen, the status, and the estimate afterwards. */
#include <stdio.h>

#include "policy.h"

int main(void) {
    static larmor_state state;
    const double noise[LARMOR_NOISES] = {0};
    larmor_design done, proposed = {0, 0, 0};
    int ones = 0;
    larmor_init(&state);
    while (scanf("%lf %lf %d %d", &done.time, &done.phase, &done.shots, &ones) == 4) {
        larmor_next(&state, noise, &proposed);
        const int status = larmor_observe(&state, done, ones);
        const larmor_result result = larmor_estimate(&state);
        printf("%.17g %.17g %d %.17g %g %g %g\n", proposed.time, proposed.phase, status, result.omega,
               sqrt(result.omega_variance), result.rate, sqrt(result.rate_variance));
    }
    return 0;
}
