#include "solve/key_targets.hpp"

#include "graph/ball_search.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cmath>
#include <map>

namespace boost_tww::detail {

namespace {

/// A site needs some ten or twenty key targets. With fewer targets than this for each site, the
/// rounds that find them take longer than they save.
constexpr std::size_t least_targets_per_site = 40;

} // namespace

key_targets::key_targets(const instance& input) : input_(input), is_key_(input.graph->order()) {
    take_all();
}

void key_targets::take_all() {
    for (vertex_id v = 0; v < is_key_.size(); ++v)
        is_key_[v] = input_.weight(v) > 0 ? 1 : 0;
    count_ = all_ = static_cast<std::size_t>(std::count(is_key_.begin(), is_key_.end(), 1));
}

void key_targets::start_with(vertex_id target) {
    BOOST_ASSERT(is_key_[target] != 0);
    is_key_.assign(is_key_.size(), 0);
    is_key_[target] = 1;
    count_ = 1;
}

void key_targets::narrow(instance& copy) const {
    if (!are_all())
        copy.weights.assign(is_key_.begin(), is_key_.end());
}

void key_targets::add_missed(const service_list& served, std::size_t sites, double radius) {
    // A site's farthest target asks the most of it, and those of different sites lie apart.
    std::map<std::size_t, vertex_id> farthest;
    std::vector<vertex_id> added; // at first those that no site is near
    for (vertex_id v = 0; v < served.size(); ++v) {
        const auto [distance, site] = served[v];
        if (input_.weight(v) == 0 || distance <= radius)
            continue;
        BOOST_ASSERT(is_key_[v] == 0);
        if (std::isinf(distance))
            added.push_back(v);
        else if (vertex_id& own = farthest.emplace(site, v).first->second;
                 served[own].distance < distance)
            own = v;
    }
    // Nothing tells those apart, so chance picks some: enough to find every region in few rounds.
    random_.shuffle(added);
    added.resize(std::min(added.size(), count_ / 2 + 1));
    for (const auto& [site, target] : farthest)
        added.push_back(target);
    BOOST_ASSERT(!added.empty());
    for (const vertex_id v : added)
        is_key_[v] = 1;
    count_ += added.size();
    if (2 * count_ > all_ || sites * least_targets_per_site > all_)
        take_all();
}

bool key_targets::visit_distances(const std::vector<vertex_id>& sites, double low, double high,
                                  const distance_visitor& visit) const {
    const arc_radius radius{1, !input_.sites.empty()};
    const arc_network arcs = input_.arcs->within(high);
    vertex_mask is_site(is_key_.size());
    for (const vertex_id v : sites)
        is_site[v] = 1;
    std::vector<double> distances;
    // `take(end, distance)` adds to the distances.
    const auto search_from = [&](const vertex_mask& starts, const arc_network& along,
                                 const auto& take) {
        const std::unique_ptr<ball_search> search = search_along(along, radius);
        for (vertex_id start = 0; start < starts.size(); ++start) {
            if (starts[start] == 0)
                continue;
            distances.clear();
            for (const vertex_id end : search->run({&start, 1}))
                take(end, search->distance(end));
            if (!visit(distances))
                return false;
        }
        return true;
    };
    const auto take_exact = [&](vertex_id target, double distance) {
        if (is_key_[target] != 0 && low <= distance && distance < high)
            distances.push_back(distance);
    };
    if (are_all())
        return search_from(is_site, arcs, take_exact);

    arc_network back = arcs.reversed();
    const double slack = arcs.slack(radius.is_two_sided);
    if (slack > 0)
        back.floating_radius() *= 1 + 2 * slack;
    vertex_mask is_doubtful(is_site.size());
    const auto take_backward = [&](vertex_id site, double distance) {
        const double least = distance * (1 - slack);
        const double most = distance * (1 + slack);
        if (is_site[site] == 0 || most < low || least >= high)
            return;
        if (least == most || (least > low && most < high))
            distances.push_back(least);
        else
            is_doubtful[site] = 1;
    };
    return search_from(is_key_, back, take_backward) && search_from(is_doubtful, arcs, take_exact);
}

} // namespace boost_tww::detail
