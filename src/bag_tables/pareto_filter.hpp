#ifndef BOOST_TWW_SRC_BAG_TABLES_PARETO_FILTER_HPP
#define BOOST_TWW_SRC_BAG_TABLES_PARETO_FILTER_HPP

#include "bag_tables/bag_table.hpp"
#include "bag_tables/row_scanner.hpp"

#include <vector>

namespace boost_tww::detail {

/// Keeps the rows of a table that no other row beats.
///
/// Row A beats row B if it uses no conflict that B leaves free, and
///
///     value(A) - (the weight of the targets that B reaches and A does not) >= value(B).
///
/// Whatever is chosen outside the bag, A is then at least as good. If items are counted and the
/// counts differ, A must win by more than the gap, which puts every solution with B out of it.
///
/// A multiplier lies between 0 and its weight, so a row scores at least as much as those that it
/// beats. Rows are therefore taken by falling score and tested against those that are kept.
class pareto_filter {
public:
    pareto_filter(const row_rules& rules, scan_kernel kernel, meter& work)
        : rules_(rules), work_(work), scanner_(kernel, work) {}

    /// The numbers of the unbeaten rows by falling score, up to `most` of them.
    const std::vector<std::uint32_t>& run(const bag_table& table,
                                          const std::vector<column>& columns, std::size_t most);

    /// The score of the best row that did not fit, or `no_solution`.
    value_type best_cut() const { return best_cut_; }

private:
    struct ranked_row {
        value_type score;
        std::uint32_t tie; // among equal scores, the row that leaves the outside more comes first
        std::uint32_t row;
    };

    void rank(const bag_table& table, const std::vector<column>& columns);
    void prepare_scanner(const std::vector<column>& columns);
    bool beats(const bag_table& table, const std::vector<column>& columns, std::size_t a,
               std::size_t b) const;

    const row_rules& rules_;
    meter& work_;
    row_scanner scanner_;
    std::vector<word> conflicts_;
    std::vector<ranked_row> ranked_;
    std::vector<bit_costs> costs_;
    std::vector<std::uint32_t> kept_;
    value_type best_cut_ = no_solution;
};

} // namespace boost_tww::detail

#endif
