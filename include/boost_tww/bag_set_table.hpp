#ifndef BOOST_TWW_BAG_SET_TABLE_HPP
#define BOOST_TWW_BAG_SET_TABLE_HPP

#include <boost_tww/bag_sets.hpp>

#include <cstddef>
#include <map>
#include <set>
#include <utility>
#include <vector>

namespace boost_tww {

/// The table of a dynamic programme, with an entry for some sets of bags.
///
/// During a step, `find` sees the old entries and `stage` gathers the new ones. `commit` then drops
/// those that speak of the two contracted bags, so the table never holds what cannot be asked for.
template <class Value>
class bag_set_table {
public:
    /// Starts with `first(v)` for the bag of each of so many vertices.
    template <class First>
    bag_set_table(std::size_t vertices, const First& first) : sets_with_(vertices) {
        for (std::size_t v = 0; v < vertices; ++v)
            insert({v}, first(v));
    }

    std::size_t size() const { return entries_.size(); }

    /// Null if the set has no entry.
    const Value* find(const bag_set& bags) const {
        const auto found = entries_.find(bags);
        return found == entries_.end() ? nullptr : &found->second;
    }

    /// An entry for after the next `commit`. Of two for one set, the later counts.
    void stage(bag_set bags, Value value) {
        staged_.emplace_back(std::move(bags), std::move(value));
    }

    /// Drops an entry that will not be asked for again, if there is one.
    void erase(const bag_set& bags) {
        for (const std::size_t bag : bags)
            sets_with_.at(bag).erase(bags);
        entries_.erase(bags);
    }

    void commit(const contraction_walk& walk) {
        for (const std::size_t bag : {walk.kept(), walk.removed()})
            for (const bag_set& stale : std::exchange(sets_with_.at(bag), {}))
                erase(stale);
        for (auto& [bags, value] : std::exchange(staged_, {}))
            insert(bags, std::move(value));
    }

private:
    void insert(const bag_set& bags, Value value) {
        for (const std::size_t bag : bags)
            sets_with_.at(bag).insert(bags);
        entries_.insert_or_assign(bags, std::move(value));
    }

    std::map<bag_set, Value> entries_;
    std::vector<std::set<bag_set>> sets_with_; // by bag
    std::vector<std::pair<bag_set, Value>> staged_;
};

} // namespace boost_tww

#endif
