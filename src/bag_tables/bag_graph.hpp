#ifndef BOOST_TWW_SRC_BAG_TABLES_BAG_GRAPH_HPP
#define BOOST_TWW_SRC_BAG_TABLES_BAG_GRAPH_HPP

#include "problem/bag_layout.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <vector>

namespace boost_tww::detail {

/// Which bag has which column on its boundary.
class bag_graph {
public:
    bag_graph() = default;

    /// Each boundary is sorted.
    bag_graph(std::vector<std::vector<column_id>> boundaries, std::size_t columns);

    std::uint32_t bags() const { return static_cast<std::uint32_t>(boundaries_.size()); }
    const std::vector<column_id>& boundary(bag_id bag) const { return boundaries_[bag]; }
    span<bag_id> holders(column_id c) const { return {&holders_[lists_[c].first], lists_[c].size}; }

    bool are_neighbours(bag_id a, bag_id b) const;

    /// Takes from a bag's boundary the columns at the places for which `leaves(place)` holds.
    template <class Leaves>
    void shrink(bag_id bag, const Leaves& leaves) {
        std::vector<column_id>& own = boundaries_[bag];
        std::size_t kept = 0;
        for (std::size_t place = 0; place < own.size(); ++place)
            if (leaves(place))
                remove_holder(own[place], bag);
            else
                own[kept++] = own[place];
        own.resize(kept);
    }

    /// Contracts two bags into the first. The columns that no third bag holds are closed.
    void merge(bag_id kept, bag_id removed, std::vector<column_id>& scratch);

private:
    struct holder_list {
        std::size_t first;
        std::size_t size;
    };

    bag_id& holder(column_id c, bag_id bag) {
        bag_id* const first = &holders_[lists_[c].first];
        bag_id* const found = std::find(first, first + lists_[c].size, bag);
        BOOST_ASSERT(found != first + lists_[c].size);
        return *found;
    }
    void remove_holder(column_id c, bag_id bag) {
        holder(c, bag) = holders_[lists_[c].first + lists_[c].size - 1];
        --lists_[c].size;
    }

    std::vector<std::vector<column_id>> boundaries_;
    std::vector<holder_list> lists_;
    std::vector<bag_id> holders_;
};

/// Walks two sorted boundaries together: `visit(column, place in a, place in b)`, where a place is
/// `no_vertex` if the column is not there.
template <class Visit>
void for_each_of_union(const std::vector<column_id>& a, const std::vector<column_id>& b,
                       const Visit& visit) {
    for (std::uint32_t i = 0, j = 0; i < a.size() || j < b.size();) {
        const column_id of_a = i < a.size() ? a[i] : no_column;
        const column_id of_b = j < b.size() ? b[j] : no_column;
        const column_id c = std::min(of_a, of_b);
        const std::uint32_t in_a = of_a == c ? i++ : no_vertex;
        const std::uint32_t in_b = of_b == c ? j++ : no_vertex;
        visit(c, in_a, in_b);
    }
}

} // namespace boost_tww::detail

#endif
