#ifndef BOOST_TWW_SRC_PROFILE_TABLE_TABLE_SEARCHER_HPP
#define BOOST_TWW_SRC_PROFILE_TABLE_TABLE_SEARCHER_HPP

#include "profile_table/profile_search.hpp"
#include "schedule/scheduler.hpp"

namespace boost_tww::detail {

/// Runs the profile search for a ledger. A subclass supplies the tree and the rules.
class table_searcher : public searcher {
public:
    bool advance(std::uint64_t slice) final;

protected:
    table_searcher(ledger& known, budget& limits) : known_(known), work_(limits), lease_(limits) {}

    /// The tree has two vertices or more. It and the rules must outlive the search.
    void start(const contraction_tree& tree, profile_rules& rules, std::vector<cell> root,
               bool pruning);

    /// Offers the solution that the leaf cells describe.
    virtual void offer(value_type value, const std::vector<cell>& leaves) = 0;

    ledger& known_;
    meter work_;
    memory_lease lease_;
    bool is_on_model_ = false; ///< Whether the graph came as a twin model.

private:
    void ask();

    std::optional<profile_search> search_;
    std::vector<cell> root_;
    std::uint64_t counted_ = 0;
    value_type stride_ = 0;
};

} // namespace boost_tww::detail

#endif
