// Stands before libstdc++'s header of this name in a sanitizer build. Older versions do not check an
// index into a vector<bool>, and the sanitizers see only whole words.
#include_next <bits/stl_bvector.h>

#if defined(ROBOT_ASSERTIONS_H) && !defined(ROBOT_BVECTOR_H) && _GLIBCXX_RELEASE < 15
#define ROBOT_BVECTOR_H

namespace std {
template <>
#if _GLIBCXX_RELEASE >= 12
_GLIBCXX20_CONSTEXPR
#endif
inline vector<bool>::reference vector<bool>::operator[](size_type __n) {
    __glibcxx_requires_subscript(__n);
    return begin()[__n];
}
}

#endif
