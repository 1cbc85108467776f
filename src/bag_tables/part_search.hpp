#ifndef BOOST_TWW_SRC_BAG_TABLES_PART_SEARCH_HPP
#define BOOST_TWW_SRC_BAG_TABLES_PART_SEARCH_HPP

#include "bag_tables/dive.hpp"

#include <optional>
#include <vector>

namespace boost_tww::detail {

/// The search for the best solution of one network, in rounds with ever larger tables. A round
/// contracts for good what fits exactly, and then dives through the rest. Once the tables may grow
/// no more it branches: the rows of one table are split in two, and each half is a network of its
/// own. That ends at the latest when every table has one row, so the search is complete.
class part_search {
public:
    /// `typical_value` is that of `dive_goal`.
    part_search(bag_network net, double typical_value, const bag_effort& effort, meter& work);

    /// One round, with tables of up to `rows` rows. Solutions below `need` are given up for good.
    /// After an interruption the search must not be used again.
    void refine(value_type need, std::size_t rows, meter& work);

    /// Whether nothing is left to search.
    bool is_exhausted() const { return open_.empty(); }

    /// Of all solutions, given up or not. It is a multiple of the grain, or `no_solution`.
    value_type upper_bound() const;

    const dive_result& best() const { return best_; }
    std::uint64_t rows_made() const { return rows_made_; }

private:
    struct branch {
        bag_network net;
        contraction_plan plan;
        value_type bound;
        memory_lease lease;
    };

    void push(bag_network net, contraction_plan plan, value_type bound, meter& work);
    dive_result search(branch& b, const dive_goal& goal, meter& work);
    void split(const branch& b, meter& work);

    const bag_effort& effort_;
    value_type grain_;
    double typical_value_;
    std::size_t most_rows_;
    random_source random_;
    std::vector<branch> open_; // a stack
    dive_result best_;
    value_type given_up_ = no_solution; // bounds what was dropped for a need above the best
    std::uint64_t round_work_ = 0;      // of the last one
    bool has_improved_ = false;         // in it
    std::uint64_t rows_made_ = 0;
};

} // namespace boost_tww::detail

#endif
