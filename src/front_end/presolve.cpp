#include "front_end/presolve.hpp"

#include "front_end/tuning.hpp"
#include "heuristics/grown_start.hpp"
#include "heuristics/local_search.hpp"
#include "model_covers/counted_start.hpp"
#include "problem/knapsack.hpp"
#include "reductions/dominance.hpp"
#include "relaxation/candidate_scores.hpp"
#include "relaxation/certificate.hpp"
#include "relaxation/relaxation.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cmath>
#include <iterator>
#include <vector>

namespace boost_tww::detail {
namespace {

namespace tuning = front_end_tuning;

std::vector<value_type> values_of(const std::vector<vertex_id>& some,
                                  const std::vector<value_type>& all) {
    std::vector<value_type> values;
    reserve_large(values, some.size());
    for (const vertex_id v : some)
        values.push_back(all[v]);
    return values;
}

class presolver {
public:
    presolver(const coverage_problem& p, warm_start& warm, ledger& known, meter& work)
        : p_(p), warm_(warm), known_(known), work_(work), scored_(plain_scores(p, work)) {
        for (const vertex_id v : p.candidate_list())
            if (static_cast<spend_type>(p.cost_of(v)) <= p.allowance())
                left_.alive.push_back(v);
        left_.multipliers = scored_.multipliers;
    }

    presolved run(bool pruning) {
        if (pruning)
            eliminate();
        if (pruning && is_model_cover(p_) && !known_.settled() &&
            start_by_counts(p_, left_.alive, known_, work_)) {
            eliminate();
            return std::move(left_);
        }
        if (!p_.demands.empty())
            return start_with_all(pruning);
        if (p_.is_in_system())
            start_greedily();
        else if (!p_.rule.own.holds)
            grow_connected_start(p_, known_, work_);
        if (pruning)
            tighten();
        return std::move(left_);
    }

private:
    /// A core would lack the partners that its members need, and containment does not hold. So with
    /// demands the system has all candidates at once.
    presolved start_with_all(bool pruning) {
        if (known_.settled() || left_.alive.empty())
            return std::move(left_);
        set_system all = core_system(p_, left_.alive, {}, work_).system;
        if (pruning) {
            relax(all, known_.need(), tuning::relaxation_steps, work_);
            known_.bound(certify(all, work_).bound());
        }
        if (!known_.settled() && p_.is_in_system())
            offer_rounded(all);
        left_.system = left_.core = std::make_shared<const set_system>(std::move(all));
        return std::move(left_);
    }

    /// Extends the last solution, if there is one.
    void start_greedily() {
        core_ = warm_.solution;
        std::vector<float> shares(core_.empty() ? 0 : p_.order());
        for (const vertex_id v : core_)
            shares[v] = 1;
        for (vertex_id v = 0; v < warm_.relaxed.shares.size(); ++v)
            if (warm_.relaxed.shares[v] > 0 && (shares.empty() || shares[v] == 0))
                core_.push_back(v);
        widen_core();
        const core_system first(p_, core_, {{}, std::move(shares)}, work_);
        offer_rounded(first.system);
    }

    void tighten() {
        const std::size_t affordable =
            std::max(tuning::cheap_entries, tuning::entries_per_footprint * p_.footprint());
        const auto fits = [&](const std::vector<vertex_id>& some, std::size_t most) {
            return system_size(p_, some, most) < most;
        };
        eliminate();
        bool gaining = true;
        for (int round = 0; !known_.settled(); ++round) {
            const double gap_before = gap();
            const bool grown =
                gaining && round < tuning::most_core_rounds && (widen_core() || round == 0);
            const bool nearly_all = left_.alive.size() <= tuning::whole_core_ratio * core_.size();
            const bool whole = (!grown || nearly_all) && fits(left_.alive, affordable);
            if (!whole && !(grown && fits(core_, tuning::partial_core_allowance * affordable)))
                return;
            if (whole)
                core_ = left_.alive;
            left_.core.reset();
            core_system core = build(whole);
            improve(core);
            left_.core = std::make_shared<const set_system>(std::move(core.system));
            gaining = round < tuning::trial_rounds || gap() < tuning::gaining_gap * gap_before;
            const bool stalled = static_cast<double>(left_.alive.size()) >
                                 tuning::stalled_survivors * static_cast<double>(core_.size());
            if (whole && (stalled || p_.rule.k > many_picks)) {
                left_.system = left_.core;
                return;
            }
        }
    }

    /// By the duals' own bound, which may be falling while it is still above the total weight.
    double gap() const { return static_cast<double>(best_bound_ - known_.need()); }

    core_system build(bool whole) {
        core_system core(p_, core_, warm_.relaxed, work_);
        if (!whole || !p_.is_monotone())
            return core;
        const std::vector<item_id> contained = contained_items(core.system, work_);
        if (contained.empty())
            return core;
        core_ = core.system.vertex;
        for (const item_id i : contained)
            core_[i] = no_vertex;
        core_.erase(std::remove(core_.begin(), core_.end(), no_vertex), core_.end());
        std::sort(core_.begin(), core_.end());
        left_.alive = core_;
        return {p_, core_, warm_.relaxed, work_};
    }

    void improve(core_system& core) {
        set_system& system = core.system;
        relax(system, known_.need(),
              p_.rule.k > many_picks ? tuning::steps_for_many : tuning::relaxation_steps, work_);
        if (p_.is_in_system() && certify(system, work_).bound() >= known_.need())
            offer_rounded(system);
        scored_ = lift_duals(p_, core, work_);
        eliminate();
        // Only the scores are read from here on, so the multipliers move to the next round's start.
        warm_.relaxed.multipliers = std::move(scored_.multipliers);
        warm_.relaxed.shares.assign(p_.order(), 0);
        for (item_id i{0}; i < system.items(); ++i)
            warm_.relaxed.shares[system.vertex[i]] = static_cast<float>(system.share[i]);
    }

    void offer_rounded(const set_system& system) {
        local_search search(system, work_);
        search.round_shares();
        if (!search.complete() || (system.k < p_.rule.k && !system.allows_fewer()))
            return;
        search.descend();
        offer_filled(p_, search.solution(), search.value(), known_);
    }

    /// Applies the bound of the current duals.
    void eliminate() {
        std::vector<vertex_id>& alive = left_.alive;
        if (alive.empty() || (alive.size() < p_.rule.k && !p_.allows_fewer()))
            return known_.exhausted();
        BOOST_ASSERT(scored_.constant >= 0);
        std::vector<value_type> scores = values_of(alive, scored_.scores);
        const unsigned shift = scored_.multipliers.shift;
        const certificate proof =
            p_.rule.budget
                ? certificate(std::move(scores), scored_.constant, shift,
                              values_of(alive, p_.costs), *p_.rule.budget)
                : certificate(std::move(scores), scored_.constant, shift,
                              std::min(p_.rule.k, static_cast<std::uint32_t>(alive.size())));
        known_.bound(proof.bound());
        if (proof.bound() <= best_bound_) {
            best_bound_ = proof.bound();
            left_.multipliers = scored_.multipliers;
        }
        const value_type need = known_.need();
        std::size_t kept = 0;
        for (std::size_t i = 0; i < alive.size(); ++i)
            if (proof.bound_with(i) >= need)
                alive[kept++] = alive[i];
        work_.spend(15 * alive.size());
        alive.resize(kept);
    }

    double merit_of(vertex_id v) const {
        const auto score = static_cast<double>(scored_.scores[v]);
        return p_.rule.budget ? merit(score, p_.costs[v]) : score;
    }

    /// Adds the outsiders that outscore the core: the best of all, and the best of each stretch of
    /// positions, since the best of all tend to be near one another. False if there are none.
    bool widen_core() {
        const std::vector<vertex_id>& alive = left_.alive;
        BOOST_ASSERT(std::is_sorted(alive.begin(), alive.end()));
        const auto dead = [&](vertex_id v) {
            return !std::binary_search(alive.begin(), alive.end(), v);
        };
        core_.erase(std::remove_if(core_.begin(), core_.end(), dead), core_.end());
        const auto better = [&](vertex_id a, vertex_id b) {
            return std::pair(merit_of(a), b) > std::pair(merit_of(b), a);
        };
        double entry = -HUGE_VAL;
        if (p_.rule.budget && !core_.empty()) {
            const std::vector<value_type> scores = values_of(core_, scored_.scores);
            entry = merit_at_budget({scores.begin(), scores.end()}, values_of(core_, p_.costs),
                                    *p_.rule.budget);
        } else if (core_.size() >= p_.rule.k) {
            std::nth_element(core_.begin(), core_.begin() + (p_.rule.k - 1), core_.end(), better);
            entry = merit_of(core_[p_.rule.k - 1]);
        }
        std::sort(core_.begin(), core_.end());

        const std::size_t batch =
            std::max(tuning::outsiders_per_pick * p_.rule.k + tuning::least_outsiders,
                     core_.size() / tuning::core_growth_divisor);
        const adjacency* const layout = p_.target_graph();
        std::vector<vertex_id> outsiders;
        std::vector<vertex_id> regional(batch, no_vertex);
        auto inside = core_.begin();
        for (const vertex_id v : alive) {
            if (inside != core_.end() && *inside == v) {
                ++inside;
            } else if (merit_of(v) > entry) {
                outsiders.push_back(v);
                const vertex_id position = layout != nullptr ? layout->position(v) : v;
                vertex_id& best = regional[position * batch / p_.order()];
                best = best == no_vertex || better(v, best) ? v : best;
            }
        }
        work_.spend(15 * alive.size());
        if (outsiders.size() > batch) {
            std::nth_element(outsiders.data(), outsiders.data() + batch,
                             outsiders.data() + outsiders.size(), better);
            outsiders.resize(batch);
            std::remove_copy(regional.begin(), regional.end(), std::back_inserter(outsiders),
                             no_vertex);
        }
        core_.insert(core_.end(), outsiders.begin(), outsiders.end());
        std::sort(core_.begin(), core_.end());
        core_.erase(std::unique(core_.begin(), core_.end()), core_.end());
        return !outsiders.empty();
    }

    const coverage_problem& p_;
    warm_start& warm_;
    ledger& known_;
    meter& work_;
    candidate_scores scored_;
    value_type best_bound_ = value_limit;
    std::vector<vertex_id> core_;

    presolved left_;
};

} // namespace

std::vector<decision> presolved::decisions_on(const set_system& wider) const {
    BOOST_ASSERT(std::is_sorted(alive.begin(), alive.end()));
    std::vector<decision> decisions;
    for (const vertex_id v : wider.vertex)
        decisions.push_back(std::binary_search(alive.begin(), alive.end(), v) ? decision::open
                                                                              : decision::drop);
    // A search on a system that lacked a living candidate would prove too much.
    BOOST_ASSERT(std::count(decisions.begin(), decisions.end(), decision::open) ==
                 static_cast<std::ptrdiff_t>(alive.size()));
    return decisions;
}

presolved presolve(const coverage_problem& p, bool pruning, warm_start& warm, ledger& known,
                   meter& work) {
    return presolver(p, warm, known, work).run(pruning);
}

} // namespace boost_tww::detail
