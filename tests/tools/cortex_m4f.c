/* Start-up and an instruction counter for QEMU's mps2-an386, a Cortex-M4F. Under -icount shift=0 an
 * instruction takes 1 ns, so the board's 25 MHz timer ticks once in 40 instructions. */
#include <stdint.h>
#include <stdlib.h>

#define COPROCESSOR_ACCESS (*(volatile uint32_t*)0xE000ED88)
#define TIMER ((volatile uint32_t*)0x40000000)
enum { CONTROL, VALUE, RELOAD };
enum { INSTRUCTIONS_PER_TICK = 40, MISCOUNTED = 3, FAULT = 4 };

void _start(void); /* the C library's */

uint32_t instructions_since_last_call(void) {
    static uint32_t last;
    const uint32_t now = TIMER[VALUE], ticks = last - now;
    last = now;
    return ticks * INSTRUCTIONS_PER_TICK;
}

/* Counts a loop of known length, in case another QEMU keeps time differently. */
__attribute__((constructor)) static void check_counter(void) {
    uint32_t rounds = 500000;
    TIMER[RELOAD] = UINT32_MAX;
    TIMER[CONTROL] = 1;
    instructions_since_last_call();
    __asm__ volatile("1: subs %0, #1\n bne 1b" : "+r"(rounds) : : "cc");
    if (abs((int)instructions_since_last_call() - 1000000) > 100) exit(MISCOUNTED);
}

static void reset(void) {
    COPROCESSOR_ACCESS |= 0xFu << 20; /* switches the FPU on */
    _start();
}

static void fault(void) {
    _Exit(FAULT);
}

__attribute__((section(".vectors"), used)) static const struct {
    uint32_t stack;
    void (*handlers[3])(void);
} vectors = {0x20400000, {reset, fault, fault}};
