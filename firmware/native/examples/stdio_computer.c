/* The frame interface on standard input and output: gnc --target exec:gnc-computer. */
#include <fenv.h>
#include <stdio.h>
#include <string.h>

#include "gnc.h"

static gnc_computer computer;
static double workspace[GNC_COMPUTER_WORKSPACE];
static uint8_t flash[GNC_STORAGE_BYTES];

static int read_flash(void *context, int32_t offset, uint8_t *bytes, int32_t count)
{
    memcpy(bytes, (const uint8_t *)context + offset, (size_t)count);
    return 1;
}

static int write_flash(void *context, int32_t offset, const uint8_t *bytes, int32_t count)
{
    memcpy((uint8_t *)context + offset, bytes, (size_t)count);
    return 1;
}

static const gnc_storage storage = {flash, read_flash, write_flash};

static int start(void) { return gnc_computer_init(&computer, sizeof computer, workspace, GNC_COMPUTER_WORKSPACE, &storage) == GNC_OK; }

int main(void)
{
    if (!start()) return 1;
    for (int byte = getchar(); byte != EOF; byte = getchar()) {
        const uint8_t *reply;
        int32_t length = gnc_computer_receive(&computer, (uint8_t)byte, &reply);
        if (length == 0) continue;
        if (fetestexcept(FE_INVALID | FE_DIVBYZERO)) {
            fputs("The core made an invalid operation or divided by zero.\n", stderr);
            return 1;
        }
        fwrite(reply, 1, (size_t)length, stdout);
        fflush(stdout);
        if (gnc_computer_wants_restart(&computer) && !start()) return 1;
    }
    return 0;
}
