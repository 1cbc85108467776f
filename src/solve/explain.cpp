
#include "graph/vertex_sets.hpp"
#include "problem/fixed_vertices.hpp"
#include "solve/evaluate.hpp"
#include "solve/service_table.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace boost_tww::detail {

namespace {

class explainer {
public:
    explainer(const instance& input, const std::vector<vertex_id>& chosen, meter& work)
        : input_(input), work_(work), place_(input.graph->order(), no_vertex) {
        for (const vertex_id v : input.fixed)
            add_site(v, true);
        for (const vertex_id v : chosen)
            add_site(v, false);
    }

    /// With a scale the radius is often endless, and only the two nearest sites of a target matter.
    void serve_vertices(ball_search& search, std::size_t radius,
                        const std::optional<distance_scale>& scale) {
        std::vector<vertex_id> openable;
        for (vertex_id v = 0; v < input_.graph->order(); ++v) {
            add_target(v, std::nullopt, input_.weight(v) * input_.ring_unit);
            if (may_open(v))
                openable.push_back(v);
        }
        mark_reachable(search, openable, radius);
        std::vector<vertex_id> open;
        open.reserve(result_.sites.size());
        for (const auto& site : result_.sites)
            open.push_back(site.vertex);
        served_.emplace(input_, input_.graph->order(), open.size(), work_);
        most_counted_ = scale ? 2 : open.size();
        served_->note_nearest(search, open, most_counted_, work_);
        for (vertex_id t = 0; scale && t < input_.graph->order(); ++t)
            add_saving(t, *scale);
    }

    void serve_edges() {
        const std::vector<vertex_pair> edges = input_.weighted_edges
                                                   ? input_.weighted_edges->edges
                                                   : edges_avoiding(*input_.graph, {}, work_);
        served_.emplace(input_, edges.size(), result_.sites.size(), work_);
        for (std::size_t e = 0; e < edges.size(); ++e) {
            auto [u, v] = edges[e];
            add_target(u, v, input_.weighted_edges ? input_.weighted_edges->weights[e] : 1);
            result_.targets[e].is_reachable = may_open(u) || may_open(v);
            if (place_[v] < place_[u])
                std::swap(u, v);
            for (const vertex_id end : {u, v})
                if (place_[end] != no_vertex)
                    served_->note(e, {0, place_[end]});
        }
    }

    explanation<vertex_id> finish() {
        auto& targets = result_.targets;
        for (vertex_id t = 0; t < targets.size(); ++t)
            account_for(t);
        targets.erase(std::remove_if(targets.begin(), targets.end(),
                                     [&](const auto& t) { return !input_.is_target(t.vertex); }),
                      targets.end());
        result_.value_units = input_.value_units;
        return std::move(result_);
    }

private:
    bool may_open(vertex_id v) const {
        return input_.is_candidate(v) ||
               (place_[v] != no_vertex && result_.sites[place_[v]].is_fixed);
    }

    void add_site(vertex_id v, bool is_fixed) {
        if (place_[v] != no_vertex || (!input_.sites.empty() && input_.sites[v] == 0))
            throw invalid_input(
                "entry " + std::to_string(result_.sites.size() - input_.fixed.size()) +
                " of the chosen vertices " +
                (place_[v] != no_vertex ? "is given twice, or is fixed" : "is no site"));
        place_[v] = static_cast<vertex_id>(result_.sites.size());
        result_.sites.push_back({v, is_fixed, 0, 0});
    }

    void add_saving(vertex_id t, const distance_scale& scale) {
        const span<service_table::entry> nearest = served_->nearest(t);
        const value_type weight = input_.weight(t);
        if (nearest.empty() || weight == 0)
            return;
        const std::optional<value_type> without = nearest.size() > 1
                                                      ? scale.of_target(weight, nearest[1].distance)
                                                      : scale.unreached(weight);
        result_.sites[nearest[0].site].saves +=
            without ? scale.counts_in()(*without - scale.of_target(weight, nearest[0].distance))
                    : HUGE_VAL;
    }

    void add_target(vertex_id v, std::optional<vertex_id> other_end, value_type weight) {
        result_.targets.push_back({v, other_end, weight, std::nullopt, 0, false});
    }

    void mark_reachable(ball_search& search, const std::vector<vertex_id>& openable,
                        std::size_t radius) {
        std::vector<std::uint32_t> counts(input_.graph->order());
        if (input_.demands.empty()) {
            // From so many vertices the search would walk every edge of a twin model, and `ball`
            // does not.
            for (const vertex_id v :
                 input_.arcs ? search.run(openable) : ball(*input_.graph, openable, radius))
                counts[v] = 1;
        } else {
            search.visit_nearest(openable,
                                 *std::max_element(input_.demands.begin(), input_.demands.end()),
                                 work_, [&](vertex_id v, std::size_t, double) { ++counts[v]; });
        }
        for (vertex_id v = 0; v < counts.size(); ++v)
            result_.targets[v].is_reachable = counts[v] >= input_.demand(v);
    }

    /// What a target counts for if it needs so many of its nearest sites.
    value_type value_with(vertex_id t, std::size_t sites) const {
        const span<service_table::entry> nearest = served_->nearest(t);
        if (sites > nearest.size())
            return 0;
        return result_.targets[t].weight / input_.ring_unit *
               input_.share_at(sites == 0 ? 0 : nearest[sites - 1].distance);
    }

    void account_for(vertex_id t) {
        auto& target = result_.targets[t];
        const span<service_table::entry> nearest = served_->nearest(t);
        const std::size_t demand = input_.demand(t);
        target.value = value_with(t, demand);
        target.sites_in_reach = std::min(served_->sites_in_reach(t), most_counted_);
        result_.total += target.weight;
        result_.value += target.value;
        if (nearest.empty())
            return;
        target.served_by = result_.sites[nearest[0].site].vertex;
        target.distance = nearest[0].distance;
        result_.sites[nearest[0].site].serves += target.value;
        for (std::size_t i = 0; i < std::min(demand, nearest.size()); ++i)
            result_.sites[nearest[i].site].adds += target.value - value_with(t, demand + 1);
    }

    const instance& input_;
    meter& work_;
    std::vector<vertex_id> place_; // of each vertex among the sites
    std::optional<service_table> served_;
    std::size_t most_counted_ = 2; // of the sites that reach a target
    explanation<vertex_id> result_;
};

} // namespace

explanation<vertex_id> account_of(const resolved_question& q, const std::vector<vertex_id>& chosen,
                                  meter& work) {
    explainer account(*q.input, chosen, work);
    q.targets_are_edges ? account.serve_edges()
                        : account.serve_vertices(*search_of(*q.input, q.radius), q.radius, q.scale);
    return account.finish();
}

explanation<vertex_id> explain_question(const instance& input, const question<vertex_id>& asked,
                                        const std::vector<vertex_id>& chosen,
                                        const keep_going& goes_on) {
    const resolved_question q = resolve(input, asked, purpose::judging);
    if (q.formula)
        throw invalid_input("a formula has no targets to explain");
    return within_memory(
        "the explanation", [&](meter& work, memory_lease&) { return account_of(q, chosen, work); },
        goes_on);
}

} // namespace boost_tww::detail
