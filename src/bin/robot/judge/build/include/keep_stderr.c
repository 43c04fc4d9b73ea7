// Linked into a sanitizer build in place of freopen. The sanitizers report on standard error, so a
// program must not send that to a file of its own.
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

FILE* __real_freopen(const char* path, const char* mode, FILE* stream);

FILE* __wrap_freopen(const char* path, const char* mode, FILE* stream) {
    return stream == stderr ? stream : __real_freopen(path, mode, stream);
}

#ifdef __cplusplus
}
#endif
