/* A whole flight computer for Arm's MPS2 AN500 (Cortex-M7): frames on UART 0, and what each cost on UART 1. */
#include <stdint.h>

#include "gnc.h"

typedef volatile struct { uint32_t data, state, control, interrupts, divider; } uart;
typedef volatile struct { uint32_t control, value, reload; } timer;

#define FRAMES ((uart *)0x40004000)
#define METER ((uart *)0x40005000)
#define TIMER ((timer *)0x40000000)
#define REGISTER(address) (*(volatile uint32_t *)(address))
#define NVIC_ENABLE REGISTER(0xE000E100)
#define NVIC_UNPEND REGISTER(0xE000E280)
#define AIRCR REGISTER(0xE000ED0C)
#define CPACR REGISTER(0xE000ED88)

/* The board's external RAM stands in for flash: a restart leaves it alone. */
#define STORAGE ((uint8_t *)0x60000000)

enum { TX_FULL = 1, RX_FULL = 2, TX_ENABLE = 1, RX_ENABLE = 2, RX_INTERRUPT_ENABLE = 8, RX_INTERRUPT = 2, FRAMES_RX_LINE = 1 };
#define UNUSED_STACK 0xA5A5A5A5u

extern uint32_t stack_limit[], stack_top[], bss_start[], bss_end[];

static gnc_computer computer;
static double workspace[GNC_COMPUTER_WORKSPACE];

static int in_storage(int32_t offset, int32_t count) { return offset >= 0 && count <= GNC_STORAGE_BYTES - offset; }

static int read_storage(void *context, int32_t offset, uint8_t *bytes, int32_t count)
{
    if (!in_storage(offset, count)) return 0;
    for (int32_t i = 0; i < count; i++) bytes[i] = ((const uint8_t *)context)[offset + i];
    return 1;
}

static int write_storage(void *context, int32_t offset, const uint8_t *bytes, int32_t count)
{
    if (!in_storage(offset, count)) return 0;
    for (int32_t i = 0; i < count; i++) ((uint8_t *)context)[offset + i] = bytes[i];
    return 1;
}

static const gnc_storage storage = {STORAGE, read_storage, write_storage};

static void send(uart *port, const void *bytes, int32_t count)
{
    for (int32_t i = 0; i < count; i++) {
        while (port->state & TX_FULL) {}
        port->data = ((const uint8_t *)bytes)[i];
    }
}

/* Interrupts stay masked; a pending one still ends the sleep. */
static uint8_t next_byte(void)
{
    while (!(FRAMES->state & RX_FULL)) {
        __asm volatile("wfi");
        FRAMES->interrupts = RX_INTERRUPT;
        NVIC_UNPEND = FRAMES_RX_LINE;
    }
    return (uint8_t)FRAMES->data;
}

/* One byte of a reply's header, from under its byte stuffing. */
static uint32_t header_byte(const uint8_t *reply, int index)
{
    int code = 1;
    while (code < index + 2) code += reply[code];
    return code == index + 2 ? 0 : reply[index + 2];
}

static void report(const uint8_t *reply, uint32_t ticks)
{
    const uint32_t *deepest = stack_limit;
    while (*deepest == UNUSED_STACK) deepest++;
    uint32_t record[] = {header_byte(reply, 1), header_byte(reply, 2), ticks, 4 * (uint32_t)(stack_top - deepest), __builtin_arm_get_fpscr()};
    send(METER, record, sizeof record);
}

__attribute__((noinline)) static void serve(void)
{
    if (gnc_computer_init(&computer, sizeof computer, workspace, GNC_COMPUTER_WORKSPACE, &storage) != GNC_OK) gnc_fault();
    while (!gnc_computer_wants_restart(&computer)) {
        const uint8_t *reply;
        uint8_t byte = next_byte();
        if (byte != 0) {
            gnc_computer_receive(&computer, byte, &reply);
            continue;
        }
        TIMER->reload = UINT32_MAX;
        TIMER->control = 1;
        int32_t length = gnc_computer_receive(&computer, byte, &reply);
        uint32_t ticks = UINT32_MAX - TIMER->value;
        TIMER->control = 0;
        if (length > 0) {
            report(reply, ticks);
            send(FRAMES, reply, length);
        }
    }
}

/* Any fault resets the processor, which ends the emulator. */
void gnc_fault(void)
{
    AIRCR = 0x05FA0004;
    for (;;) {}
}

void reset(void)
{
    CPACR |= 0xFu << 20;
    __asm volatile("cpsid i; dsb; isb");
    register uint32_t *stack_pointer __asm("sp");
    for (volatile uint32_t *word = stack_limit; word < stack_pointer; word++) *word = UNUSED_STACK;
    FRAMES->divider = METER->divider = 25000000 / 115200;
    FRAMES->control = TX_ENABLE | RX_ENABLE | RX_INTERRUPT_ENABLE;
    METER->control = TX_ENABLE;
    NVIC_ENABLE = FRAMES_RX_LINE;

    /* Reading the empty register tells the emulator that the port now takes input. */
    if (!(FRAMES->state & RX_FULL)) (void)FRAMES->data;
    for (;;) {
        for (volatile uint32_t *word = bss_start; word < bss_end; word++) *word = 0;
        serve();
    }
}

__attribute__((section(".vectors"), used)) static const struct { uint32_t *stack; void (*handlers[6])(void); } vectors = {
    stack_top, {reset, gnc_fault, gnc_fault, gnc_fault, gnc_fault, gnc_fault}};
