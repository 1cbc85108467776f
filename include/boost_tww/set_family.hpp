#ifndef BOOST_TWW_SET_FAMILY_HPP
#define BOOST_TWW_SET_FAMILY_HPP

#include <boost_tww/annotate.hpp>
#include <boost_tww/detail/edge_map.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>
#include <utility>

namespace boost_tww {

namespace detail {

inline annotated_graph<std::size_t> annotate_sets(instance two_sided) {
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
/// largest, and are at least `elements` many. A row of `bool` says which elements a set has. Throws
/// `invalid_input` for one that is negative or 2^30 or more.
template <class Sets = std::vector<std::vector<std::size_t>>>
annotated_graph<std::size_t> set_family(const Sets& sets, std::size_t elements = 0) {
    detail::ragged<detail::vertex_id> lists;
    for (const auto& set : sets) {
        [[maybe_unused]] std::size_t place = 0;
        for (const auto entry : set) {
            static_assert(std::is_integral_v<decltype(entry)>,
                          "the elements of the sets must be integers");
            if constexpr (std::is_same_v<decltype(entry), const bool>) {
                if (entry)
                    lists.entries.push_back(detail::checked_order(place));
                elements = (std::max)(elements, ++place);
            } else {
                if (static_cast<std::uint64_t>(entry) >= detail::max_vertices)
                    throw invalid_input("set " + std::to_string(lists.rows()) +
                                        " has the element " + std::to_string(entry) +
                                        ", which is out of range");
                lists.entries.push_back(static_cast<detail::vertex_id>(entry));
            }
        }
        lists.end_row();
    }
    return detail::annotate_sets(detail::instance_of_sets(std::move(lists), elements));
}

/// The same from a table with a row of distances for each site: set i has the j with
/// `distances[i][j] <= radius`. Throws `invalid_input` for rows of different lengths, and for what
/// is negative or NaN.
template <class Table, class Distance>
annotated_graph<std::size_t> sets_within(const Table& distances, Distance radius) {
    detail::ragged<detail::vertex_id> lists;
    std::vector<double> lengths;
    std::size_t width = 0;
    double reach = HUGE_VAL;
    for (const auto& row : distances) {
        std::size_t column = 0;
        using given = detail::element_of<decltype(row)>;
        const auto most = detail::plain_length<given>(radius);
        detail::check_radius(static_cast<double>(most));
        reach = static_cast<double>(most);
        for (const given cell : row) {
            const auto distance = detail::plain_length<Distance>(cell);
            using common = std::common_type_t<decltype(distance), decltype(most)>;
            detail::check_length(distance, [&] {
                return "row " + std::to_string(lists.rows()) + ", column " + std::to_string(column);
            });
            if (static_cast<common>(distance) <= static_cast<common>(most) &&
                std::isfinite(static_cast<double>(distance))) {
                lists.entries.push_back(detail::checked_order(column));
                lengths.push_back(static_cast<double>(distance));
            }
            ++column;
        }
        if (std::exchange(width, column) != column && lists.rows() > 0)
            throw invalid_input("row " + std::to_string(lists.rows()) +
                                " has another length than the one before");
        lists.end_row();
    }
    return detail::annotate_sets(
        detail::instance_of_sets(std::move(lists), width, &lengths, reach));
}

} // namespace boost_tww

#endif
