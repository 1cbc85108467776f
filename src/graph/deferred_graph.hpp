#ifndef BOOST_TWW_SRC_GRAPH_DEFERRED_GRAPH_HPP
#define BOOST_TWW_SRC_GRAPH_DEFERRED_GRAPH_HPP

#include "support/limits.hpp"

#include <boost_tww/detail/compact_graph.hpp>

#include <atomic>
#include <functional>
#include <mutex>
#include <optional>
#include <utility>
#include <vector>

namespace boost_tww::detail {

/// A graph whose edges are listed when the first of them is asked for. Plain coverage follows an
/// instance's arcs, and wants only the order of its graph.
class deferred_graph final : public adjacency {
public:
    deferred_graph(vertex_id order, std::function<compact_graph(meter&)> list)
        : order_(order), list_(std::move(list)) {}

    const compact_graph& lists(meter& work) const {
        const std::lock_guard lock(mutex_);
        if (!lists_) {
            lists_ = list_(work);
            is_listed_ = true;
        }
        return *lists_;
    }

    /// For a call that has no limits, or has had them listed under those.
    const compact_graph& lists() const {
        if (is_listed_)
            return *lists_;
        call_limits none;
        meter work(none);
        return lists(work);
    }

    vertex_id order() const override { return order_; }
    std::uint64_t edge_count() const override { return lists().edge_count(); }
    vertex_id degree(vertex_id v) const override { return lists().degree(v); }
    bool adjacent(vertex_id u, vertex_id v) const override { return lists().adjacent(u, v); }
    std::size_t footprint() const override { return lists().footprint(); }
    std::vector<value_type> neighbour_sums(const std::vector<value_type>& values) const override {
        return lists().neighbour_sums(values);
    }
    vertex_id position(vertex_id v) const override { return v; }
    vertex_id vertex_at(vertex_id position) const override { return position; }
    void append_runs(vertex_id v, std::vector<position_run>& runs) const override {
        lists().append_runs(v, runs);
    }
    void append_neighbours(vertex_id v, std::vector<vertex_id>& neighbours) const override {
        lists().append_neighbours(v, neighbours);
    }

private:
    vertex_id order_;
    std::function<compact_graph(meter&)> list_;
    mutable std::atomic<bool> is_listed_{false};
    mutable std::mutex mutex_;
    mutable std::optional<compact_graph> lists_;
};

inline const deferred_graph* as_deferred(const adjacency& graph) {
    return dynamic_cast<const deferred_graph*>(&graph);
}

/// The lists of a graph that is no twin model.
inline const compact_graph& as_lists(const adjacency& graph) {
    const deferred_graph* const deferred = as_deferred(graph);
    return deferred != nullptr ? deferred->lists() : dynamic_cast<const compact_graph&>(graph);
}

} // namespace boost_tww::detail

#endif
