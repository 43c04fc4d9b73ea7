// MinGW's GCC can insert the checks for undefined behaviour, but has no library that reports them. This
// is one, in that library's words. Each frame is an offset into the code, for addr2line.
#define WIN32_LEAN_AND_MEAN
#include <io.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <windows.h>

#ifdef __cplusplus
extern "C" {
#endif

// A copy of standard error, which the program may send to a file.
static int report;

int robot_say(int, const char*, ...) __asm__("dprintf");
int robot_say(int descriptor, const char* format, ...) {
    char text[2000] = "";
    va_list arguments;
    va_start(arguments, format);
    _vsnprintf(text, sizeof text - 1, format, arguments);
    va_end(arguments);
    return _write(descriptor == 2 ? report : descriptor, text, lstrlenA(text));
}

static void stop(void* faulty_instruction) {
    void* frames[32] = {faulty_instruction};
    int i, count = 1 + RtlCaptureStackBackTrace(0, 31, frames + 1, NULL);
    char* code = (char*)GetModuleHandle(NULL) + 0x1000;
    // A frame holds the address after its call.
    for (i = 0; i < count; i++) robot_say(2, "    #0 0x%x\n", (int)((char*)frames[i] - code - (i > 0)));
    TerminateProcess(GetCurrentProcess(), 1);
}

static LONG WINAPI on_crash(EXCEPTION_POINTERS* exception) {
    const EXCEPTION_RECORD* it = exception->ExceptionRecord;
    if (it->ExceptionCode == EXCEPTION_ACCESS_VIOLATION) {
        robot_say(2, "\nERROR: AddressSanitizer: SEGV %s %s\n", it->ExceptionInformation[0] ? "WRITE" : "READ",
                  it->ExceptionInformation[1] < 4096 ? "points to the zero page" : "");
        stop(it->ExceptionAddress);
    }
    return EXCEPTION_CONTINUE_SEARCH;
}

static void on_abort(int number) {
    fflush(stderr);
    robot_say(2, "\nERROR: AddressSanitizer: ABRT %d\n", number);
    stop(NULL);
}

__attribute__((constructor(101))) static void start(void) {
    report = _dup(2);
    AddVectoredExceptionHandler(0, on_crash);
    signal(SIGABRT, on_abort);
}

// As GCC lays them out. `info` is twice the logarithm of the width in bits, plus 1 if it is signed.
typedef struct { unsigned short kind, info; char name[1]; } Type;
typedef struct { const char* file; unsigned line, column; Type *type, *index_type; } Check;

static long long number(const Type* type, UINT_PTR value) {
    unsigned bits = 1u << (type->info >> 1);
    if (bits > 8 * sizeof value) return *(long long*)value;
    return bits <= 32 && (type->info & 1) ? (int)value : (long long)value;
}

#define HANDLER(name, ...)                                                                       \
    void __ubsan_handle_##name(Check* it, UINT_PTR a, UINT_PTR b) {                              \
        robot_say(2, "\n%s:%u:%u: runtime error: ", it->file, it->line, it->column, a, b);       \
        robot_say(2, __VA_ARGS__);                                                               \
        stop(NULL);                                                                              \
    }
#define TOO_LARGE(sum) sum " cannot be represented in type %s\n"
#define OPERANDS number(it->type, a), number(it->type, b), it->type->name

HANDLER(add_overflow, TOO_LARGE("%I64d + %I64d"), OPERANDS)
HANDLER(sub_overflow, TOO_LARGE("%I64d - %I64d"), OPERANDS)
HANDLER(mul_overflow, TOO_LARGE("%I64d * %I64d"), OPERANDS)
HANDLER(negate_overflow, TOO_LARGE("-(%I64d)"), number(it->type, a), it->type->name)
HANDLER(divrem_overflow, number(it->type, b) ? TOO_LARGE("%I64d / %I64d") : "division by zero\n", OPERANDS)
HANDLER(out_of_bounds, "index %I64d out of bounds for type %s\n", number(it->index_type, a), it->type->name)
HANDLER(missing_return, "it ends without returning a value\n")

#ifdef __cplusplus
}
#endif
