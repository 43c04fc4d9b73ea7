// Stands before libstdc++'s header of this name in a sanitizer build. Its checks of containers then
// tell the index and the size. _GLIBCXX_DEBUG would too, but it is about four times as slow.
#include_next <debug/assertions.h>

#if !defined(ROBOT_ASSERTIONS_H) && !defined(_GLIBCXX_DEBUG)
#define ROBOT_ASSERTIONS_H

// Declared under our own name, so that no header is needed and no name of the program is taken.
extern "C" signed robot_dprintf_(signed, const char*, ...) __asm__("dprintf");

__attribute__((__noreturn__)) inline void robot_bad_index_(long long __index, long long __size) {
    robot_dprintf_(2, "\nrobot-check: index %lld of %lld\n", __index, __size);
    __builtin_abort();
}

__attribute__((__noreturn__)) inline void robot_failed_(const char* __condition) {
    robot_dprintf_(2, "\nAssertion '%s' failed.\n", __condition);
    __builtin_abort();
}

#undef __glibcxx_requires_subscript
#define __glibcxx_requires_subscript(_N) \
    ((_N) < this->size() ? void() : ::robot_bad_index_(_N, this->size()))

#undef __glibcxx_requires_nonempty
#define __glibcxx_requires_nonempty() (this->empty() ? ::robot_failed_("!empty()") : void())

// Older versions say what has failed on standard output.
#if _GLIBCXX_RELEASE < 12
#undef __glibcxx_assert
#define __glibcxx_assert(_Condition) ((_Condition) ? void() : ::robot_failed_(#_Condition))
#endif

#endif
