#include <boost_tww/explain.hpp>

#include "graph/vertex_sets.hpp"
#include "problem/fixed_vertices.hpp"
#include "problem/translate.hpp"

#include <algorithm>
#include <utility>

namespace boost_tww::detail {

namespace {

class explainer {
public:
    explainer(const instance& input, const std::vector<vertex_id>& chosen)
        : input_(input), place_(input.graph->order(), no_vertex) {
        for (const vertex_id v : input.fixed)
            add_site(v, true);
        for (const vertex_id v : chosen)
            add_site(v, false);
    }

    void serve_vertices(ball_search& search, std::size_t radius) {
        std::vector<vertex_id> openable;
        for (vertex_id v = 0; v < input_.graph->order(); ++v) {
            add_target(v, std::nullopt, input_.weight(v));
            if (may_open(v))
                openable.push_back(v);
        }
        // From so many vertices the search would walk every edge of a twin model, and `ball` does
        // not.
        for (const vertex_id v :
             input_.arcs ? search.run(openable) : ball(*input_.graph, openable, radius))
            result_.targets[v].is_reachable = true;
        for (const auto& site : result_.sites)
            for (const vertex_id v : search.run({&site.vertex, 1}))
                serve(v, site.vertex, search.distance(v));
    }

    void serve_edges() {
        const std::vector<vertex_pair> edges = input_.weighted_edges
                                                   ? input_.weighted_edges->edges
                                                   : edges_avoiding(*input_.graph, {});
        for (std::size_t e = 0; e < edges.size(); ++e) {
            auto [u, v] = edges[e];
            add_target(u, v, input_.weighted_edges ? input_.weighted_edges->weights[e] : 1);
            result_.targets[e].is_reachable = may_open(u) || may_open(v);
            if (place_[v] < place_[u])
                std::swap(u, v);
            for (const vertex_id end : {u, v})
                if (place_[end] != no_vertex)
                    serve(e, end, 0);
        }
    }

    explanation<vertex_id> finish() {
        auto& targets = result_.targets;
        for (std::size_t i = 0; i < targets.size(); ++i) {
            result_.total += targets[i].weight;
            if (!targets[i].served_by)
                continue;
            auto& site = result_.sites[place_[*targets[i].served_by]];
            result_.value += targets[i].weight;
            site.serves += targets[i].weight;
            site.adds += is_shared_[i] != 0 ? 0 : targets[i].weight;
        }
        targets.erase(std::remove_if(targets.begin(), targets.end(),
                                     [&](const auto& t) { return !input_.is_target(t.vertex); }),
                      targets.end());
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

    void add_target(vertex_id v, std::optional<vertex_id> other_end, value_type weight) {
        result_.targets.push_back({v, other_end, weight, std::nullopt, 0, false});
        is_shared_.push_back(0);
    }

    void serve(std::size_t number, vertex_id site, double distance) {
        auto& target = result_.targets[number];
        is_shared_[number] = target.served_by ? 1 : 0;
        if (!target.served_by || distance < target.distance) {
            target.served_by = site;
            target.distance = distance;
        }
    }

    const instance& input_;
    std::vector<vertex_id> place_; // of each vertex among the sites
    std::vector<char> is_shared_;  // by target, whether several sites reach it
    explanation<vertex_id> result_;
};

} // namespace

explanation<vertex_id> explain_selection(const instance& input, problem kind,
                                         const std::vector<vertex_id>& chosen, std::size_t radius) {
    explainer account(input, chosen);
    const std::unique_ptr<ball_search> search = reach_search(input, kind, radius);
    search ? account.serve_vertices(*search, radius) : account.serve_edges();
    return account.finish();
}

} // namespace boost_tww::detail
