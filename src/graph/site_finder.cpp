#include "graph/site_finder.hpp"

#include "graph/ball_search.hpp"
#include "graph/point_space.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace boost_tww::detail {

namespace {

/// Searches from the target, against the arcs.
class backward_finder final : public site_finder {
public:
    backward_finder(const instance& input, const std::vector<vertex_id>& sites)
        : back_(input.arcs->reversed()), slack_(input.arcs->slack(!input.sites.empty())),
          radius_(input.arcs->radius()), place_(input.graph->order(), no_vertex),
          forward_(search_of(input, 1)) {
        if (slack_ > 0)
            back_.floating_radius() =
                std::min(radius_ * (1 + 2 * slack_), std::numeric_limits<double>::max());
        backward_ = search_along(back_, {1, !input.sites.empty()});
        for (vertex_id place = 0; place < sites.size(); ++place)
            place_[sites[place]] = place;
    }

    const std::vector<near_site>& nearest(vertex_id target, std::size_t count,
                                          meter& work) override {
        return search(target, count, HUGE_VAL, work);
    }

    const std::vector<near_site>& within(vertex_id target, double distance, meter& work) override {
        return search(target, place_.size(), distance, work);
    }

private:
    const std::vector<near_site>& search(vertex_id target, std::size_t count, double farthest,
                                         meter& work) {
        found_.clear();
        backward_->visit_outwards(target, [&](vertex_id v, double distance) {
            work.spend(work_per_vertex + work_per_arc * back_.heads[v].size());
            if (place_[v] != no_vertex &&
                (slack_ == 0 || distance <= radius_ * (1 - slack_) || reaches(v, target, work)))
                found_.emplace_back(distance, place_[v]);
            return found_.size() < count && distance <= farthest;
        });
        return found_;
    }
    static constexpr std::uint64_t work_per_vertex = 40;
    static constexpr std::uint64_t work_per_arc = 8;

    /// At the rim, rounded sums may tell otherwise in the two directions, and forwards counts.
    bool reaches(vertex_id site, vertex_id target, meter& work) {
        const std::vector<vertex_id>& ball = forward_->run({&site, 1});
        work.spend(work_per_vertex * ball.size());
        return std::find(ball.begin(), ball.end(), target) != ball.end();
    }

    arc_network back_;
    double slack_;
    double radius_;
    std::vector<vertex_id> place_;
    std::unique_ptr<ball_search> forward_;
    std::unique_ptr<ball_search> backward_;
    std::vector<near_site> found_;
};

} // namespace

std::unique_ptr<site_finder> finder_of(const instance& input, const std::vector<vertex_id>& sites) {
    if (input.arcs->points)
        return finder_among(*input.arcs->points, input.arcs->radius(), sites);
    return std::make_unique<backward_finder>(input, sites);
}

} // namespace boost_tww::detail
