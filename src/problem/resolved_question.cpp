#include "problem/resolved_question.hpp"

#include "graph/arc_network.hpp"
#include "graph/point_space.hpp"
#include "graph/rounding.hpp"
#include "support/values.hpp"

#include <boost_tww/evaluate.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

// The messages name the members of a question. The program and Python put their own words for
// those.
namespace boost_tww::detail {

namespace {

void refuse_if(bool is_wrong, const char* cause) {
    if (is_wrong)
        throw invalid_input(cause);
}

/// A radius of one edge is that of plain domination, and so goes with everything.
bool has_own_radius(const question_terms& q) {
    return q.radius.value_or(1) != 1;
}

void check_allowance(const question_terms& q) {
    const bool has_allowance = q.k || q.budget;
    refuse_if(q.k && q.budget, "question::k excludes question::budget");
    if (q.formula) {
        refuse_if(has_allowance || q.goal != goal::most_value,
                  "a formula says itself what is chosen and what is best, so it takes no "
                  "question::k, question::budget or other goal");
        return;
    }
    switch (q.goal) {
    case goal::most_value:
        refuse_if(!has_allowance, "give question::k or goal::least_cost or question::budget");
        break;
    case goal::least_cost:
        refuse_if(has_allowance, "goal::least_cost excludes question::k and question::budget");
        break;
    case goal::least_radius:
        refuse_if(!has_allowance, "goal::least_radius needs question::k or question::budget");
        break;
    case goal::least_distance: break; // the costs may stand in
    }
}

void check_reach(const question_terms& q) {
    const bool is_cover = q.kind == problem::vertex_cover;
    refuse_if(q.at_least && q.at_least_share, "the question has both at_least and at_least_share");
    if (q.formula) {
        refuse_if(has_own_radius(q) || !q.rings.empty(),
                  "a formula has no radius: check it on graph_power(g, radius)");
        refuse_if(q.kind != problem::dominating_set, "question::kind does not go with a formula");
        refuse_if(q.at_least_share.has_value(),
                  "a formula has no total weight to take a share of: use at_least");
    }
    refuse_if(q.goal == goal::least_radius && (is_cover || !q.rings.empty() || has_own_radius(q)),
              "the least radius does not go with vertex cover, rings or a given radius in edges");
    refuse_if(q.radius == 0U, "the radius is 0, and must be 1 or more");
    refuse_if(has_own_radius(q) && !q.rings.empty(), "question::rings excludes question::radius");
    refuse_if(is_cover && (has_own_radius(q) || !q.rings.empty()),
              "vertex cover has no radius and no rings");
}

void check_distance_terms(const question_terms& q) {
    refuse_if(q.whole_distances != whole_distances::no && q.kind != problem::dominating_set,
              "question::whole_distances does not go with connected or independent sets, or vertex "
              "cover");
    if (q.goal != goal::least_distance)
        return refuse_if(q.unreached.has_value(),
                         "question::unreached requires goal::least_distance");
    refuse_if(
        q.kind != problem::dominating_set,
        "goal::least_distance does not go with connected or independent sets, or vertex cover");
    refuse_if(q.at_least || q.at_least_share || !q.rings.empty(),
              "goal::least_distance excludes question::at_least and question::rings");
    const double unreached = q.unreached ? static_cast<double>(*q.unreached) : 0;
    refuse_if(!std::isfinite(unreached) || unreached < 0,
              "question::unreached must be a finite number of at least 0");
}

void check_purpose(const question<vertex_id>& q, purpose use, const search_request& request) {
    const bool has_threshold = q.at_least || q.at_least_share;
    refuse_if(q.formula && q.condition.holds,
              "a formula takes no question::condition: write it in the where clause");
    refuse_if(request.sequence &&
                  (q.budget || q.goal == goal::least_radius || use == purpose::plans),
              "search_options::sequence excludes question::budget, goal::least_radius and "
              "boost_tww::best_plans");
    refuse_if(q.goal == goal::least_distance && (q.condition.holds || request.sequence),
              "goal::least_distance excludes question::condition and search_options::sequence");
    refuse_if(request.start && use != purpose::answer,
              "search_options::start excludes boost_tww::solve_each and boost_tww::best_plans");
    switch (use) {
    case purpose::each:
        refuse_if(!q.k || q.goal == goal::least_radius,
                  "boost_tww::solve_each requires question::k, and excludes goal::least_radius");
        break;
    case purpose::plans:
        refuse_if(q.formula || q.goal == goal::least_radius,
                  "boost_tww::best_plans excludes formulas and goal::least_radius");
        refuse_if(has_threshold && q.goal == goal::most_value,
                  "the best plans take no threshold, though the least plans do");
        break;
    case purpose::program:
        refuse_if((q.formula && !q.formula->set()) || q.condition.holds,
                  "a formula over a tuple or a question::condition cannot be written as an integer "
                  "program");
        break;
    case purpose::answer:
    case purpose::judging: break;
    }
}

void check_data(const instance& input, const question_terms& q, purpose use) {
    if (!input.fault.empty())
        throw invalid_input(input.fault);
    if (q.formula) {
        input.refuse_siting_data("a formula");
        refuse_if(input.costs || !input.fixed.empty(),
                  "a formula takes no costs or fixed vertices");
        return;
    }
    const bool has_lengths = input.arcs && input.arcs->has_lengths();
    const bool is_cover = q.kind == problem::vertex_cover;
    refuse_if(q.budget && !input.costs && use != purpose::judging,
              "question::budget requires annotated_graph::costs");
    if (q.goal == goal::least_distance) {
        refuse_if(
            !q.k && !q.budget && !input.costs && use != purpose::judging,
            "goal::least_distance needs question::k, question::budget or annotated_graph::costs");
        refuse_if(!input.rings.empty() || !input.demands.empty(),
                  "goal::least_distance takes no rings, and no targets that need several sites");
    }
    if (q.goal == goal::least_radius) {
        refuse_if(
            !input.rings.empty(),
            "the least radius does not go with vertex cover, rings or a given radius in edges");
        refuse_if(input.arcs && input.arcs->points && q.kind != problem::dominating_set,
                  "the least radius of points does not go with connected or independent sets, "
                  "since the radius also decides which points are adjacent");
    }
    refuse_if(!input.sites.empty() && q.kind != problem::dominating_set,
              "a two-sided graph has only the problem of dominating set");
    refuse_if(
        !input.sites.empty() && has_own_radius(q),
        "a site of a two-sided graph reaches just its own edges, so it has no radius in edges");
    refuse_if(is_cover && has_lengths,
              "vertex cover has no radius and no rings, and so takes no lengths or points");
    refuse_if(is_cover && !input.weights.empty(),
              "vertex cover counts edges, so it takes no vertex weights");
    refuse_if(is_cover && !input.demands.empty(),
              "vertex cover has no targets that need several sites");
    refuse_if(q.kind == problem::connected_dominating_set && !input.demands.empty(),
              "connected dominating set does not serve targets that need several sites");
    refuse_if(!is_cover && input.weighted_edges,
              "only vertex cover counts edges, so only problem::vertex_cover takes their weights");
    refuse_if(has_lengths && has_own_radius(q),
              "the radius is a distance already, so the options cannot give one in edges");
    if (input.ring_unit > 1 && !input.total_weight((value_limit - 1) / input.ring_unit))
        throw overflow_error(
            "overflow: in the decimal places of the rings' shares, the total weight reaches 2^60");
}

/// The instance with the question's own rounding and rings. Nothing if it has neither.
std::optional<instance> with_own_reach(const instance& input, const question_terms& q) {
    if (q.rings.empty() && q.whole_distances == whole_distances::no)
        return std::nullopt;
    instance own = input;
    if (q.whole_distances != whole_distances::no) {
        refuse_if(!input.arcs || !input.arcs->points,
                  "question::whole_distances is only for points");
        arc_network arcs = *input.arcs;
        arcs.points = with_whole_distances(*arcs.points, q.whole_distances);
        own.arcs = std::make_shared<const arc_network>(std::move(arcs));
    }
    if (!q.rings.empty())
        own.set_rings(q.rings);
    return own;
}

/// Gives a graph without lengths arcs of the length 1, up to any radius in edges.
instance with_distances(instance input, std::optional<std::size_t> radius) {
    const bool counts_edges = !input.arcs || !input.arcs->has_lengths();
    call_limits none;
    meter work(none);
    input.arcs = measured_arcs(input, "the least distance", work);
    if (radius && counts_edges)
        input.arcs =
            std::make_shared<const arc_network>(input.arcs->within(static_cast<double>(*radius)));
    return input;
}

side_condition adjacency_of(problem kind) {
    switch (kind) {
    case problem::connected_dominating_set: return side_condition::connected;
    case problem::independent_dominating_set: return side_condition::independent;
    case problem::dominating_set:
    case problem::vertex_cover: break;
    }
    return side_condition::none;
}

/// That of the formula, of the question, or of both if they agree.
std::optional<value_type> formula_threshold(const instance& input, const question_terms& q) {
    double multiple = 0;
    for (const count_sum::term& term : q.formula->sum().terms)
        multiple += std::abs(static_cast<double>(term.factor));
    std::optional<value_type> threshold;
    if (const std::optional<std::int64_t> own = q.formula->threshold())
        threshold = threshold_in_units(*own, input, multiple);
    if (!q.at_least)
        return threshold;
    const value_type given = threshold_in_units(*q.at_least, input, multiple);
    refuse_if(threshold && given != threshold,
              "the formula and the options have different thresholds");
    return given;
}

} // namespace

resolved_question resolved_question::on(instance other) const {
    resolved_question copy = *this;
    copy.input = std::make_shared<const instance>(std::move(other));
    return copy;
}

std::vector<vertex_id> resolved_question::candidates() const {
    std::vector<vertex_id> all;
    for (vertex_id v = 0; v < input->graph->order(); ++v)
        if (input->is_candidate(v) && !input->is_fixed(v))
            all.push_back(v);
    return all;
}

value_type resolved_question::total() const {
    if (!targets_are_edges)
        return input->total_weight(value_limit).value() *
               (input->rings.empty() ? 1 : input->rings.front().second);
    if (const edge_weights* const edges = input->weighted_edges.get())
        return std::accumulate(edges->weights.begin(), edges->weights.end(), value_type{0});
    return static_cast<value_type>(input->graph->edge_count());
}

spend_type resolved_question::spent_by(const std::vector<vertex_id>& chosen) const {
    if (allowed && !allowed->is_budget)
        return chosen.size();
    spend_type sum = 0;
    for (const vertex_id v : chosen)
        sum += static_cast<spend_type>(input->cost(v));
    return sum;
}

resolved_question resolve(const instance& input, const question<vertex_id>& asked, purpose use,
                          const search_request& request) {
    if (use != purpose::judging)
        check_allowance(asked);
    check_reach(asked);
    check_distance_terms(asked);
    check_purpose(asked, use, request);

    resolved_question q;
    q.input = std::shared_ptr<const instance>(std::shared_ptr<void>(), &input);
    if (std::optional<instance> own = with_own_reach(input, asked))
        q = q.on(std::move(*own));
    check_data(*q.input, asked, use);
    q.radius = asked.goal == goal::least_distance ? 1 : asked.radius.value_or(1);
    if (asked.goal == goal::least_distance) {
        q = q.on(with_distances(*q.input, asked.radius));
        q.scale.emplace(*q.input, asked);
    }

    q.goal = asked.goal;
    q.targets_are_edges = asked.kind == problem::vertex_cover;
    q.adjacency = adjacency_of(asked.kind);
    q.condition = asked.condition;
    q.formula = asked.formula;
    if (asked.k)
        q.allowed = {false, *asked.k};
    if (asked.budget)
        q.allowed = {true, static_cast<spend_type>(budget_in_units(*asked.budget, input))};
    if (asked.formula)
        q.at_least = formula_threshold(input, asked);
    else if (asked.at_least)
        q.at_least = threshold_in_units(*asked.at_least, *q.input);
    else if (asked.at_least_share)
        q.at_least = share_in_units(*asked.at_least_share, q.total(), *q.input);
    return q;
}

units units_of_values(const instance& input, const question<vertex_id>& asked) {
    return resolve(input, asked, purpose::judging).input->value_units;
}

std::vector<std::string> doubts_about(const instance& input, const question<vertex_id>& asked) {
    std::vector<std::string> found;
    std::size_t free_sites = 0;
    double total = 0;
    for (vertex_id v = 0; v < input.graph->order(); ++v) {
        free_sites += input.needs(annotation::costs, v) ? 1 : 0;
        total += input.value_units(input.weight(v)) * static_cast<double>(input.ring_unit);
    }
    constexpr double most_total_of_shares =
        1.5; // weights that add up to about 1 are shares themselves
    if (const double threshold = asked.at_least ? static_cast<double>(*asked.at_least) : 0;
        0 < threshold && threshold < 1 && total > most_total_of_shares)
        found.emplace_back("question::at_least is a weight here; for a share of the whole, give "
                           "question::at_least_share");
    if (asked.k && *asked.k > free_sites)
        found.push_back("question::k is " + std::to_string(*asked.k) + ", and there are only " +
                        std::to_string(free_sites) + " to choose from");
    return found;
}

} // namespace boost_tww::detail

void boost_tww::check_terms(const question_terms& terms) {
    detail::check_allowance(terms);
    detail::check_reach(terms);
    detail::check_distance_terms(terms);
}
