#include "heuristics/grown_start.hpp"

#include "heuristics/tuning.hpp"
#include "support/values.hpp"

#include <algorithm>
#include <queue>

namespace boost_tww::detail {
namespace {

class grower {
public:
    grower(const coverage_problem& p, meter& work)
        : p_(p), work_(work), alone_(p.reach->sums(p.weights)),
          dominated_in_(p.weights.size(), no_vertex), met_in_(p.order(), no_vertex) {}

    void offer_connected(ledger& known) {
        const std::uint64_t until = work_.spent() + heuristic_tuning::seed_passes * p_.footprint() +
                                    heuristic_tuning::seed_work;
        vertex_mask too_small(p_.order());
        for (gain_queue seeds = all_candidates(); !seeds.empty() && !known.settled(); seeds.pop()) {
            if (known.has_solution() && work_.spent() > until)
                return;
            if (too_small[seeds.top().second] != 0)
                continue;
            const value_type value = grow(seeds.top().second, p_.rule.k, value_limit);
            if (chosen_.size() == p_.rule.k)
                known.offer(value, chosen_);
            else
                mark_chosen(too_small);
        }
        if (!known.has_solution())
            known.exhausted();
    }

    std::optional<std::vector<vertex_id>> reach(value_type target) {
        vertex_mask too_light(p_.order());
        for (gain_queue seeds = all_candidates(); !seeds.empty(); seeds.pop()) {
            if (too_light[seeds.top().second] != 0)
                continue;
            if (grow(seeds.top().second, p_.order(), target) >= target)
                return chosen_;
            if (is_independent())
                break;
            mark_chosen(too_light);
        }
        return std::nullopt;
    }

private:
    using gain_queue = std::priority_queue<std::pair<value_type, vertex_id>>;

    bool is_independent() const { return p_.rule.condition == side_condition::independent; }

    gain_queue all_candidates() const {
        std::vector<std::pair<value_type, vertex_id>> all;
        for (const vertex_id v : p_.candidate_list())
            all.emplace_back(alone_[v], v);
        return gain_queue(std::less<std::pair<value_type, vertex_id>>(), std::move(all));
    }

    void mark_chosen(vertex_mask& marks) const {
        for (const vertex_id v : chosen_)
            marks[v] = 1;
    }

    /// Leaves the targets of v in `near_`.
    value_type gain(vertex_id v, vertex_id seed) {
        near_.clear();
        p_.reach->append_targets(v, near_);
        work_.spend(40 + 2 * near_.size());
        value_type sum = 0;
        for (const vertex_id w : near_)
            sum += dominated_in_[w] == seed ? 0 : p_.weights[w];
        return sum;
    }

    /// Adds the best vertex that the side condition allows until there are `most` or they are worth
    /// `enough`. A neighbour of a chosen vertex is `met`, which admits it to a connected set and
    /// bars it from an independent one.
    value_type grow(vertex_id seed, std::size_t most, value_type enough) {
        chosen_.clear();
        gain_queue frontier;
        if (is_independent())
            frontier = all_candidates();
        else
            frontier.emplace(0, met_in_[seed] = seed);
        value_type value = 0;
        for (int refreshes = 0; chosen_.size() < most && value < enough && !frontier.empty();) {
            const vertex_id v = frontier.top().second;
            frontier.pop();
            if (is_independent() && met_in_[v] == seed)
                continue;
            const value_type now = gain(v, seed);
            if (!frontier.empty() && now < frontier.top().first &&
                ++refreshes < heuristic_tuning::most_refreshes) {
                frontier.emplace(now, v);
                continue;
            }
            refreshes = 0;
            value += now;
            chosen_.push_back(v);
            for (const vertex_id w : near_)
                dominated_in_[w] = seed;
            near_.clear();
            p_.graph->append_neighbours(v, near_);
            work_.spend(20 * near_.size());
            for (const vertex_id w : near_)
                if (p_.candidates[w] != 0 && std::exchange(met_in_[w], seed) != seed &&
                    !is_independent())
                    frontier.emplace(alone_[w], w);
        }
        return value;
    }

    const coverage_problem& p_;
    meter& work_;
    std::vector<value_type> alone_;
    std::vector<vertex_id> dominated_in_; // the seed of the last set that dominated a vertex
    std::vector<vertex_id> met_in_;
    std::vector<vertex_id> chosen_;
    std::vector<vertex_id> near_;
};

} // namespace

void grow_connected_start(const coverage_problem& p, ledger& known, meter& work) {
    grower(p, work).offer_connected(known);
}

std::optional<std::vector<vertex_id>> grow_to_target(const coverage_problem& p, value_type target,
                                                     meter& work) {
    return grower(p, work).reach(target);
}

} // namespace boost_tww::detail
