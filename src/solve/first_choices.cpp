#include "solve/first_choices.hpp"

#include "graph/ball_search.hpp"
#include "graph/site_finder.hpp"

#include "solve/solvers.hpp"
#include "support/random.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cmath>
#include <iterator>
#include <limits>
#include <utility>

namespace boost_tww::detail {

namespace {
constexpr std::uint64_t work_per_reached = 40;
}

std::optional<std::vector<vertex_id>> random_choice(const resolved_question& q) {
    std::vector<vertex_id> candidates = q.candidates();
    random_source().shuffle(candidates);
    if (!q.allowed) { // the first chains are as long as this many suggest, and are seldom far too
                      // long
        candidates.resize(
            static_cast<std::size_t>(std::sqrt(static_cast<double>(candidates.size()))));
        return candidates;
    }
    std::vector<vertex_id> chosen;
    spend_type left = q.allowed->amount;
    for (const vertex_id v : candidates)
        if (const spend_type own = q.spent_by({v}); own <= left) {
            chosen.push_back(v);
            left -= own;
        }
    return q.allowed->is_budget || left == 0 ? std::optional(chosen) : std::nullopt;
}

std::vector<vertex_id> filled_up(const resolved_question& q, std::vector<vertex_id> chosen) {
    if (!q.allowed || q.allowed->is_budget)
        return chosen;
    std::sort(chosen.begin(), chosen.end());
    const std::vector<vertex_id> candidates = q.candidates();
    std::vector<vertex_id> spare;
    std::set_difference(candidates.begin(), candidates.end(), chosen.begin(), chosen.end(),
                        std::back_inserter(spare));
    BOOST_ASSERT(chosen.size() <= q.allowed->amount && q.allowed->amount <= candidates.size());
    random_source().shuffle(spare);
    spare.resize(static_cast<std::size_t>(q.allowed->amount) - chosen.size());
    chosen.insert(chosen.end(), spare.begin(), spare.end());
    return chosen;
}

answer<vertex_id> reaching_choice(const resolved_question& q, solver_call& call,
                                  const std::function<bool(std::uint64_t)>& companion) {
    instance own = *q.input;
    if (q.allowed && !q.allowed->is_budget)
        own.costs.reset();
    resolved_question least = q.on(std::move(own));
    least.goal = goal::least_cost;
    least.allowed.reset();
    least.at_least.reset();
    least.scale.reset();
    const value_type enough = q.allowed ? static_cast<value_type>(q.allowed->amount) : value_limit;
    cover_request request;
    request.enough = enough;
    request.companion = companion;
    answer<vertex_id> found = solve_least_cost(least, call, std::move(request));
    if (found.lower_bound > enough)
        found.status = status::infeasible;
    found.has_solution = found.has_solution && found.cost <= enough;
    if (found.has_solution)
        found.vertices = filled_up(q, std::move(found.vertices));
    return found;
}

greedy_reach reach_greedily(const resolved_question& q, meter& work) {
    const instance& input = *q.input;
    const std::vector<vertex_id> candidates = q.candidates();
    const std::unique_ptr<site_finder> finder = finder_of(input, candidates);
    const std::unique_ptr<ball_search> search = search_of(input, 1);
    vertex_mask is_reached(input.graph->order());
    const auto reach_from = [&](span<vertex_id> sites) {
        const std::vector<vertex_id>& ball = search->run(sites);
        for (const vertex_id v : ball)
            is_reached[v] = 1;
        work.spend(work_per_reached * ball.size());
    };
    reach_from(input.fixed);
    const auto price = [&](const near_site& site) {
        return std::pair(q.spent_by({candidates[site.second]}), site);
    };
    const spend_type allowed =
        q.allowed ? q.allowed->amount : std::numeric_limits<spend_type>::max();

    greedy_reach found;
    spend_type spent = 0;
    spend_type needed = 0; // by targets of which no two have a site in common
    vertex_mask is_seen(candidates.size());
    for (vertex_id t = 0; t < is_reached.size() && needed <= allowed; ++t) {
        if (input.weight(t) == 0 || is_reached[t] != 0)
            continue;
        const std::vector<near_site>& sites = finder->within(t, HUGE_VAL, work);
        if (sites.empty()) {
            found.is_hopeless = true;
            continue;
        }
        auto cheapest = price(sites.front());
        bool is_apart = true;
        for (const near_site& site : sites) {
            cheapest = std::min(cheapest, price(site));
            is_apart = std::exchange(is_seen[site.second], 1) == 0 && is_apart;
        }
        needed += is_apart ? cheapest.first : 0;
        const vertex_id site = candidates[cheapest.second.second];
        if ((spent += cheapest.first) <= allowed)
            found.chosen.push_back(site);
        reach_from({&site, 1});
    }
    found.is_hopeless = found.is_hopeless || needed > allowed;

    is_reached.assign(is_reached.size(), 0);
    reach_from(input.fixed);
    reach_from(found.chosen);
    for (vertex_id t = 0; t < is_reached.size(); ++t)
        if (input.weight(t) > 0 && is_reached[t] == 0)
            found.left_out.push_back(t);
    return found;
}

instance random_sample(const resolved_question& q, std::size_t targets, std::size_t candidates) {
    const instance& input = *q.input;
    std::vector<vertex_id> weighed;
    for (vertex_id v = 0; v < input.graph->order(); ++v)
        if (input.weight(v) > 0)
            weighed.push_back(v);
    std::vector<vertex_id> sites = q.candidates();
    random_source random;
    random.shuffle(weighed);
    random.shuffle(sites);
    instance sample = input;
    sample.weight_errors = {};
    sample.weights.assign(input.graph->order(), 0);
    sample.candidates.assign(input.graph->order(), 0);
    for (std::size_t i = 0; i < std::min(targets, weighed.size()); ++i)
        sample.weights[weighed[i]] = input.weight(weighed[i]);
    for (std::size_t i = 0; i < std::min(candidates, sites.size()); ++i)
        sample.candidates[sites[i]] = 1;
    return sample;
}

} // namespace boost_tww::detail
