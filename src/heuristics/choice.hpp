#ifndef BOOST_TWW_SRC_HEURISTICS_CHOICE_HPP
#define BOOST_TWW_SRC_HEURISTICS_CHOICE_HPP

#include "problem/set_system.hpp"

#include <boost/assert.hpp>

#include <vector>

namespace boost_tww::detail {

/// Who reaches what: the chosen items, and how many of them each group has.
///
/// It is told an item's groups when that moves, and so also serves a twin model, whose reaches are
/// too many to list. Where they are listed, `choice_state` adds the gains and losses.
class choice {
    struct no_visit {
        void operator()(group_id, std::uint32_t) const {}
    };

public:
    choice(std::size_t items, std::size_t groups) : tallies_(groups), place_(items, absent) {}

    /// Both call `visit(group, the number of its other chosen members)` while the item is in
    /// neither the group nor `chosen`.
    template <class Visit = no_visit>
    void add(item_id i, span<group_id> groups, const Visit& visit = {}) {
        BOOST_ASSERT(!is_chosen(i));
        for (const group_id g : groups) {
            visit(g, tallies_[g].count);
            ++tallies_[g].count;
            tallies_[g].members_xor ^= static_cast<std::uint32_t>(i);
        }
        place_[i] = static_cast<std::uint32_t>(chosen_.size());
        chosen_.push_back(i);
    }

    template <class Visit = no_visit>
    void drop(item_id i, span<group_id> groups, const Visit& visit = {}) {
        BOOST_ASSERT(is_chosen(i));
        place_[chosen_[place_[i]] = chosen_.back()] = place_[i];
        place_[i] = absent;
        chosen_.pop_back();
        for (const group_id g : groups) {
            BOOST_ASSERT_MSG(tallies_[g].count > 0, "it is told the groups that it was added with");
            tallies_[g].members_xor ^= static_cast<std::uint32_t>(i);
            visit(g, --tallies_[g].count);
        }
    }

    bool is_chosen(item_id i) const { return place_[i] != absent; }

    /// A new item comes last, and the last takes the place of one that is dropped.
    const std::vector<item_id>& chosen() const { return chosen_; }

    /// The number of a group's chosen members, and the member if that is 1.
    std::uint32_t count(group_id g) const { return tallies_[g].count; }
    item_id only_member(group_id g) const {
        BOOST_ASSERT(count(g) == 1);
        return item_id(tallies_[g].members_xor);
    }

private:
    struct tally {
        std::uint32_t count = 0;
        std::uint32_t members_xor = 0; // of their numbers
    };
    static constexpr std::uint32_t absent = ~std::uint32_t{0};

    std::vector<tally> tallies_;
    std::vector<item_id> chosen_;
    std::vector<std::uint32_t> place_; // in `chosen_`
};

} // namespace boost_tww::detail

#endif
