#ifndef BOOST_TWW_SRC_SUPPORT_VERIFY_HPP
#define BOOST_TWW_SRC_SUPPORT_VERIFY_HPP

#include <stdexcept>
#include <string>

namespace boost_tww::detail {

/// An assertion that stays in Release builds, for the last checks of an answer.
inline void verify(bool holds, const char* fault) {
    if (!holds)
        throw std::logic_error(std::string("a fault in boost_tww: ") + fault);
}

} // namespace boost_tww::detail

#endif
