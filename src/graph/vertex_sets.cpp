#include "graph/vertex_sets.hpp"

#include "support/limits.hpp"

#include <boost_tww/detail/contraction_tree.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <numeric>

namespace boost_tww::detail {
namespace {

/// Hands out each number of a range once, however many runs hold it.
class unvisited {
public:
    explicit unvisited(vertex_id size) : next_(std::size_t{size} + 1) {
        std::iota(next_.begin(), next_.end(), vertex_id{0});
    }

    template <class Visit>
    void take(position_run run, const Visit& visit) {
        for (vertex_id at = first_from(run.first); at < run.last; at = first_from(at)) {
            next_[at] = at + 1;
            visit(at);
        }
    }

private:
    vertex_id first_from(vertex_id at) {
        while (next_[at] != at)
            at = next_[at] = next_[next_[at]];
        return at;
    }

    std::vector<vertex_id> next_;
};

} // namespace

std::vector<vertex_id> ball(const adjacency& graph, const std::vector<vertex_id>& centres,
                            std::size_t radius) {
    unvisited positions(graph.order());
    std::vector<vertex_id> reached;
    const auto reach = [&](vertex_id position) { reached.push_back(graph.vertex_at(position)); };
    for (const vertex_id v : centres)
        positions.take({graph.position(v), graph.position(v) + 1}, reach);
    std::vector<position_run> runs;
    for (std::size_t next = 0; radius > 0 && next < reached.size(); --radius)
        for (const std::size_t layer_end = reached.size(); next < layer_end; ++next) {
            runs.clear();
            graph.append_runs(reached[next], runs);
            for (const position_run run : runs)
                positions.take(run, reach);
        }
    return reached;
}

set_probe::set_probe(const adjacency& graph, const std::vector<vertex_id>& members)
    : graph_(graph) {
    for (const vertex_id v : members)
        positions_.push_back(graph.position(v));
    std::sort(positions_.begin(), positions_.end());
    if (members.size() > graph.order() / 256) {
        rank_.resize(std::size_t{graph.order()} + 1);
        for (const vertex_id position : positions_)
            rank_[position + 1] = 1;
        std::partial_sum(rank_.begin(), rank_.end(), rank_.begin());
    }
}

const std::vector<position_run>& set_probe::around(vertex_id v) {
    const auto rank = [&](vertex_id position) {
        if (!rank_.empty())
            return rank_[position];
        return static_cast<vertex_id>(
            std::lower_bound(positions_.begin(), positions_.end(), position) - positions_.begin());
    };
    runs_.clear();
    graph_.append_runs(v, runs_);
    for (position_run& run : runs_)
        run = {rank(run.first), rank(run.last)};
    return runs_;
}

value_type inner_edges(const adjacency& graph, const std::vector<vertex_id>& chosen) {
    // One vertex of a tree like a chain can have half of all joins, so many take a pass instead.
    constexpr std::size_t few = 64;
    value_type ends = 0;
    if (chosen.size() > few && as_tree(graph) != nullptr) {
        std::vector<value_type> is_chosen(graph.order());
        for (const vertex_id v : chosen)
            is_chosen[v] = 1;
        const std::vector<value_type> neighbours = graph.neighbour_sums(is_chosen);
        for (const vertex_id v : chosen)
            ends += neighbours[v];
        return ends / 2;
    }
    set_probe probe(graph, chosen);
    for (const vertex_id v : chosen)
        for (const position_run run : probe.around(v))
            ends += run.last - run.first;
    return ends / 2;
}

bool induces_connected(const adjacency& graph, const std::vector<vertex_id>& chosen) {
    if (chosen.empty())
        return true;
    set_probe probe(graph, chosen);
    unvisited members(probe.size());
    std::vector<vertex_id> reached;
    const auto reach = [&](vertex_id number) { reached.push_back(probe.member(number)); };
    members.take({0, 1}, reach);
    for (std::size_t next = 0; next < reached.size();)
        for (const position_run run : probe.around(reached[next++]))
            members.take(run, reach);
    return reached.size() == chosen.size();
}

compact_graph induced_graph(const adjacency& graph, std::vector<vertex_id>& vertices, meter& work,
                            memory_lease& lease) {
    set_probe probe(graph, vertices);
    ragged<vertex_id> lists;
    for (vertex_id number = 0; number < probe.size(); ++number) {
        vertices[number] = probe.member(number);
        const std::vector<position_run>& runs = probe.around(vertices[number]);
        for (const position_run run : runs)
            for (vertex_id other = run.first; other < run.last; ++other)
                lists.entries.push_back(other);
        lists.end_row();
        work.spend(2 * runs.size() + 8 * lists[number].size());
        lease.grow(2 * sizeof(vertex_id) * lists[number].size());
    }
    BOOST_ASSERT(std::adjacent_find(vertices.begin(), vertices.end()) == vertices.end());
    return compact_graph(std::move(lists));
}

} // namespace boost_tww::detail
