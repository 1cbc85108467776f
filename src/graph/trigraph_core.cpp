#include <boost_tww/detail/trigraph_core.hpp>

#include "support/machine.hpp"

#include <boost/assert.hpp>

#include <algorithm>

namespace boost_tww::detail {
namespace {

bool lists(span<trigraph_core::half_edge> edges, vertex_id v) {
    return std::any_of(edges.begin(), edges.end(), [v](const auto& e) { return e.to == v; });
}

} // namespace

trigraph_core::trigraph_core(vertex_id order) : vertices_(large_vector<vertex>(order)) {}

trigraph_core::trigraph_core(const adjacency& graph) : trigraph_core(graph.order()) {
    for (vertex_id v = 0; v < order(); ++v)
        vertices_[v].edges.reserve(graph.degree(v));
    std::vector<vertex_id> neighbours;
    for (vertex_id u = 0; u < order(); ++u) {
        neighbours.clear();
        graph.append_neighbours(u, neighbours);
        for (const vertex_id v : neighbours)
            if (u < v)
                add_black_edge(u, v);
    }
}

void trigraph_core::prefetch(vertex_id v) const {
    detail::prefetch(&vertices_[v]);
}

bool trigraph_core::is_red(vertex_id u, vertex_id v) const {
    return red_degree(u) < red_degree(v) ? lists(red_edges(u), v) : lists(red_edges(v), u);
}

edge_color trigraph_core::color(vertex_id u, vertex_id v) const {
    if (degree(v) < degree(u))
        std::swap(u, v);
    if (lists(red_edges(u), v))
        return edge_color::red;
    return lists(black_edges(u), v) ? edge_color::black : edge_color::none;
}

void trigraph_core::add_black_edge(vertex_id u, vertex_id v) {
    BOOST_ASSERT(u != v && is_present(u) && is_present(v));
    vertices_[u].edges.push_back({v, degree(v)});
    vertices_[v].edges.push_back({u, degree(u) - 1});
    ++edge_count_;
}

void trigraph_core::swap_edges(vertex_id v, vertex_id i, vertex_id j) {
    if (i == j)
        return;
    auto& edges = vertices_[v].edges;
    std::swap(edges[i], edges[j]);
    vertices_[edges[i].to].edges[edges[i].back].back = i;
    vertices_[edges[j].to].edges[edges[j].back].back = j;
}

void trigraph_core::paint_half_red(vertex_id v, vertex_id i) {
    swap_edges(v, i, vertices_[v].reds++);
}

void trigraph_core::erase_half(vertex_id v, vertex_id i) {
    vertex& at = vertices_[v];
    const auto fill = [&](vertex_id hole, vertex_id from) {
        if (hole == from)
            return;
        at.edges[hole] = at.edges[from];
        vertices_[at.edges[hole].to].edges[at.edges[hole].back].back = hole;
    };
    if (i < at.reds) {
        fill(i, --at.reds);
        i = at.reds;
    }
    fill(i, degree(v) - 1);
    at.edges.pop_back();
}

edge_color trigraph_core::detach(vertex_id kept, vertex_id removed) {
    for (vertex_id i = 0; i < degree(removed); ++i) {
        if (edges(removed)[i].to != kept)
            continue;
        const bool red = i < red_degree(removed);
        erase_half(kept, edges(removed)[i].back);
        erase_half(removed, i);
        --edge_count_;
        red_edge_count_ -= red ? 1 : 0;
        return red ? edge_color::red : edge_color::black;
    }
    return edge_color::none;
}

void trigraph_core::recolor_kept(vertex_id kept, vertex_id removed, report detail) {
    const auto note = [&](vertex_id w, edge_color to_kept) {
        vertex& other = vertices_[w];
        other.shared = other.mark != edge_color::none;
        const bool red = to_kept == edge_color::red || other.mark != edge_color::black;
        if (red)
            links_.push_back({w, to_kept, other.mark});
        return red;
    };
    constexpr std::size_t scan_ratio = 64;
    if (detail == report::all || red_degree(kept) <= scan_ratio * (degree(removed) + 1)) {
        for (const half_edge& e : red_edges(kept))
            note(e.to, edge_color::red);
    } else {
        for (const half_edge& e : edges(removed))
            if (is_red(e.to, kept))
                note(e.to, edge_color::red);
    }
    for (vertex_id i = red_degree(kept); i < degree(kept); ++i) {
        const half_edge e = edges(kept)[i];
        if (!note(e.to, edge_color::black))
            continue;
        paint_half_red(e.to, e.back);
        paint_half_red(kept, i);
        ++red_edge_count_;
    }
}

void trigraph_core::move_edges(vertex_id kept, vertex_id removed) {
    for (vertex_id i = 0; i < degree(removed); ++i) {
        const half_edge e = edges(removed)[i];
        vertex& other = vertices_[e.to];
        const bool red = other.mark == edge_color::red;
        BOOST_ASSERT(other.edges[e.back].to == removed && red == (e.back < other.reds));
        if (other.shared) {
            erase_half(e.to, e.back);
            --edge_count_;
            red_edge_count_ -= red ? 1 : 0;
        } else {
            links_.push_back({e.to, edge_color::none, other.mark});
            other.edges[e.back] = {kept, degree(kept)};
            vertices_[kept].edges.push_back(e);
            paint_half_red(kept, degree(kept) - 1);
            if (!red) {
                paint_half_red(e.to, e.back);
                ++red_edge_count_;
            }
        }
        other.mark = edge_color::none;
        other.shared = false;
    }
}

edge_color trigraph_core::contract(vertex_id kept, vertex_id removed, report detail) {
    BOOST_ASSERT(kept != removed && is_present(kept) && is_present(removed));
    links_.clear();
    const edge_color between = detach(kept, removed);
    for (vertex_id i = 0; i < degree(removed); ++i)
        vertices_[edges(removed)[i].to].mark =
            i < red_degree(removed) ? edge_color::red : edge_color::black;
    recolor_kept(kept, removed, detail);
    move_edges(kept, removed);
    BOOST_ASSERT(red_degree(kept) <= red_edge_count_ && red_edge_count_ <= edge_count_);
    BOOST_ASSERT(detail != report::all || links_.size() == red_degree(kept));

    vertex& gone = vertices_[removed];
    gone.edges.clear();
    gone.reds = 0;
    gone.present = false;
    width_ = std::max(width_, red_degree(kept));
    for (const red_link& link : links_)
        width_ = std::max(width_, red_degree(link.to));
    return between;
}

// A black edge lives on only if the other of the pair is black to the same vertex. Those that do
// become one, so over a whole sequence the scans cost O(m) and a logarithm.
void for_each_ending_black_edge(const trigraph_core& core, vertex_id kept, vertex_id removed,
                                const std::function<void(vertex_id, vertex_id)>& visit) {
    const auto black_neighbours = [&](vertex_id v) {
        std::vector<vertex_id> all;
        for (const trigraph_core::half_edge& e : core.black_edges(v))
            all.push_back(e.to);
        std::sort(all.begin(), all.end());
        return all;
    };
    const std::vector<vertex_id> of_kept = black_neighbours(kept);
    const std::vector<vertex_id> of_removed = black_neighbours(removed);
    for (const vertex_id v : of_kept)
        if (!std::binary_search(of_removed.begin(), of_removed.end(), v))
            visit(kept, v);
    for (const vertex_id v : of_removed)
        if (v != kept && !std::binary_search(of_kept.begin(), of_kept.end(), v))
            visit(removed, v);
}

} // namespace boost_tww::detail
