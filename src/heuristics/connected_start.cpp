#include "heuristics/connected_start.hpp"

#include "heuristics/tuning.hpp"

#include <algorithm>
#include <queue>

namespace boost_tww::detail {
namespace {

class grower {
public:
    grower(const coverage_problem& p, meter& work)
        : p_(p), work_(work), alone_(p.reach->sums(p.weights)),
          dominated_in_(p.weights.size(), no_vertex), met_in_(p.order(), no_vertex) {}

    void run(ledger& known) {
        std::vector<std::pair<value_type, vertex_id>> seeds;
        for (vertex_id v = 0; v < p_.order(); ++v)
            if (p_.candidates[v] != 0)
                seeds.emplace_back(alone_[v], v);
        std::priority_queue queue(std::less<>(), std::move(seeds));
        vertex_mask too_small(p_.order());
        const std::uint64_t until = work_.spent() + heuristic_tuning::seed_passes * p_.footprint() +
                                    heuristic_tuning::seed_work;
        for (; !queue.empty() && !known.settled(); queue.pop()) {
            if (known.has_solution() && work_.spent() > until)
                return;
            if (too_small[queue.top().second] != 0)
                continue;
            const value_type value = grow(queue.top().second);
            if (chosen_.size() == p_.rule.k)
                known.offer(value, chosen_);
            else
                for (const vertex_id v : chosen_)
                    too_small[v] = 1;
        }
        if (!known.has_solution())
            known.exhausted();
    }

private:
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

    value_type grow(vertex_id seed) {
        chosen_.clear();
        std::priority_queue<std::pair<value_type, vertex_id>> frontier;
        frontier.emplace(0, met_in_[seed] = seed);
        value_type value = 0;
        for (int refreshes = 0; chosen_.size() < p_.rule.k && !frontier.empty();) {
            const vertex_id v = frontier.top().second;
            frontier.pop();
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
                if (p_.candidates[w] != 0 && std::exchange(met_in_[w], seed) != seed)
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
    grower(p, work).run(known);
}

} // namespace boost_tww::detail
