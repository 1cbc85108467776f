#ifndef BOOST_TWW_SRC_BAG_TABLES_BAG_NETWORK_HPP
#define BOOST_TWW_SRC_BAG_TABLES_BAG_NETWORK_HPP

#include "bag_tables/bag_graph.hpp"
#include "bag_tables/bag_table.hpp"

#include <memory>
#include <vector>

namespace boost_tww::detail {

/// What contractions have settled, and the bound that is left.
struct bag_tally {
    value_type value = 0;
    spend_type count = 0;
    std::vector<const trace*> chosen;
    value_type bound = 0;
    bool is_empty = false; ///< Whether some table has lost all its rows, so that nothing is left.
    std::uint64_t rows_made = 0;

    void add(const bag_tally& other);
};

/// The least multiplier of a conflict at which no sum over so many places in boundaries overflows.
inline value_type deepest_multiplier(std::size_t places) {
    return -value_limit / 4 / static_cast<value_type>(places + 1);
}

/// Whether the bound below holds with a column's multiplier.
inline bool has_sound_multiplier(const column& c) {
    return c.multiplier <= c.weight && (c.is_conflict ? c.weight == 0 : c.multiplier >= 0);
}

/// Disjoint bags of items with their tables. A solution takes one row of each, and is worth the
/// tally's value, the values of its rows, and the weights of the columns that some row reaches.
///
/// **The bound.** Let j of a solution's rows have a column's bit. A target with a multiplier
/// 0 <= m <= w is then worth at most (w - m) + j m. A conflict has j <= 1 and w = 0, so the same
/// holds for it with any m <= 0. Summed over the columns, a solution is worth at most
///
///     tally.value + (sum of w - m over the columns) + (sum of the scores of its rows),
///
/// and so at most `tally.bound`, which has the best score of each bag. A row whose score is d below
/// its bag's best is in no solution above the bound less d. All of this is in integers.
struct bag_network {
    row_rules rules;
    bag_graph graph;
    std::vector<column> columns;
    std::vector<char> is_reached; ///< By column: whether it is reached for good, and so is leaving.
    std::vector<bag_table> tables; ///< Without rows for a bag that is gone.
    bag_tally tally;
    bool has_multipliers = false;                         ///< Whether they have been moved from 0.
    std::vector<std::shared_ptr<const trace_pool>> pools; ///< Those that the rows point into.

    bool is_alive(bag_id bag) const { return tables[bag].size() > 0; }
    bool is_open(column_id c) const { return is_reached[c] == 0 && !graph.holders(c).empty(); }
    std::vector<bag_id> living_bags() const;

    /// The number of bits in all tables, which is the cost of a pass over them.
    std::size_t footprint() const;
    std::size_t bytes() const;

    /// The bound, from its definition.
    value_type summed_bound() const;

    /// Sets the scores from the multipliers, puts the rows in their order, and sums the bound.
    void rescore(meter& work);

    /// The bags of each connected part.
    std::vector<std::vector<bag_id>> parts() const;

    /// A network of these bags alone, which must be a union of parts, with an empty tally. They
    /// lose their tables here. `numbers` has a `no_column` for each column, and is left changed.
    bag_network extract(const std::vector<bag_id>& bags, std::vector<column_id>& numbers);
};

} // namespace boost_tww::detail

#endif
