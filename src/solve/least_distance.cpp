#include "medians/chain_branching.hpp"
#include "medians/chain_rings.hpp"
#include "medians/chain_root.hpp"
#include "medians/swap_descent.hpp"
#include "medians/tuning.hpp"
#include "solve/evaluate.hpp"
#include "solve/first_choices.hpp"
#include "solve/posed_question.hpp"
#include "solve/solvers.hpp"
#include "support/verify.hpp"

#include <algorithm>

namespace boost_tww::detail {

namespace {

namespace tuning = median_tuning;

/// The least sum of distances, as coverage by chains of rings: see medians/chain_system.hpp.
///
/// A first choice goes to the `chain_root`. If that leaves a gap, the rings near the multipliers go
/// to the methods for coverage, where they are small enough to list. Otherwise it branches on the
/// chains. In the ledger a choice is worth minus what it pays.
class distance_search {
public:
    distance_search(const resolved_question& q, solver_call& call)
        : q_(q), call_(call), work_(call.limits), known_(1 - value_limit, 0, {}),
          effort_(not_begun(q, call)) {
        effort_.proved_by = proof::first_bounds;
    }

    answer<vertex_id> run() {
        const search_view view(call_, [this](bool with_vertices) { return so_far(with_vertices); });
        known_.on_change = view.listener();
        call_.run([this] {
            if (!find_first())
                return;
            start_from_sample();
            chain_root root(
                q_, known_,
                [this](const auto& vertices, value_type paid) { offer(vertices, paid); }, work_);
            if (call_.options.pruning)
                root.relax_cores(tuning::most_links_without_core);
            if (known_.settled())
                return;
            growing_chains chains(q_, 1 - best_value(), known_.result().vertices.size(), work_);
            root.relax(chains, call_.options.pruning);
            if (!known_.settled() && !contract(chains))
                branch(chains);
        });
        return so_far(true);
    }

private:
    value_type best_value() const { return known_.best_value().value(); }

    answer<vertex_id> so_far(bool with_vertices) const {
        const answer_summary summary = known_.summary();
        answer<vertex_id> now = with_vertices ? known_.result() : answer<vertex_id>{summary, {}};
        answer<vertex_id> shown{effort_, std::move(now.vertices)};
        shown.status = now.status;
        shown.has_solution = now.has_solution;
        shown.states += now.states;
        if (shown.status == status::stopped)
            shown.proved_by = proof::none;
        std::sort(shown.vertices.begin(), shown.vertices.end());
        if (q_.goal == goal::least_distance) {
            shown.lower_bound = -now.upper_bound;
            shown.objective = -now.value;
            if (shown.status == status::infeasible)
                shown.left_out = left_out_;
            if (with_vertices && shown.has_solution)
                describe_distance(q_, shown);
        } else { // what a choice of rings pays is what it falls short of the total
            shown.upper_bound = shown.status == status::infeasible ? 0 : total_ + now.upper_bound;
            shown.value = shown.has_solution ? total_ + now.value : 0;
            for (const vertex_id v : shown.vertices)
                shown.cost += q_.input->cost(v);
        }
        return shown;
    }

    /// Takes any choice within the allowance for what it really pays.
    void offer(const std::vector<vertex_id>& vertices) {
        if (const std::optional<value_type> paid = value_of(q_, vertices))
            offer(vertices, *paid);
    }

    /// Floating paths that are summed the other way round can differ in their last digits, and so
    /// fall just below a bound.
    void offer(const std::vector<vertex_id>& vertices, value_type paid) {
        if (-paid >= known_.need() && -paid - known_.upper_bound() <= q_.scale->noise())
            paid = std::max(paid, -known_.upper_bound());
        if (-paid >= known_.need())
            known_.offer(-paid, vertices);
    }

    /// False if that settles the question, or a limit comes first.
    bool find_first() {
        if (const auto start = call_.take_start())
            offer(*start);
        const std::optional<std::vector<vertex_id>> any = random_choice(q_);
        if (any)
            offer(*any);
        // An allowance that pays for none of the candidates, or for all, leaves nothing to choose.
        const bool is_forced =
            !any || (q_.allowed && (any->empty() || any->size() == q_.candidates().size()));
        if (is_forced && (!any || known_.has_solution())) {
            known_.exhausted();
            return false;
        }
        if (known_.has_solution())
            return true;
        greedy_reach greedy = reach_greedily(q_, work_);
        if (greedy.left_out.empty()) {
            offer(filled_up(q_, std::move(greedy.chosen)));
            return true;
        }
        left_out_ = std::move(greedy.left_out);
        if (greedy.is_hopeless) {
            known_.exhausted();
            return false;
        }
        const answer<vertex_id> reaching = reaching_choice(q_, call_);
        add_effort(effort_, reaching);
        if (reaching.status == status::infeasible)
            known_.exhausted();
        else if (reaching.has_solution)
            offer(reaching.vertices);
        return known_.has_solution();
    }

    /// The first chains of a large question can take longer than a caller will wait. A descent on a
    /// sample is a good solution meanwhile, and a good start.
    void start_from_sample() {
        const std::size_t picks = known_.result().vertices.size();
        const std::size_t order = q_.input->graph->order();
        const std::uint64_t links = growing_chains::all_first_links(q_, picks);
        if (!q_.allowed || picks == 0 || links <= tuning::most_unsampled_links)
            return;
        const resolved_question sample = q_.on(random_sample(
            q_, std::min(tuning::sampled_targets_per_pick * picks, order / tuning::least_thinning),
            tuning::sampled_sites_per_pick * picks));
        growing_chains chains(sample, 1 - best_value(), picks, work_);
        std::vector<item_id> best;
        const auto keep = [&](const std::vector<item_id>& chosen, value_type) { best = chosen; };
        call_.run([&] {
            swap_descent descent(chains, work_);
            descent.run(chains.sites_among(random_choice(sample).value()), 0, keep);
            descent.breathe(tuning::breathing_work_per_link * links, 0, keep);
        });
        if (!best.empty())
            offer(chains.system.solution(best));
    }

    /// Raises each horizon to the margin beyond its multiplier, and to what its chain pays under a
    /// choice.
    static void widen(std::vector<value_type>& horizons, growing_chains& chains, double margin,
                      const std::vector<item_id>& choice) {
        const chain_system& system = chains.system;
        std::vector<char> is_chosen(system.sites());
        for (const item_id s : choice)
            is_chosen[s] = 1;
        for (std::size_t t = 0; t < horizons.size(); ++t) {
            const chain& own = system.chains[t];
            const auto first_chosen = [&] {
                return std::find_if(own.sites.begin(), own.sites.end(),
                                    [&](item_id s) { return is_chosen[s] != 0; }) -
                       own.sites.begin();
            };
            const double reach = (1 + margin) * system.multiplier[t];
            chains.lengthen_beyond(t, reach);
            while (!chains.is_whole(t) && own.sites.begin() + first_chosen() == own.sites.end())
                chains.lengthen(t);
            // Up to the next link, a wider horizon takes no further ring.
            const auto next = std::max(
                own.payments.begin() + first_chosen(),
                std::partition_point(own.payments.begin(), own.payments.end(), [&](value_type p) {
                    return static_cast<double>(p) <= reach;
                }));
            horizons[t] = std::max(horizons[t], next == own.payments.end() ? own.end : *next);
        }
    }

    bool is_worth_listing(const chain_system& system, const ring_size& size) const {
        const double room = static_cast<double>(value_limit) / 2 / (system.sites() + 1.0);
        const bool is_asked_for = call_.options.method != method::automatic;
        return size.weight < room &&
               (is_asked_for || (size.entries <= tuning::most_ring_entries &&
                                 size.entries <= tuning::most_entries_per_link * size.links));
    }

    /// Solves the rings up to the horizons, which bounds the question. While the answer leaves
    /// targets beyond them, they widen. False if the rings are better not listed.
    bool contract(growing_chains& chains) {
        const chain_system& system = chains.system;
        if (system.rule == site_count::any || !system.has_choice() ||
            call_.options.method == method::branch_and_bound)
            return false;
        std::vector<value_type> horizons(system.chains.size());
        std::vector<item_id> last = chains.sites_among(known_.result().vertices);
        for (double margin = tuning::first_ring_margin; !known_.settled();
             margin *= tuning::ring_margin_growth) {
            // The same rings again would not close a gap that the rounding of floating paths has
            // left.
            const std::vector<value_type> before = horizons;
            widen(horizons, chains, margin, last);
            const bool is_stuck = margin > tuning::first_ring_margin && horizons == before;
            if (is_stuck || !is_worth_listing(system, ring_size(system, horizons)))
                return false;
            chain_rings rings(system, horizons, work_);
            selection_solver solver(std::move(rings.problem), nullptr, call_);
            solver.start_from(numbered_as<vertex_id>(chains.sites_among(known_.result().vertices)));
            solver.start_from(std::move(rings.relaxed));
            solver.let_lead(method::bag_tables); // as equals they take five times as long
            const answer<vertex_id> found = solver.solve(system.allowance, std::nullopt);
            add_effort(effort_, found);
            last = numbered_as<item_id>(found.vertices);
            offer(system.solution(last));
            known_.bound(found.upper_bound - rings.ceiling);
            call_.limits.poll();
            if (found.status == status::stopped) // for want of memory
                return false;
        }
        return true;
    }

    void branch(growing_chains& chains) {
        for (std::size_t t = 0; t < chains.system.chains.size(); ++t)
            chains.lengthen_beyond(t, tuning::branching_reach * chains.system.multiplier[t]);
        const auto root = std::make_shared<const chain_system>(std::move(chains.system));
        const auto offer_any = [this](const std::vector<vertex_id>& vertices) { offer(vertices); };
        effort_.method = method::branch_and_bound;
        effort_.proved_by = proof::branch_and_bound;
        schedule({{chain_branching(root, call_.options.pruning, offer_any, known_, call_.limits),
                   sharing::dividing}},
                 call_.options.threads, known_, call_.limits)
            .run();
    }

    const resolved_question& q_;
    solver_call& call_;
    const value_type total_ = q_.total();
    meter work_;
    ledger known_;
    std::vector<vertex_id> left_out_;
    answer_summary effort_; // its method, proof and states, and the units
};

} // namespace

answer<vertex_id> solve_least_distance(const resolved_question& q, solver_call& call) {
    const method asked = call.options.method;
    if (asked == method::twin_width || (asked == method::bag_tables && !q.allowed))
        throw invalid_input(
            asked == method::twin_width
                ? "the twin-width method does not serve the least distance: use another method"
                : "the bag-tables method does not serve costs that join the distances: use another "
                  "method");
    return distance_search(q, call).run();
}

bool suits_chains(const resolved_question& q, const solver_call& call) {
    const instance& input = *q.input;
    // Floating paths can fall on either side of a rim, by the direction in which they are summed.
    return input.rings.size() >= tuning::least_chained_rings &&
           call.options.method == method::automatic && call.sequence() == nullptr &&
           q.is_monotone() && !q.at_least && input.demands.empty() &&
           input.arcs->slack(!input.sites.empty()) == 0 && q.total() <= tuning::most_chained_total;
}

answer<vertex_id> solve_rings_as_chains(const resolved_question& q, solver_call& call) {
    resolved_question paying = q;
    paying.scale = distance_scale::of_rings(*q.input);
    return distance_search(paying, call).run();
}

answer_series<vertex_id> solve_each_distance(const resolved_question& q, solver_call& call) {
    const std::size_t candidates = q.candidates().size();
    answer_series<vertex_id> series;
    resolved_question own = q;
    for (spend_type& k = own.allowed->amount = 0;; ++k) {
        const status last = series.answers.emplace_back(solve_least_distance(own, call)).status;
        series.is_complete = k > candidates || (last != status::stopped && k == q.allowed->amount);
        if (series.is_complete || last == status::stopped || call.limits.is_over())
            return series;
    }
}

} // namespace boost_tww::detail
