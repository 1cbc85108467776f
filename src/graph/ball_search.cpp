#include "graph/ball_search.hpp"

#include "graph/point_space.hpp"

#include <algorithm>
#include <functional>
#include <type_traits>
#include <utility>

namespace boost_tww::detail {

namespace {

/// To find one of a vertex's nearest sources directly costs about as much as so many places in
/// balls.
constexpr std::size_t pairs_per_nearest = 8;

/// One large ball says little of the others.
constexpr std::size_t least_sampled_balls = 8;

constexpr std::uint64_t work_per_pair = 40;

/// Where paths may go on, and what they find: see `arc_network::zones`.
class passage {
public:
    passage(vertex_id zones, bool is_two_sided)
        : ends_(is_two_sided && zones == 0 ? no_vertex : zones), is_two_sided_(is_two_sided) {}

    bool finds_source() const { return !is_two_sided_; }
    bool leads_through(vertex_id v) const { return v >= ends_; }
    bool leads_through_any() const { return ends_ != no_vertex; }
    bool is_junction(vertex_id v) const { return is_two_sided_ && v >= ends_; }

private:
    vertex_id ends_;
    bool is_two_sided_;
};

/// Dijkstra's algorithm, in which a vertex is settled once for each of its `count` nearest sources.
/// A source that is not among those of a vertex is not needed beyond it either.
/// `expand(v, length, reach)` calls `reach(head, length)` for the arcs of v.
template <class Length, class Expand, class Settle>
void settle_nearest(std::size_t order, span<vertex_id> sources, passage paths, std::size_t count,
                    meter& work, const Expand& expand, const Settle& settle) {
    struct label {
        Length length;
        vertex_id vertex;
        vertex_id place; // of the source
    };
    const auto is_farther = [](const label& a, const label& b) {
        return b.length < a.length || (!(a.length < b.length) && b.place < a.place);
    };
    const std::uint64_t table_bytes = std::uint64_t{order} * count * sizeof(vertex_id);
    memory_lease lease(work.limits(), table_bytes);
    std::vector<vertex_id> settled(order * count, no_vertex); // a row of places for each vertex
    // Where a vertex would note a source. Null if it has it, or enough others.
    const auto free_cell = [&](vertex_id v, vertex_id place) -> vertex_id* {
        vertex_id* cell = &settled[v * count];
        if (cell[count - 1] != no_vertex)
            return nullptr;
        while (*cell != no_vertex && *cell != place)
            ++cell;
        return *cell == place ? nullptr : cell;
    };
    std::vector<label> queue;
    const auto reach_from = [&](vertex_id place) {
        return [&, place](vertex_id v, Length length) {
            work.spend(count);
            if (free_cell(v, place) == nullptr)
                return;
            queue.push_back({length, v, place});
            std::push_heap(queue.begin(), queue.end(), is_farther);
        };
    };
    for (vertex_id place = 0; place < sources.size(); ++place) {
        if (paths.finds_source())
            reach_from(place)(sources[place], Length{});
        if (!paths.leads_through(sources[place]))
            expand(sources[place], Length{}, reach_from(place));
    }
    while (!queue.empty()) {
        work.spend(2 * work_per_pair);
        std::pop_heap(queue.begin(), queue.end(), is_farther);
        const label next = queue.back();
        queue.pop_back();
        vertex_id* const cell = free_cell(next.vertex, next.place);
        if (cell == nullptr)
            continue;
        *cell = next.place;
        if (!paths.is_junction(next.vertex))
            settle(next.vertex, next.place, next.length);
        if (paths.leads_through(next.vertex))
            expand(next.vertex, next.length, reach_from(next.place));
        lease.resize(table_bytes + queue.capacity() * sizeof(label));
    }
}

/// Breadth-first search. `append(v, list)` appends where v leads.
template <class Append>
class hop_search final : public ball_search {
public:
    hop_search(std::size_t order, arc_radius radius, vertex_id zones, Append append)
        : ball_search(order), radius_(radius), paths_(zones, radius.is_two_sided), append_(append),
          hops_(order, no_vertex) {}

    const std::vector<vertex_id>& run(span<vertex_id> sources) override {
        for (const vertex_id v : found_)
            hops_[v] = no_vertex;
        found_.clear();
        for (const vertex_id v : sources)
            radius_.is_two_sided ? expand(v, 1) : find(v, 0);
        for (std::size_t next = 0; next < found_.size() && hops_[found_[next]] < radius_.hops;
             ++next)
            if (hops_[found_[next]] == 0 || paths_.leads_through(found_[next]))
                expand(found_[next], hops_[found_[next]] + 1);
        return found_;
    }

    double distance(vertex_id v) const override { return hops_[v]; }

private:
    void visit_at_once(span<vertex_id> sources, std::size_t count, meter& work,
                       const pair_visitor& visit) override {
        const auto follow = [&](vertex_id v, vertex_id hops, const auto& reach) {
            heads_.clear();
            if (hops < radius_.hops)
                append_(v, heads_);
            for (const vertex_id head : heads_)
                reach(head, hops + 1);
        };
        settle_nearest<vertex_id>(hops_.size(), sources, paths_, count, work, follow, visit);
    }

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
    passage paths_;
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
        : ball_search(arcs.heads.rows()), arcs_(arcs), lengths_(lengths),
          paths_(arcs.zones, is_two_sided), distance_(arcs.heads.rows()),
          is_found_(arcs.heads.rows()) {}

    const std::vector<vertex_id>& run(span<vertex_id> sources) override {
        search(sources, nullptr);
        return found_;
    }

    void visit_outwards(vertex_id source,
                        const std::function<bool(vertex_id, double)>& visit) override {
        if (!paths_.leads_through_any())
            return ball_search::visit_outwards(source, visit);
        search({&source, 1}, &visit);
    }

    double distance(vertex_id v) const override { return arcs_.distance(distance_[v]); }

private:
    using entry = std::pair<Length, vertex_id>;
    static constexpr auto is_farther = [](const entry& a, const entry& b) {
        return b.first < a.first;
    };

    /// `goes_on`, unless it is null, sees each vertex once its distance is final, and can end the
    /// search.
    void search(span<vertex_id> sources, const std::function<bool(vertex_id, double)>* goes_on) {
        for (const vertex_id v : found_)
            is_found_[v] = 0;
        for (const vertex_id v : junctions_)
            is_found_[v] = 0;
        found_.clear();
        junctions_.clear();
        queue_.clear();
        queues_ends_ = goes_on != nullptr;
        for (const vertex_id v : sources) {
            if (paths_.finds_source())
                find(v, Length{});
            if (!paths_.leads_through(v))
                expand(v, Length{});
        }
        while (!queue_.empty()) {
            std::pop_heap(queue_.begin(), queue_.end(), is_farther);
            const auto [at, v] = queue_.back();
            queue_.pop_back();
            if (distance_[v] < at)
                continue;
            if (goes_on != nullptr && !paths_.is_junction(v) && !(*goes_on)(v, distance(v)))
                return;
            if (paths_.leads_through(v))
                expand(v, at);
        }
    }

    void find(vertex_id v, Length at) {
        if (std::exchange(is_found_[v], 1) == 0)
            (paths_.is_junction(v) ? junctions_ : found_).push_back(v);
        else if (!(at < distance_[v]))
            return;
        distance_[v] = at;
        if (!paths_.leads_through(v) && !queues_ends_)
            return;
        queue_.emplace_back(at, v);
        std::push_heap(queue_.begin(), queue_.end(), is_farther);
    }

    template <class Reach>
    void follow_arcs(vertex_id v, Length at, const Reach& reach) const {
        for (std::size_t arc = arcs_.heads.start[v], last = arcs_.heads.start[v + 1]; arc < last;
             ++arc)
            if (const Length further = at + lengths_.of_arcs[arc]; !(lengths_.radius < further))
                reach(arcs_.heads.entries[arc], further);
    }

    void expand(vertex_id v, Length at) {
        follow_arcs(v, at, [this](vertex_id head, Length further) { find(head, further); });
    }

    void visit_at_once(span<vertex_id> sources, std::size_t count, meter& work,
                       const pair_visitor& visit) override {
        settle_nearest<Length>(
            distance_.size(), sources, paths_, count, work,
            [this](vertex_id v, Length at, const auto& reach) { this->follow_arcs(v, at, reach); },
            [&](vertex_id v, std::size_t place, Length at) {
                visit(v, place, arcs_.distance(at));
            });
    }

    const arc_network& arcs_;
    const arc_lengths<Length>& lengths_;
    passage paths_;
    std::vector<Length> distance_;
    std::vector<char> is_found_;
    std::vector<vertex_id> found_;
    std::vector<vertex_id> junctions_; // those that were passed
    std::vector<entry> queue_;
    bool queues_ends_ = false; // where no path goes on, so that they come up in order too
};

template <class Append>
std::unique_ptr<ball_search> search_by_hops(std::size_t order, arc_radius radius, vertex_id zones,
                                            Append append) {
    return std::make_unique<hop_search<Append>>(order, radius, zones, append);
}

} // namespace

void ball_search::visit_outwards(vertex_id source,
                                 const std::function<bool(vertex_id, double)>& visit) {
    std::vector<std::pair<double, vertex_id>> ball;
    for (const vertex_id v : run({&source, 1}))
        ball.emplace_back(distance(v), v);
    std::sort(ball.begin(), ball.end());
    for (std::size_t i = 0; i < ball.size() && visit(ball[i].second, ball[i].first); ++i) {
    }
}

void ball_search::visit_nearest(span<vertex_id> sources, std::size_t count, meter& work,
                                const pair_visitor& visit) {
    // It goes on ball by ball while those promise to be cheaper in all.
    const double most_pairs =
        static_cast<double>(pairs_per_nearest * count) * static_cast<double>(order_);
    const auto promised = [&](std::uint64_t pairs, std::size_t done) {
        return static_cast<double>(pairs) /
               static_cast<double>(std::max(done, least_sampled_balls)) *
               static_cast<double>(sources.size());
    };
    std::size_t done = 0;
    for (std::uint64_t pairs = 0; done < sources.size() && promised(pairs, done) < most_pairs;
         ++done) {
        const std::vector<vertex_id>& ball = run({&sources[done], 1});
        pairs += ball.size();
        for (const vertex_id v : ball)
            visit(v, done, distance(v));
        work.spend(work_per_pair * (1 + ball.size()));
    }
    if (done < sources.size() && count > 0)
        visit_at_once(
            {&sources[done], sources.size() - done}, count, work,
            [&](vertex_id v, std::size_t place, double own) { visit(v, done + place, own); });
}

std::unique_ptr<ball_search> search_along(const arc_network& arcs, arc_radius radius) {
    if (arcs.points)
        return search_among(*arcs.points, std::get<arc_lengths<double>>(arcs.lengths).radius);
    return std::visit(
        [&](const auto& lengths) -> std::unique_ptr<ball_search> {
            if constexpr (std::is_same_v<decltype(lengths), const std::monostate&>)
                return search_by_hops(arcs.heads.rows(), radius, arcs.zones,
                                      [&arcs](vertex_id v, std::vector<vertex_id>& list) {
                                          list.insert(list.end(), arcs.heads[v].begin(),
                                                      arcs.heads[v].end());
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
        graph.order(), {radius, false}, 0,
        [&graph](vertex_id v, std::vector<vertex_id>& list) { graph.append_neighbours(v, list); });
}

} // namespace boost_tww::detail
