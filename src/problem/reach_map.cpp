#include "problem/reach_map.hpp"

#include "graph/ball_lists.hpp"
#include "graph/power.hpp"
#include "graph/vertex_sets.hpp"

#include <boost/assert.hpp>

#include <utility>

namespace boost_tww::detail {

namespace {

class graph_reach final : public reach_map {
public:
    graph_reach(std::shared_ptr<const adjacency> graph, std::size_t radius)
        : graph_(std::move(graph)), radius_(radius) {}

    std::vector<vertex_id> reached(const std::vector<vertex_id>& chosen) const override {
        return ball(*graph_, chosen, radius_);
    }

    void prepare(meter& work) override {
        if (radius_ == 1)
            return;
        memory_lease lease(work.limits());
        graph_ = std::make_shared<const compact_graph>(power(*graph_, radius_, work, lease));
        radius_ = 1;
        lease_ = std::move(lease);
    }

    std::size_t footprint() const override { return graph()->footprint(); }

    std::vector<value_type> sums(const std::vector<value_type>& values) const override {
        std::vector<value_type> result = graph()->neighbour_sums(values);
        for (std::size_t v = 0; v < result.size(); ++v)
            result[v] += values[v];
        return result;
    }

    vertex_id position(vertex_id target) const override { return graph()->position(target); }

    void append_runs(vertex_id candidate, std::vector<position_run>& runs) const override {
        graph()->append_runs(candidate, runs);
        const vertex_id own = graph()->position(candidate);
        runs.push_back({own, own + 1});
    }

    void append_targets(vertex_id candidate, std::vector<vertex_id>& targets) const override {
        targets.push_back(candidate);
        graph()->append_neighbours(candidate, targets);
    }

    const adjacency* graph() const override {
        BOOST_ASSERT_MSG(radius_ == 1, "the reach is not prepared");
        return graph_.get();
    }

private:
    std::shared_ptr<const adjacency> graph_; // once prepared, the power
    std::size_t radius_;
    memory_lease lease_;
};

class listed_reach : public reach_map {
public:
    listed_reach(ragged<vertex_id> lists, vertex_id targets)
        : lists_(std::move(lists)), targets_(targets) {}

    std::vector<vertex_id> reached(const std::vector<vertex_id>& chosen) const override {
        std::vector<char> seen(targets_);
        std::vector<vertex_id> result;
        for (const vertex_id candidate : chosen)
            for (const vertex_id target : lists_[candidate])
                if (std::exchange(seen[target], 1) == 0)
                    result.push_back(target);
        return result;
    }

    void prepare(meter&) override {}

    std::size_t footprint() const override { return lists_.rows() + lists_.entries.size(); }

    std::vector<value_type> sums(const std::vector<value_type>& values) const override {
        std::vector<value_type> result(lists_.rows());
        for (std::size_t candidate = 0; candidate < result.size(); ++candidate)
            for (const vertex_id target : lists_[candidate])
                result[candidate] += values[target];
        return result;
    }

    vertex_id position(vertex_id target) const override { return target; }

    void append_runs(vertex_id candidate, std::vector<position_run>& runs) const override {
        for (const vertex_id target : lists_[candidate])
            runs.push_back({target, target + 1});
    }

    void append_targets(vertex_id candidate, std::vector<vertex_id>& targets) const override {
        targets.insert(targets.end(), lists_[candidate].begin(), lists_[candidate].end());
    }

    const adjacency* graph() const override { return nullptr; }

protected:
    ragged<vertex_id> lists_;

private:
    vertex_id targets_;
};

class arc_reach final : public listed_reach {
public:
    arc_reach(std::vector<std::shared_ptr<const arc_network>> layers, arc_radius radius,
              vertex_mask candidates, const std::vector<value_type>& weights, unsigned threads)
        : listed_reach({}, checked_order(weights.size())), layers_(std::move(layers)),
          radius_(radius), candidates_(std::move(candidates)), threads_(threads) {
        for (const value_type weight : weights)
            counts_.push_back(weight > 0 ? 1 : 0);
    }

    std::vector<vertex_id> reached(const std::vector<vertex_id>& chosen) const override {
        if (layers_.empty())
            return listed_reach::reached(chosen);
        std::vector<vertex_id> targets;
        for (std::size_t j = 0; j < layers_.size(); ++j) {
            const std::unique_ptr<ball_search> along = search_along(*layers_[j], radius_);
            for (const vertex_id v : along->run(chosen))
                targets.push_back(static_cast<vertex_id>(j * candidates_.size() + v));
        }
        return targets;
    }

    void count_reaches(const std::vector<vertex_id>& chosen, std::uint32_t enough,
                       std::vector<std::uint32_t>& counts, meter& work) const override {
        if (layers_.empty())
            listed_reach::count_reaches(chosen, enough, counts, work);
        for (std::size_t j = 0; j < layers_.size(); ++j)
            search_along(*layers_[j], radius_)
                ->visit_nearest(chosen, enough, work, [&](vertex_id v, std::size_t, double) {
                    ++counts[j * candidates_.size() + v];
                });
    }

    void prepare(meter& work) override {
        if (layers_.empty())
            return;
        memory_lease lease(work.limits());
        std::vector<ragged<vertex_id>> balls;
        const std::size_t order = candidates_.size();
        for (std::size_t j = 0; j < layers_.size(); ++j) {
            const char* const own = counts_.data() + j * order;
            balls.push_back(list_balls(*layers_[j], radius_, candidates_, {own, own + order},
                                       threads_, work, lease));
        }
        lists_ = balls.size() == 1
                     ? std::move(balls[0])
                     : ragged<vertex_id>::gather(order, [&](auto emit) {
                           for (std::size_t v = 0; v < order; ++v)
                               for (std::size_t j = 0; j < balls.size(); ++j)
                                   for (const vertex_id target : balls[j][v])
                                       emit(v, static_cast<vertex_id>(j * order + target));
                       });
        lease_ = std::move(lease);
        layers_.clear();
    }

private:
    std::vector<std::shared_ptr<const arc_network>> layers_; // until it is prepared
    arc_radius radius_;
    vertex_mask candidates_;
    vertex_mask counts_; // the targets that weigh something
    unsigned threads_;
    memory_lease lease_;
};

} // namespace

void reach_map::count_reaches(const std::vector<vertex_id>& chosen, std::uint32_t,
                              std::vector<std::uint32_t>& counts, meter& work) const {
    std::vector<vertex_id> targets;
    for (const vertex_id candidate : chosen) {
        targets.clear();
        append_targets(candidate, targets);
        work.spend(2 * targets.size());
        for (const vertex_id target : targets)
            ++counts[target];
    }
}

std::shared_ptr<reach_map> reach_in_graph(std::shared_ptr<const adjacency> graph,
                                          std::size_t radius) {
    return std::make_shared<graph_reach>(std::move(graph), radius);
}

std::shared_ptr<reach_map> reach_along_arcs(std::vector<std::shared_ptr<const arc_network>> layers,
                                            arc_radius radius, vertex_mask candidates,
                                            const std::vector<value_type>& weights,
                                            unsigned threads) {
    return std::make_shared<arc_reach>(std::move(layers), radius, std::move(candidates), weights,
                                       threads);
}

std::shared_ptr<reach_map> reach_by_lists(ragged<vertex_id> lists, vertex_id targets) {
    return std::make_shared<listed_reach>(std::move(lists), targets);
}

} // namespace boost_tww::detail
