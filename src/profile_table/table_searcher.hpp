#ifndef BOOST_TWW_SRC_PROFILE_TABLE_TABLE_SEARCHER_HPP
#define BOOST_TWW_SRC_PROFILE_TABLE_TABLE_SEARCHER_HPP

#include "profile_table/profile_search.hpp"
#include "schedule/searcher.hpp"

namespace boost_tww::detail {

/// Runs the profile search for a ledger. A subclass supplies the tree and the rules.
class table_searcher : public searcher {
public:
    bool advance(std::uint64_t slice) final;
    std::uint64_t work_spent() const final;

protected:
    table_searcher(ledger& known, call_limits& limits) : known_(known), work_(limits) {}

    /// What it has proven by itself, once it has started.
    value_type own_bound() const { return search_.value().answer().value; }

    /// The table's tree has two vertices or more. The table and the rules must outlive the search.
    void start(profile_table& table, profile_rules& rules, std::vector<cell> root, bool pruning);

    /// Offers the solution that the leaf cells describe.
    virtual void offer(value_type value, const std::vector<cell>& leaves) = 0;

    ledger& known_;
    meter work_;

private:
    void ask();

    std::optional<profile_search> search_;
    std::vector<cell> root_;
    std::uint64_t counted_ = 0;
    value_type stride_ = 0;
};

} // namespace boost_tww::detail

#endif
