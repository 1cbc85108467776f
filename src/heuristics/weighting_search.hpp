#ifndef BOOST_TWW_SRC_HEURISTICS_WEIGHTING_SEARCH_HPP
#define BOOST_TWW_SRC_HEURISTICS_WEIGHTING_SEARCH_HPP

#include "heuristics/choice_state.hpp"
#include "heuristics/cut_finder.hpp"
#include "problem/coverage_problem.hpp"
#include "support/random.hpp"

#include <optional>
#include <vector>

namespace boost_tww::detail {

/// What a choice must be, besides cheap.
struct cover_rule {
    value_type slack = 0; ///< The weight of the targets that may stay open.
    side_condition condition = side_condition::none;
    const item_graph* graph = nullptr; ///< On the sites, for the side condition.
};

/// First penalties for a search that has no multipliers to go by.
std::vector<value_type> even_penalties(const cover_system& system, const cover_rule& rule);

/// The work at a search's last better cover, or 0 if that was still in its first descent.
std::uint64_t last_find_after_descent(std::uint64_t work_at_find, const cover_system& system);

/// A search for cheaper covers that never ends, and proves nothing. It is the row weighting of Gao,
/// Yao, Weise and Li.
///
/// The choice stays just below the cost of the best cover. A step adds the best site for a random
/// open target, drops the sites that lose the least until the choice is cheap enough again, and
/// raises the penalty of each open target. So targets that are hard to reach come to count for
/// more, and no choice stays a local optimum for long. A site that has just moved is tabu.
class weighting_search {
public:
    /// `start` meets the side condition. If it is empty and there is none, the search starts
    /// greedily. The system, the graph and the meter must outlive it.
    weighting_search(const cover_system& system, cover_rule rule,
                     const std::vector<value_type>& penalties, const std::vector<site_id>& start,
                     std::uint64_t seed, meter& work);

    /// Takes steps for so much work, and returns the cheapest cover that they met, if any costs no
    /// more than the allowance. After an interruption it can run again.
    std::optional<std::vector<site_id>> run(value_type allowance, std::uint64_t work);

    /// Moves to another cover, and keeps the penalties. There is no side condition.
    void move_to(const std::vector<site_id>& cover);

    const choice_state& state() const { return state_; }

private:
    /// Sites are compared by merit, and the one that has rested longer wins a tie.
    struct rated_site {
        float merit = -1e38F;
        std::uint64_t rest = 0;
        site_id site = no_item;
    };
    void consider(rated_site& best, site_id s, float merit) const;

    void flip(site_id s);
    void fill_greedily();
    void keep_as_best();
    void step();
    target_id random_gap() { return state_.open()[random_.below(state_.open().size())]; }
    void raise_penalties();
    bool accepts(float merit);

    void swap();
    void shortlist(span<site_id> sites);
    template <class Visit>
    void relieve(site_id entrant, const Visit& visit);
    void add_independent();
    void add_and_drop(site_id entrant);

    site_id best_entrant(span<site_id> sites) const;
    site_id plain_entrant();
    site_id connected_entrant();
    span<site_id> possible_leavers(site_id near);
    site_id pick_leaver(site_id spared);
    bool may_enter(site_id s) const;
    bool is_tabu(site_id s) const { return free_at_[s] > steps_; }

    const cover_system& system_;
    cover_rule rule_;
    meter& work_;
    random_source random_;
    memory_lease lease_;
    choice_state state_;
    bool swaps_; // whether each step is one swap
    std::optional<cut_finder> cuts_;
    std::vector<std::uint32_t> chosen_neighbours_; // in a connected set

    std::vector<float> per_cost_;
    std::vector<std::uint64_t> moved_at_; // in steps
    std::vector<std::uint64_t> free_at_;
    std::uint64_t steps_ = 1;
    value_type allowance_ = 0;

    std::vector<value_type> relief_; // by site, all 0 between swaps
    std::vector<target_id> shared_;
    std::vector<site_id> sample_;
    std::vector<std::pair<value_type, site_id>> entrants_;

    // The best cover is brought up to date only for the sites that have moved since the last.
    std::vector<char> is_in_best_;
    std::vector<char> has_moved_;
    std::vector<site_id> moved_;
    bool has_new_best_ = false;
};

} // namespace boost_tww::detail

#endif
