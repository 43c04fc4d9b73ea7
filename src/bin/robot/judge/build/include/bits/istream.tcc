// Stands before libstdc++'s header of this name in a sanitizer build. `cin >> a[i]` stores its number
// inside the library, where the sanitizers do not look. These versions store it in checked code.
#ifndef ROBOT_ISTREAM_TCC
#define ROBOT_ISTREAM_TCC

#define ROBOT_CHECKED_READ(_Type, _WideType)                            \
    template <>                                                         \
    inline istream& istream::operator>>(_Type& __target) {              \
        _WideType __value = 0;                                          \
        if (_M_extract(__value)) __target = static_cast<_Type>(__value); \
        return *this;                                                   \
    }

namespace std {
ROBOT_CHECKED_READ(signed, long)
ROBOT_CHECKED_READ(unsigned, unsigned)
ROBOT_CHECKED_READ(long, long)
ROBOT_CHECKED_READ(unsigned long, unsigned long)
ROBOT_CHECKED_READ(long long, long long)
ROBOT_CHECKED_READ(unsigned long long, unsigned long long)
}
#undef ROBOT_CHECKED_READ

#endif

#include_next <bits/istream.tcc>
