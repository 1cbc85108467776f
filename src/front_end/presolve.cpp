#include "front_end/presolve.hpp"

#include "heuristics/connected_start.hpp"
#include "heuristics/local_search.hpp"
#include "reductions/dominance.hpp"
#include "relaxation/relaxation.hpp"

#include <algorithm>
#include <iterator>
#include <vector>

namespace boost_tww::detail {
namespace {

class presolver {
public:
    presolver(const selection_problem& p, warm_start& warm, ledger& known, meter& work)
        : p_(p), warm_(warm), known_(known), work_(work), prices_(plain_prices(p, work)) {
        for (vertex_id v = 0; v < p.order(); ++v)
            if (p.candidates[v] != 0)
                left_.alive.push_back(v);
        left_.prices = prices_.of_targets;
    }

    presolved run(bool pruning) {
        if (pruning)
            eliminate();
        if (p_.is_connected()) {
            grow_connected_start(p_, known_, work_);
        } else {
            start_greedily();
        }
        if (pruning)
            tighten();
        return std::move(left_);
    }

private:
    /// Extends the last solution, if there is one.
    void start_greedily() {
        core_ = warm_.solution;
        std::vector<float> shares(core_.empty() ? 0 : p_.order());
        for (const vertex_id v : core_)
            shares[v] = 1;
        for (vertex_id v = 0; v < warm_.shares.size(); ++v)
            if (warm_.shares[v] > 0 && (shares.empty() || shares[v] == 0))
                core_.push_back(v);
        widen_core();
        const core_system first(p_, core_, prices_.of_targets, shares, work_);
        local_search search(first.system, work_);
        search.round_shares();
        offer(first.system, search);
    }

    /// Where the relaxation starts.
    const multipliers& last_prices() const {
        return warm_.shares.empty() ? prices_.of_targets : warm_.prices;
    }

    void tighten() {
        constexpr int most_core_rounds = 12;
        constexpr std::size_t most_entries = std::size_t{1} << 20;
        const std::size_t affordable = std::max(most_entries, 2 * p_.reach->footprint());
        eliminate();
        bool gaining = true;
        for (int round = 0; !known_.settled(); ++round) {
            const value_type gap = known_.upper_bound() - known_.need();
            const std::size_t before = left_.alive.size();
            const bool grown = gaining && round < most_core_rounds && (widen_core() || round == 0);
            const bool whole = (!grown || before <= 3 * core_.size()) &&
                               system_size(p_, left_.alive, affordable) < affordable;
            if (!whole && (!grown || system_size(p_, core_, 4 * affordable) >= 4 * affordable))
                return;
            if (whole)
                core_ = left_.alive;
            core_system core = build(whole);
            improve(core);
            gaining = round < 2 || 5 * (known_.upper_bound() - known_.need()) < 4 * gap;
            if (whole && 10 * left_.alive.size() > 8 * core_.size()) {
                left_.system = std::make_shared<const set_system>(std::move(core.system));
                return;
            }
        }
    }

    core_system build(bool whole) {
        core_system core(p_, core_, last_prices(), warm_.shares, work_);
        if (!whole || !p_.is_monotone())
            return core;
        const std::vector<item_id> contained = contained_items(core.system, work_);
        if (contained.empty())
            return core;
        for (const item_id i : contained)
            core_[i] = no_vertex;
        core_.erase(std::remove(core_.begin(), core_.end(), no_vertex), core_.end());
        left_.alive = core_;
        return {p_, core_, last_prices(), warm_.shares, work_};
    }

    void improve(core_system& core) {
        set_system& system = core.system;
        constexpr unsigned steps = 200;
        constexpr std::size_t swaps_per_vertex = 30;
        relax(system, known_.need(), steps, work_);
        if (!p_.is_connected()) {
            const value_type bound = certify(system, work_).bound();
            if (bound >= known_.need()) {
                local_search search(system, work_);
                search.round_shares();
                offer(system, search);
                if (search.complete() && bound >= known_.need()) {
                    search.anneal(swaps_per_vertex * p_.k, bound, random_);
                    offer(system, search);
                }
            }
        }
        prices_ = core.lift(work_);
        warm_.prices = prices_.of_targets;
        warm_.shares.assign(p_.order(), 0);
        for (item_id i = 0; i < system.items(); ++i)
            warm_.shares[system.vertex[i]] = static_cast<float>(system.share[i]);
        eliminate();
    }

    void offer(const set_system& system, local_search& search) {
        if (!search.complete() || (system.k < p_.k && !system.monotone))
            return;
        search.descend();
        offer_filled(p_, search.solution(), search.value(), known_);
    }

    /// Applies the bound of the current prices.
    void eliminate() {
        std::vector<vertex_id>& alive = left_.alive;
        if (alive.empty() || (alive.size() < p_.k && !p_.is_monotone()))
            return known_.exhausted();
        std::vector<value_type> scores;
        scores.reserve(alive.size());
        for (const vertex_id v : alive)
            scores.push_back(prices_.scores[v]);
        const certificate proof(std::move(scores), prices_.constant, prices_.of_targets.shift,
                                std::min(p_.k, static_cast<std::uint32_t>(alive.size())));
        known_.bound(proof.bound());
        if (proof.bound() <= best_bound_) {
            best_bound_ = proof.bound();
            left_.prices = prices_.of_targets;
        }
        const value_type need = known_.need();
        std::size_t kept = 0;
        for (std::size_t i = 0; i < alive.size(); ++i)
            if (proof.bound_with(i) >= need)
                alive[kept++] = alive[i];
        work_.spend(15 * alive.size());
        alive.resize(kept);
    }

    /// Adds the outsiders that outscore the core: the best of all, and the best of each stretch of
    /// positions, since the best of all tend to be near one another. False if there are none.
    bool widen_core() {
        const std::vector<vertex_id>& alive = left_.alive;
        const auto dead = [&](vertex_id v) {
            return !std::binary_search(alive.begin(), alive.end(), v);
        };
        core_.erase(std::remove_if(core_.begin(), core_.end(), dead), core_.end());
        const auto better = [&](vertex_id a, vertex_id b) {
            return std::pair(prices_.scores[a], b) > std::pair(prices_.scores[b], a);
        };
        value_type entry = no_solution;
        if (core_.size() >= p_.k) {
            std::nth_element(core_.begin(), core_.begin() + (p_.k - 1), core_.end(), better);
            entry = prices_.scores[core_[p_.k - 1]];
        }
        std::sort(core_.begin(), core_.end());

        const std::size_t batch = std::max(2 * std::size_t{p_.k} + 16, core_.size() / 4);
        std::vector<vertex_id> outsiders;
        std::vector<vertex_id> regional(batch, no_vertex);
        auto inside = core_.begin();
        for (const vertex_id v : alive) {
            if (inside != core_.end() && *inside == v) {
                ++inside;
            } else if (prices_.scores[v] > entry) {
                outsiders.push_back(v);
                vertex_id& best = regional[p_.reach->position(v) * batch / p_.order()];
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

    const selection_problem& p_;
    warm_start& warm_;
    ledger& known_;
    meter& work_;
    random_source random_;
    vertex_prices prices_;
    value_type best_bound_ = value_limit;
    std::vector<vertex_id> core_;

    presolved left_;
};

} // namespace

presolved presolve(const selection_problem& p, bool pruning, warm_start& warm, ledger& known,
                   meter& work) {
    return presolver(p, warm, known, work).run(pruning);
}

} // namespace boost_tww::detail
