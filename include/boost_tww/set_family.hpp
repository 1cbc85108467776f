#ifndef BOOST_TWW_SET_FAMILY_HPP
#define BOOST_TWW_SET_FAMILY_HPP

#include <boost_tww/annotate.hpp>
#include <boost_tww/detail/edge_map.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>

namespace boost_tww {

namespace detail {

inline annotated_graph<std::size_t> annotate_sets(ragged<vertex_id> sets, std::size_t elements) {
    instance two_sided = instance_of_sets(std::move(sets), elements);
    auto numbering =
        std::make_shared<const vertex_numbering<std::size_t>>(two_sided.graph->order());
    return {{std::move(two_sided), std::move(numbering)}, {}};
}

} // namespace detail

/// A range of ranges of integers as a two-sided graph, on which `problem::dominating_set` is
/// maximum coverage, and `solve_least` set cover.
///
/// Sets are named by their places in the range and elements by themselves, so `costs` and
/// `candidates` take arrays by set, and `weights` one by element. The elements run from 0 to the
/// largest, and are at least `elements` many. Throws `invalid_input` for one that is negative or
/// 2^30 or more.
template <class Sets>
annotated_graph<std::size_t> set_family(const Sets& sets, std::size_t elements = 0) {
    detail::ragged<detail::vertex_id> lists;
    for (const auto& set : sets) {
        for (const auto element : set) {
            static_assert(std::is_integral_v<decltype(element)>,
                          "the elements of the sets must be integers");
            if (static_cast<std::uint64_t>(element) >= detail::max_vertices)
                throw invalid_input("set " + std::to_string(lists.rows()) + " has the element " +
                                    std::to_string(element) + ", which is out of range");
            lists.entries.push_back(static_cast<detail::vertex_id>(element));
        }
        lists.end_row();
    }
    return detail::annotate_sets(std::move(lists), elements);
}

/// The same from a table with a row of distances for each site: set i has the j with
/// `distances[i][j] <= radius`. Throws `invalid_input` for rows of different lengths, and for what
/// is negative or NaN.
template <class Table, class Distance>
annotated_graph<std::size_t> sets_within(const Table& distances, Distance radius) {
    if (!(static_cast<double>(radius) >= 0))
        throw invalid_input("the radius must be a number of at least 0");
    detail::ragged<detail::vertex_id> lists;
    std::size_t width = 0;
    for (const auto& row : distances) {
        std::size_t column = 0;
        for (const auto distance : row) {
            using common = std::common_type_t<decltype(distance), Distance>;
            detail::check_length(distance, [&] {
                return "row " + std::to_string(lists.rows()) + ", column " + std::to_string(column);
            });
            if (static_cast<common>(distance) <= static_cast<common>(radius))
                lists.entries.push_back(detail::checked_order(column));
            ++column;
        }
        if (std::exchange(width, column) != column && lists.rows() > 0)
            throw invalid_input("row " + std::to_string(lists.rows()) +
                                " has another length than the one before");
        lists.end_row();
    }
    return detail::annotate_sets(std::move(lists), width);
}

} // namespace boost_tww

#endif
