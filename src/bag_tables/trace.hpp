#ifndef BOOST_TWW_SRC_BAG_TABLES_TRACE_HPP
#define BOOST_TWW_SRC_BAG_TABLES_TRACE_HPP

#include "problem/set_system.hpp"

#include <deque>
#include <vector>

namespace boost_tww::detail {

/// The items that a row has chosen, as a tree that it shares with other rows. Null is the empty
/// set.
struct trace {
    const trace* left; ///< Null in a leaf.
    union {
        const trace* right;
        item_id item;
    };
};

/// Owns traces, which never move. It belongs to one thread.
class trace_pool {
public:
    explicit trace_pool(call_limits& limits) : lease_(limits) {}

    const trace* leaf(item_id item) {
        trace& made = add();
        made.item = item;
        return &made;
    }

    const trace* united(const trace* a, const trace* b) {
        if (a == nullptr || b == nullptr)
            return a == nullptr ? b : a;
        trace& made = add();
        made.left = a;
        made.right = b;
        return &made;
    }

private:
    trace& add() {
        constexpr std::size_t leased_at_once = 1024;
        if (traces_.size() % leased_at_once == 0)
            lease_.grow(leased_at_once * sizeof(trace));
        return traces_.emplace_back();
    }

    memory_lease lease_;
    std::deque<trace> traces_;
};

inline void append_items(const trace* chosen, std::vector<item_id>& items) {
    for (std::vector<const trace*> open{chosen}; !open.empty();) {
        const trace* const next = open.back();
        open.pop_back();
        if (next != nullptr && next->left == nullptr)
            items.push_back(next->item);
        else if (next != nullptr)
            open.insert(open.end(), {next->left, next->right});
    }
}

} // namespace boost_tww::detail

#endif
