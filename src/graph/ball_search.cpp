#include "graph/ball_search.hpp"

#include "graph/point_space.hpp"

#include <algorithm>
#include <functional>
#include <type_traits>
#include <utility>

namespace boost_tww::detail {

namespace {

/// Breadth-first search. `append(v, list)` appends where v leads.
template <class Append>
class hop_search final : public ball_search {
public:
    hop_search(std::size_t order, arc_radius radius, Append append)
        : radius_(radius), append_(append), hops_(order, no_vertex) {}

    const std::vector<vertex_id>& run(span<vertex_id> sources) override {
        for (const vertex_id v : found_)
            hops_[v] = no_vertex;
        found_.clear();
        for (const vertex_id v : sources)
            radius_.is_two_sided ? expand(v, 1) : find(v, 0);
        for (std::size_t next = 0; next < found_.size() && hops_[found_[next]] < radius_.hops;
             ++next)
            expand(found_[next], hops_[found_[next]] + 1);
        return found_;
    }

    double distance(vertex_id v) const override { return hops_[v]; }

private:
    void find(vertex_id v, vertex_id hops) {
        if (hops_[v] != no_vertex)
            return;
        hops_[v] = hops;
        found_.push_back(v);
    }

    void expand(vertex_id v, vertex_id hops) {
        heads_.clear();
        append_(v, heads_);
        for (const vertex_id head : heads_)
            find(head, hops);
    }

    arc_radius radius_;
    Append append_;
    std::vector<vertex_id> hops_;
    std::vector<vertex_id> found_;
    std::vector<vertex_id> heads_;
};

/// Dijkstra's algorithm, which stops at the radius. BGL's sets up its maps for all vertices on
/// every call.
template <class Length>
class length_search final : public ball_search {
public:
    length_search(const arc_network& arcs, const arc_lengths<Length>& lengths, bool is_two_sided)
        : arcs_(arcs), lengths_(lengths), is_two_sided_(is_two_sided), distance_(arcs.heads.rows()),
          is_found_(arcs.heads.rows()) {}

    const std::vector<vertex_id>& run(span<vertex_id> sources) override {
        for (const vertex_id v : found_)
            is_found_[v] = 0;
        found_.clear();
        for (const vertex_id v : sources)
            is_two_sided_ ? expand(v, Length{}) : find(v, Length{});
        while (!queue_.empty()) {
            std::pop_heap(queue_.begin(), queue_.end(), is_farther);
            const auto [at, v] = queue_.back();
            queue_.pop_back();
            if (!(distance_[v] < at))
                expand(v, at);
        }
        return found_;
    }

    double distance(vertex_id v) const override { return arcs_.distance(distance_[v]); }

private:
    using entry = std::pair<Length, vertex_id>;
    static constexpr auto is_farther = [](const entry& a, const entry& b) {
        return b.first < a.first;
    };

    void find(vertex_id v, Length at) {
        if (std::exchange(is_found_[v], 1) == 0)
            found_.push_back(v);
        else if (!(at < distance_[v]))
            return;
        distance_[v] = at;
        if (is_two_sided_)
            return;
        queue_.emplace_back(at, v);
        std::push_heap(queue_.begin(), queue_.end(), is_farther);
    }

    void expand(vertex_id v, Length at) {
        for (std::size_t arc = arcs_.heads.start[v], last = arcs_.heads.start[v + 1]; arc < last;
             ++arc)
            if (const Length further = at + lengths_.of_arcs[arc]; !(lengths_.radius < further))
                find(arcs_.heads.entries[arc], further);
    }

    const arc_network& arcs_;
    const arc_lengths<Length>& lengths_;
    bool is_two_sided_;
    std::vector<Length> distance_;
    std::vector<char> is_found_;
    std::vector<vertex_id> found_;
    std::vector<entry> queue_;
};

template <class Append>
std::unique_ptr<ball_search> search_by_hops(std::size_t order, arc_radius radius, Append append) {
    return std::make_unique<hop_search<Append>>(order, radius, append);
}

} // namespace

std::unique_ptr<ball_search> search_along(const arc_network& arcs, arc_radius radius) {
    if (arcs.points)
        return search_among(*arcs.points, std::get<arc_lengths<double>>(arcs.lengths).radius);
    return std::visit(
        [&](const auto& lengths) -> std::unique_ptr<ball_search> {
            if constexpr (std::is_same_v<decltype(lengths), const std::monostate&>)
                return search_by_hops(
                    arcs.heads.rows(), radius, [&arcs](vertex_id v, std::vector<vertex_id>& list) {
                        list.insert(list.end(), arcs.heads[v].begin(), arcs.heads[v].end());
                    });
            else
                return std::make_unique<length_search<decltype(lengths.radius)>>(
                    arcs, lengths, radius.is_two_sided);
        },
        arcs.lengths);
}

std::unique_ptr<ball_search> search_of(const instance& input, std::size_t radius) {
    if (input.arcs)
        return search_along(*input.arcs, {radius, !input.sites.empty()});
    const adjacency& graph = *input.graph;
    return search_by_hops(
        graph.order(), {radius, false},
        [&graph](vertex_id v, std::vector<vertex_id>& list) { graph.append_neighbours(v, list); });
}

} // namespace boost_tww::detail
