#ifndef BOOST_TWW_SRC_PROFILE_TABLE_SELECTION_RULES_HPP
#define BOOST_TWW_SRC_PROFILE_TABLE_SELECTION_RULES_HPP

#include "profile_table/split.hpp"

#include <algorithm>

namespace boost_tww::detail {

/// The rules of a problem that chooses k interchangeable vertices.
class selection_rules : public profile_rules {
public:
    /// The demand for k vertices in the whole graph.
    virtual cell root() const = 0;

    /// The number of vertices that a cell asks for.
    virtual std::uint32_t count(cell c) const = 0;
};

/// Calls `arrange(left, right)` for each way in which the children may hold chosen vertices or
/// none, and if it returns true, `emit(left, right)` for each way to share `count` to match.
/// The pieces depend only on the first, so the work of finding them is done three times at most.
template <class Arrange, class Emit>
void for_each_share(std::uint32_t count, std::uint32_t left_room, std::uint32_t right_room,
                    const Arrange& arrange, const Emit& emit) {
    const std::uint32_t least = count - std::min(count, right_room);
    const std::uint32_t most = std::min(count, left_room);
    bool possible = false;
    for (std::uint32_t left = least; left <= most; ++left) {
        if (left == least || left == 1 || left == count)
            possible = arrange(left, count - left);
        if (possible)
            emit(left, count - left);
    }
}

} // namespace boost_tww::detail

#endif
