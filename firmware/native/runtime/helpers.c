/* What ILC's code expects of a runtime. The build makes every name here local to the library, but for gnc_fault. */
#include <stdint.h>

#include "gnc.h"

__attribute__((weak)) void gnc_fault(void) { __builtin_trap(); }

int gncrt_storage_read(const gnc_storage *storage, int32_t offset, uint8_t *bytes, int32_t count)
{
    return storage->read && storage->read(storage->context, offset, bytes, count);
}

int gncrt_storage_write(const gnc_storage *storage, int32_t offset, const uint8_t *bytes, int32_t count)
{
    return storage->write && storage->write(storage->context, offset, bytes, count);
}

/* With no collector there is no mode to switch on entry. */
void RhpReversePInvoke(void *frame) { (void)frame; }
void RhpReversePInvokeReturn(void *frame) { (void)frame; }

/* A write barrier is then a plain store. Each is written out because its callers rely on the registers that it keeps. */
#define ROUTINE(name, body) __asm__(".text\n.balign 4\n.global " name "\n.type " name ", %function\n" name ":\n" body "\n")

#if defined(__arm__)
ROUTINE("RhpAssignRef", "str r1, [r0]\nbx lr");
ROUTINE("RhpCheckedAssignRef", "str r1, [r0]\nbx lr");
ROUTINE("RhpStackProbe", "bx lr");

/* Named by unwind tables that nothing reads; without these, the linker would bring in an unwinder. */
void __aeabi_unwind_cpp_pr0(void) {}
void __aeabi_unwind_cpp_pr1(void) {}

int32_t gncrt_divide(int32_t a, int32_t b) { return a / b; }
uint32_t gncrt_divide_unsigned(uint32_t a, uint32_t b) { return a / b; }
int64_t RhpLMul(int64_t a, int64_t b) { return (int64_t)((uint64_t)a * (uint64_t)b); }
int64_t RhpLLsh(int64_t a, int32_t bits) { return (int64_t)((uint64_t)a << (bits & 63)); }
int64_t RhpLRsh(int64_t a, int32_t bits) { return a >> (bits & 63); }
int64_t RhpLRsz(int64_t a, int32_t bits) { return (int64_t)((uint64_t)a >> (bits & 63)); }
int64_t RhpDbl2Lng(double a) { return (int64_t)a; }
int32_t RhpDbl2Int(double a) { return (int32_t)a; }
double RhpLng2Dbl(int64_t a) { return (double)(int32_t)(a >> 32) * 4294967296.0 + (double)(uint32_t)a; }
#elif defined(__aarch64__)
ROUTINE("RhpAssignRefArm64", "str x15, [x14], #8\nret");
ROUTINE("RhpCheckedAssignRefArm64", "str x15, [x14], #8\nret");
#elif defined(__x86_64__)
ROUTINE("RhpAssignRef", "mov %rsi, (%rdi)\nret");
ROUTINE("RhpCheckedAssignRef", "mov %rsi, (%rdi)\nret");
ROUTINE("RhpStackProbe", "ret");
#else
#error "The core is built for Cortex-M7, x64 and arm64."
#endif
