#ifndef BOOST_TWW_SRC_IMPROVING_IMPROVER_HPP
#define BOOST_TWW_SRC_IMPROVING_IMPROVER_HPP

#include "improving/annealer.hpp"
#include "problem/coverage_problem.hpp"
#include "problem/ledger.hpp"

#include <cstdint>
#include <vector>

namespace boost_tww::detail {

/// A search for better solutions that never ends, and proves nothing.
///
/// An episode melts a window of the best choice and cools it again. One that ends lower than it
/// began is still good in places, so the items of several are pooled, and the bag tables find the
/// best choice among those.
class improver {
public:
    /// The arguments must outlive it. The problem is not a connected one, and `system` has k items
    /// or more.
    improver(const coverage_problem& p, const set_system& system, std::uint64_t seed, ledger& known,
             budget& limits);

    /// One stage of an episode, or one recombination. False if there is no solution to start from.
    bool step();

    std::uint64_t work_spent() const { return work_.spent() + pool_work_; }

    /// `work_spent` when it last beat the ledger's best.
    std::uint64_t work_at_last_gain() const { return last_gain_; }

private:
    void catch_up();
    void adopt(const std::vector<vertex_id>& vertices);
    void begin_episode();
    void recombine();
    void keep(const std::vector<item_id>& items, value_type value);

    const coverage_problem& p_;
    const set_system& system_;
    ledger& known_;
    meter work_;
    random_source random_;
    bag_layout layout_;
    annealer annealer_;

    std::vector<item_id> best_;
    value_type best_value_ = no_solution;
    value_type adopted_value_ = no_solution; // of the ledger's best, when that was last looked at
    std::uint64_t last_gain_ = 0;

    unsigned stages_left_ = 0;
    double heat_ = 0;
    std::size_t moves_per_stage_ = 0;
    double moves_ = 0; // of all episodes

    std::vector<decision> pool_; // open for the items that are in it
    std::uint64_t pool_work_ = 0;
};

} // namespace boost_tww::detail

#endif
