#ifndef BOOST_TWW_SRC_BAG_TABLES_BAG_SOLVER_HPP
#define BOOST_TWW_SRC_BAG_TABLES_BAG_SOLVER_HPP

#include "bag_tables/blend.hpp"
#include "bag_tables/price_chooser.hpp"
#include "bag_tables/tangle.hpp"
#include "problem/coverage_problem.hpp"
#include "problem/least_record.hpp"
#include "problem/ledger.hpp"
#include "relaxation/active_set.hpp"
#include "schedule/turns.hpp"

#include <optional>

namespace boost_tww::detail {

/// Bag tables for a set system: contraction that seldom has to count up to k.
///
/// Each chosen item pays a price and their number is left free, so the tables need no counts. If no
/// choice nets more than N at the price p, then k items are worth at most N + p k. The search for
/// the best price leaves a best choice with fewer than k items and one with more, and a blend of
/// the two usually meets that bound. Where it does not, one more search counts the items, and keeps
/// only the rows within the gap.
///
/// Where the tables are too large for that, their own multipliers are far from the best ones. So a
/// search that lags or stalls gives way to the linear relaxation. Once that is solved out, a new
/// search starts from its price and multipliers, and so from its bound, which every contraction
/// then lowers.
///
/// A budget is the same with each item counted as often as it costs, and with the budget for k.
///
/// What it learns at a price holds for every k, and is kept from one question to the next.
class bag_solver {
public:
    bag_solver(set_system system, const bag_effort& effort, call_limits& limits);

    /// Turns to the k of a problem, and tells the ledger what is known of it already. `least` may
    /// be null, and is so unless the system has all candidates. The arguments must last until the
    /// next question.
    void ask(const coverage_problem& p, ledger& known, least_record* least);

    /// One round of dives at one price, or one of the relaxation. The ledger is not settled.
    /// If it is interrupted, the solver is ready for the next `ask`.
    void step();

    /// Whether all searches so far have ended in their first round.
    bool is_easy() const { return is_easy_; }

    search_progress progress() const;

    bool has_searched() const { return !curve_.lines().empty(); }
    detail::tangle tangle() const { return tangle_of(system_.members, system_.groups_of); }

    std::uint32_t items() const { return system_.items(); }
    std::uint64_t work_spent() const { return work_.spent(); }

private:
    enum class phase {
        unrelaxed,
        relaxing,
        at_relaxed_price, ///< Until that search is exhausted.
        relaxed
    };

    spend_type k() const { return static_cast<spend_type>(system_.allowance()); }
    bool asks_for_everything() const;
    value_type own_bound() const;
    double guess_price() const;
    void take_step();
    void relax_further();
    std::optional<item_price> next_price(bool is_open);
    void search_at(item_price price);
    void count_items();
    void learn(std::vector<item_id> items, item_price price);
    void report_bounds();
    void offer_blends();
    void offer(const std::vector<item_id>& items);

    bag_effort effort_;
    meter work_;
    set_system system_;
    bag_layout layout_;
    value_curve curve_;
    price_chooser chooser_;

    std::optional<priced_search> search_;
    std::size_t rows_ = 0; // of its last round
    bool is_counting_ = false;
    bool is_easy_ = true;
    round_record rounds_;
    phase phase_ = phase::unrelaxed;
    relaxation_rounds relaxation_;

    const coverage_problem* p_ = nullptr;
    ledger* known_ = nullptr;
    least_record* least_ = nullptr;
};

} // namespace boost_tww::detail

#endif
