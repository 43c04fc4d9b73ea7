// Stands before libstdc++'s header of this name in a sanitizer build. It leaves out large headers that
// contest programs hardly ever use, by their guards. A program that needs one is built again with all.
#ifdef ROBOT_FEWER_HEADERS
#define _GLIBCXX_CODECVT 1
#define _GLIBCXX_CONDITION_VARIABLE 1
#define _GLIBCXX_FILESYSTEM 1
#define _GLIBCXX_FUTURE 1
#define _GLIBCXX_MEMORY_RESOURCE 1
#define _GLIBCXX_MUTEX 1
#define _GLIBCXX_REGEX 1
#define _GLIBCXX_SHARED_MUTEX 1
#define _GLIBCXX_SYNCSTREAM 1
#define _GLIBCXX_THREAD 1
#define _GLIBCXX_VALARRAY 1
#endif

#include_next <bits/stdc++.h>
