#include "heuristics/grown_start.hpp"

#include "heuristics/choice.hpp"
#include "heuristics/tuning.hpp"
#include "problem/knapsack.hpp"
#include "support/values.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <limits>
#include <queue>

namespace boost_tww::detail {
namespace {

class grower {
public:
    grower(const coverage_problem& p, meter& work)
        : p_(p), work_(work), alone_(p.reach->sums(p.weights)),
          choice_(p.order(), p.weights.size()), met_in_(p.order(), no_vertex),
          anchors_of_(p.rule.anchors.transposed(p.order())),
          anchored_in_(p.rule.anchors.rows(), no_vertex) {}

    void offer_connected(ledger& known) {
        const std::uint64_t until = work_.spent() + heuristic_tuning::seed_passes * p_.footprint() +
                                    heuristic_tuning::seed_work;
        vertex_mask too_small(p_.order());
        for (gain_queue seeds = all_candidates(); !seeds.empty() && !known.settled(); seeds.pop()) {
            if (known.has_solution() && work_.spent() > until)
                return;
            if (too_small[seeds.top().second] != 0)
                continue;
            const value_type value = grow(seeds.top().second, p_.allowance(), value_limit);
            if (chosen().size() < p_.rule.k && !p_.rule.budget)
                mark_chosen(too_small);
            else if (loose_anchors_ == 0)
                known.offer(value, chosen());
        }
        if (!known.has_solution() && p_.is_hereditary())
            known.exhausted();
    }

    std::optional<std::vector<vertex_id>> reach(value_type target) {
        vertex_mask too_light(p_.order());
        for (gain_queue seeds = all_candidates(); !seeds.empty(); seeds.pop()) {
            if (too_light[seeds.top().second] != 0)
                continue;
            if (grow(seeds.top().second, std::numeric_limits<spend_type>::max(), target) >=
                    target &&
                loose_anchors_ == 0)
                return chosen();
            if (is_independent())
                break;
            mark_chosen(too_light);
        }
        return std::nullopt;
    }

private:
    using entry = std::pair<double, vertex_id>;
    using gain_queue = std::priority_queue<entry, std::vector<entry>, std::less<>>;

    std::vector<vertex_id> chosen() const { return numbered_as<vertex_id>(choice_.chosen()); }
    bool is_independent() const { return p_.rule.condition == side_condition::independent; }

    double merit_of(value_type gain, vertex_id v) const {
        return merit(static_cast<double>(gain), p_.cost_of(v));
    }

    /// If there are anchors, those of the first are enough.
    gain_queue all_candidates() const {
        std::vector<entry> all;
        for (const vertex_id v : p_.candidate_list())
            if (p_.rule.anchors.rows() == 0 || (!anchors_of_[v].empty() && anchors_of_[v][0] == 0))
                all.emplace_back(merit_of(alone_[v], v), v);
        return gain_queue(std::less<>(), std::move(all));
    }

    void mark_chosen(vertex_mask& marks) const {
        for (const vertex_id v : chosen())
            marks[v] = 1;
    }

    /// They last until the next call.
    span<group_id> targets_of(vertex_id v) {
        near_.clear();
        p_.reach->append_targets(v, near_);
        work_.spend(40 + 2 * near_.size());
        targets_.resize(near_.size());
        std::transform(near_.begin(), near_.end(), targets_.begin(),
                       [](vertex_id t) { return group_id(t); });
        return targets_;
    }

    value_type gain(vertex_id v) {
        value_type sum = 0;
        for (const group_id t : targets_of(v))
            sum += choice_.count(t) > 0 ? 0 : p_.weights[t];
        return sum;
    }

    /// Adds the best vertex that the side condition allows until they have spent `most`, or are
    /// worth `enough` and meet all anchors. A neighbour of a chosen vertex is `met`, which admits
    /// it to a connected set and bars it from an independent one.
    value_type grow(vertex_id seed, spend_type most, value_type enough) {
        for (const vertex_id v : chosen())
            choice_.drop(item_id(v), targets_of(v));
        gain_queue frontier;
        if (is_independent())
            frontier = all_candidates();
        else
            frontier.emplace(0, met_in_[seed] = seed);
        value_type value = 0;
        loose_anchors_ = p_.rule.anchors.rows();
        for (int refreshes = 0; (most > 0 || p_.rule.budget) &&
                                (value < enough || loose_anchors_ > 0) && !frontier.empty();) {
            const vertex_id v = frontier.top().second;
            frontier.pop();
            if ((is_independent() && met_in_[v] == seed) ||
                static_cast<spend_type>(p_.cost_of(v)) > most)
                continue;
            const value_type now = gain(v);
            if (!frontier.empty() && merit_of(now, v) < frontier.top().first &&
                ++refreshes < heuristic_tuning::most_refreshes) {
                frontier.emplace(merit_of(now, v), v);
                continue;
            }
            refreshes = 0;
            value += now;
            most -= static_cast<spend_type>(p_.cost_of(v));
            choose(v, seed, frontier);
        }
        return value;
    }

    void choose(vertex_id v, vertex_id seed, gain_queue& frontier) {
        BOOST_ASSERT(p_.candidates[v] != 0 && (met_in_[v] == seed) != is_independent());
        choice_.add(item_id(v), targets_of(v));
        for (const vertex_id anchor : anchors_of_[v])
            loose_anchors_ -= std::exchange(anchored_in_[anchor], seed) != seed ? 1 : 0;
        near_.clear();
        p_.graph->append_neighbours(v, near_);
        work_.spend(20 * near_.size());
        for (const vertex_id w : near_)
            if (p_.candidates[w] != 0 && std::exchange(met_in_[w], seed) != seed &&
                !is_independent())
                frontier.emplace(merit_of(alone_[w], w), w);
    }

    const coverage_problem& p_;
    meter& work_;
    std::vector<value_type> alone_;
    choice choice_;                 // its items are the vertices, and its groups the targets
    std::vector<vertex_id> met_in_; // the seed of the last set that met a vertex
    ragged<vertex_id> anchors_of_;
    std::vector<vertex_id> anchored_in_;
    std::size_t loose_anchors_ = 0; // those that the chosen do not meet
    std::vector<vertex_id> near_;
    std::vector<group_id> targets_;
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
