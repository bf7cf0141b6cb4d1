/* Gnc.Flight for C99 and C++. No call allocates, blocks or keeps state outside the memory that it is given. */
#ifndef GNC_H
#define GNC_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef int32_t gnc_status;
enum { GNC_OK = 0 };

#define GNC_COMPUTER_WORKSPACE 5602
#define GNC_STORAGE_BYTES 729088

typedef struct gnc_storage {
    void *context;
    int (*read)(void *context, int32_t offset, uint8_t *bytes, int32_t count);
    int (*write)(void *context, int32_t offset, const uint8_t *bytes, int32_t count);
} gnc_storage;

typedef struct gnc_computer { double opaque[3400]; } gnc_computer;

int32_t gnc_computer_size(void);
gnc_status gnc_computer_init(gnc_computer *computer, int32_t size, double *workspace, int32_t workspace_length, const gnc_storage *storage);
int32_t gnc_computer_receive(gnc_computer *computer, uint8_t byte, const uint8_t **reply);
int gnc_computer_wants_restart(const gnc_computer *computer);
void gnc_fault(void);

#ifdef __cplusplus
}
#endif

#endif
