// Stands before libstdc++'s header of this name in a sanitizer build. An old MinGW checks an index only
// under _GLIBCXX_DEBUG, where each use of a heap or a binary search would also walk the whole range.
#include_next <debug/debug.h>

#if defined(_WIN32) && defined(_GLIBCXX_DEBUG)
#undef __glibcxx_requires_heap
#undef __glibcxx_requires_heap_pred
#undef __glibcxx_requires_partitioned_lower
#undef __glibcxx_requires_partitioned_upper
#define __glibcxx_requires_heap(...)
#define __glibcxx_requires_heap_pred(...)
#define __glibcxx_requires_partitioned_lower(...)
#define __glibcxx_requires_partitioned_upper(...)
#endif
