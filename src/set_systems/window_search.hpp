#ifndef BOOST_TWW_SRC_SET_SYSTEMS_WINDOW_SEARCH_HPP
#define BOOST_TWW_SRC_SET_SYSTEMS_WINDOW_SEARCH_HPP

#include "heuristics/annealer.hpp"
#include "schedule/searcher.hpp"
#include "set_systems/choice_pool.hpp"

#include <cstdint>
#include <vector>

namespace boost_tww::detail {

/// The improver for the best k, or the best within a budget.
///
/// An *episode* anneals, or weights the gaps of, a window of a choice. Episodes that start from the
/// best choice alone soon stop gaining, though better ones lie elsewhere. So they are run in
/// *kicks*: the first episode upsets the best choice, whatever that loses, and the next ones mend
/// the places that have changed until they gain no more. What all episodes end with is pooled and
/// recombined.
class window_search final : public improver {
public:
    /// The arguments must outlive it. The problem is not a connected one, and `system` has k items
    /// or more.
    window_search(const coverage_problem& p, const set_system& system, std::uint64_t seed,
                  ledger& known, call_limits& limits);

    /// One stage of an episode, or one recombination. It waits for a first solution.
    bool step() override;

    std::uint64_t work_spent() const override { return work_.spent() + pool_.work_spent(); }

private:
    struct kick {
        std::vector<item_id> start; // sorted
        std::vector<item_id> items; // the best since, sorted
        value_type value = no_solution;
        std::vector<item_id> changed; // the items that the start lacks
        std::size_t tries_left = 0;
    };

    struct episode {
        bool is_weighting = false;
        double heat = 0;
        std::size_t steps_per_stage = 0;
        unsigned stages_left = 0;
    };

    void catch_up();
    void adopt(const std::vector<vertex_id>& vertices);
    void keep(const std::vector<item_id>& items, value_type value);
    void begin_kick();
    void begin_episode(item_id centre, double window, double heat);
    void run_stage();
    void end_episode();

    const coverage_problem& p_;
    const set_system& system_;
    random_source random_;
    bag_layout layout_;
    annealer annealer_;
    choice_pool pool_;

    std::vector<item_id> best_;
    value_type best_value_ = no_solution;
    value_type adopted_value_ = no_solution; // of the ledger's best, when that was last looked at

    kick kick_;
    episode episode_;
    double steps_ = 0; // of all episodes
};

} // namespace boost_tww::detail

#endif
