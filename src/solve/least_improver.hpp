#ifndef BOOST_TWW_SRC_SOLVE_LEAST_IMPROVER_HPP
#define BOOST_TWW_SRC_SOLVE_LEAST_IMPROVER_HPP

#include "heuristics/weighting_search.hpp"
#include "problem/least_record.hpp"
#include "schedule/searcher.hpp"

#include <optional>
#include <vector>

namespace boost_tww::detail {

/// The weighting search for the least questions that are no plain set cover: connected and
/// independent sets, and targets below the whole. Those are proven for one allowance after another.
/// It lasts through all of them, and writes to their record.
class least_improver {
public:
    static constexpr feature_set serves{feature::costs, feature::independence,
                                        feature::connectedness, feature::anchors,
                                        feature::edge_targets};

    /// The record's problem is prepared and listable, and its target can be reached.
    least_improver(least_record& least, call_limits& limits);

    /// Searches for so much work. After an interruption it can run again.
    void run(std::uint64_t work);

    /// Searches for some passes over the system, and goes on while it gains, for up to `work`.
    void descend(std::uint64_t work);

    /// Its turns beside the methods that ask whether the problem's allowance is enough. It settles
    /// that question if it finds a solution within it.
    search_plan plan_beside(ledger& known);

private:
    class beside;

    std::vector<site_id> sites_among(span<vertex_id> vertices) const;
    bool add_anchors(const ragged<vertex_id>& anchors);

    least_record& least_;
    meter work_;
    memory_lease lease_;
    item_graph graph_;
    cover_system system_;
    std::vector<site_id> site_of_;
    cover_rule rule_;
    bool is_usable_ = false;
    std::optional<weighting_search> search_;
    spend_type known_spends_ = 0; // of the record's best, when the search last saw it
    std::uint64_t last_gain_ = 0;
};

} // namespace boost_tww::detail

#endif
