/* The stack lies at the bottom of RAM, so that an overflow faults and corrupts nothing. */
MEMORY
{
    FLASH (rx) : ORIGIN = 0x00000000, LENGTH = 4M
    RAM (rw) : ORIGIN = 0x20000000, LENGTH = 4M
}

ENTRY(reset)

stack_limit = ORIGIN(RAM);
stack_top = stack_limit + 8K;

SECTIONS
{
    .text : { KEEP(*(.vectors)) *(.text*) *(__managedcode) *(.rodata*) *(.data*) } > FLASH
    .bss stack_top (NOLOAD) : { bss_start = .; *(.bss*) *(COMMON) . = ALIGN(4); bss_end = .; } > RAM
    /DISCARD/ : { *(.ARM.exidx*) *(.ARM.extab*) }
}
