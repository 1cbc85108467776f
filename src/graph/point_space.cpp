#include "graph/point_space.hpp"

#include <boost/geometry/algorithms/comparable_distance.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <boost/math/constants/constants.hpp>
#include <boost/sort/pdqsort/pdqsort.hpp>

#include <algorithm>
#include <cmath>
#include <iterator>
#include <limits>
#include <vector>

namespace boost_tww::detail {

namespace {

/// The Earth's mean radius, in metres.
constexpr double earth_radius = 6'371'008.8;

/// To find a target's nearest site costs about as much as to find so many pairs in a box.
constexpr std::size_t pairs_per_nearest_site = 8;
constexpr std::uint64_t work_per_nearest_site = 400;

// Both surfaces are indexed in space, where the sphere has no poles or date line to go round.
using space_point = boost::geometry::model::point<double, 3, boost::geometry::cs::cartesian>;
using space_box = boost::geometry::model::box<space_point>;
using indexed_point = std::pair<space_point, vertex_id>;
using point_index =
    boost::geometry::index::rtree<indexed_point, boost::geometry::index::linear<16>>;

space_point in_space(coordinates point, surface on) {
    if (on == surface::plane)
        return {point[0], point[1], 0};
    const double longitude = point[0] * boost::math::double_constants::degree;
    const double latitude = point[1] * boost::math::double_constants::degree;
    const double from_axis = earth_radius * std::cos(latitude);
    return {from_axis * std::cos(longitude), from_axis * std::sin(longitude),
            earth_radius * std::sin(latitude)};
}

double surface_distance(const space_point& a, const space_point& b, surface on) {
    const double x = a.get<0>() - b.get<0>();
    const double y = a.get<1>() - b.get<1>();
    const double z = a.get<2>() - b.get<2>();
    const double chord = std::sqrt(x * x + y * y + z * z);
    return on == surface::plane
               ? chord
               : 2 * earth_radius * std::asin(std::min(1.0, chord / (2 * earth_radius)));
}

/// What a point adds to the rounding error of a distance. Without this allowance 0.1 and 0.4 would
/// be more than 0.3 apart.
double rounding_at(const space_point& p, double distance, surface on) {
    // On the sphere, the angles and their sines are rounded too.
    const double size =
        on == surface::plane ? std::abs(p.get<0>()) + std::abs(p.get<1>()) : 8 * earth_radius;
    return std::numeric_limits<double>::epsilon() * (size + 2 * distance);
}

/// No chord is longer than its arc, so this holds all that is within the radius on either surface.
space_box box_around(const space_point& p, double radius, surface on) {
    const double half = radius + 4 * rounding_at(p, radius, on);
    return {{p.get<0>() - half, p.get<1>() - half, p.get<2>() - half},
            {p.get<0>() + half, p.get<1>() + half, p.get<2>() + half}};
}

} // namespace

/// Points that are the vertices from `first` on.
struct point_set {
    point_set(span<coordinates> given, vertex_id first_vertex, surface on) : first(first_vertex) {
        points.reserve(given.size());
        for (const coordinates& point : given)
            points.emplace_back(in_space(point, on), first + static_cast<vertex_id>(points.size()));
        index = point_index(points);
    }

    std::size_t end() const { return first + points.size(); }

    vertex_id first;
    std::vector<indexed_point> points;
    point_index index;
};

struct point_space {
    std::shared_ptr<const point_set> sites;
    std::shared_ptr<const point_set> targets;
    std::vector<double> rims; ///< The radii that the caller has given, in rising order.
    surface on;
    whole_distances rounding = whole_distances::no;

    /// The true distance up to which a pair may be within a radius.
    double reach_of(double radius) const {
        return rounding == whole_distances::no ? radius : radius + 1;
    }

    /// One that exceeds a rim only by rounding is on it.
    double distance(const space_point& a, const space_point& b) const {
        const double own = surface_distance(a, b, on);
        if (rounding != whole_distances::no)
            return std::floor(rounding == whole_distances::down ? own : own + 0.5);
        const double least = own - rounding_at(a, own, on) - rounding_at(b, own, on);
        const auto rim = std::lower_bound(rims.begin(), rims.end(), least);
        return rim != rims.end() ? std::min(own, *rim) : own;
    }
};

namespace {

class point_search final : public ball_search {
public:
    point_search(const point_space& space, double radius)
        : ball_search(space.targets->end()), space_(space), sites_(*space.sites),
          targets_(*space.targets), radius_(radius), distance_(targets_.end(), HUGE_VAL) {}

    /// The balls of many sites can overlap so much that it is faster to start from the targets.
    const std::vector<vertex_id>& run(span<vertex_id> sources) override {
        for (const vertex_id v : found_)
            distance_[v] = HUGE_VAL;
        found_.clear();
        std::size_t pairs = 0;
        std::vector<indexed_point> rest;
        for (const vertex_id v : sources) {
            if (v < sites_.first || v >= sites_.end())
                continue;
            const indexed_point& site = sites_.points[v - sites_.first];
            if (pairs <= pairs_per_nearest_site * targets_.points.size())
                pairs += search_from(site.first);
            else
                rest.push_back(site);
        }
        if (!rest.empty())
            search_towards(point_index(rest));
        return found_;
    }

    double distance(vertex_id v) const override { return distance_[v]; }

private:
    void visit_at_once(span<vertex_id> sources, std::size_t count, meter& work,
                       const pair_visitor& visit) override {
        std::vector<indexed_point> placed;
        for (vertex_id place = 0; place < sources.size(); ++place)
            if (sources[place] >= sites_.first && sources[place] < sites_.end())
                placed.emplace_back(sites_.points[sources[place] - sites_.first].first, place);
        const point_index index(placed);
        for (const auto& [point, target] : targets_.points) {
            work.spend(work_per_nearest_site * count);
            near_.clear();
            index.query(boost::geometry::index::nearest(point, static_cast<unsigned>(count)),
                        std::back_inserter(near_));
            for (const auto& [site, place] : near_)
                if (const double own = space_.distance(site, point); own <= radius_)
                    visit(target, place, own);
        }
    }

    void find(const space_point& site, const indexed_point& target) {
        const double own = space_.distance(site, target.first);
        double& least = distance_[target.second];
        if (own > radius_ || own >= least)
            return;
        if (least == HUGE_VAL)
            found_.push_back(target.second);
        least = own;
    }

    /// Returns how many targets it has looked at.
    std::size_t search_from(const space_point& site) {
        near_.clear();
        targets_.index.query(boost::geometry::index::intersects(
                                 box_around(site, space_.reach_of(radius_), space_.on)),
                             std::back_inserter(near_));
        for (const indexed_point& target : near_)
            find(site, target);
        return near_.size();
    }

    void search_towards(const point_index& sites) {
        for (const indexed_point& target : targets_.points) {
            indexed_point nearest;
            sites.query(boost::geometry::index::nearest(target.first, 1), &nearest);
            find(nearest.first, target);
        }
    }

    const point_space& space_;
    const point_set& sites_;
    const point_set& targets_;
    double radius_;
    std::vector<double> distance_; // infinite unless found
    std::vector<vertex_id> found_;
    std::vector<indexed_point> near_;
};

/// Looks in a box, which it widens until the ball inside has enough sites. One target after another
/// mostly needs a box of about the same size. For the tens or thousands of sites that are wanted
/// here, that is several times faster than the index's own search for the nearest.
class point_finder final : public site_finder {
public:
    point_finder(const point_space& space, double radius, const std::vector<vertex_id>& sites)
        : space_(space), radius_(radius) {
        std::vector<indexed_point> placed;
        for (vertex_id place = 0; place < sites.size(); ++place)
            if (sites[place] >= space.sites->first && sites[place] < space.sites->end())
                placed.emplace_back(space.sites->points[sites[place] - space.sites->first].first,
                                    place);
        index_ = point_index(placed);
        least_half_ =
            std::max(spacing_and_diameter(space).first, std::numeric_limits<double>::min());
    }

    const std::vector<near_site>& nearest(vertex_id target, std::size_t count,
                                          meter& work) override {
        found_.clear();
        const space_point* const centre = place_of(target);
        if (centre == nullptr)
            return found_;
        double half = std::max(half_per_root_ * std::sqrt(static_cast<double>(count)), least_half_);
        while (!gather(*centre, std::min(half, radius_), work) && found_.size() < count &&
               half < radius_)
            half *= widening;
        count = std::min(count, found_.size());
        // Without branches, to sort all that the box has is twice as fast as to select and sort.
        boost::sort::pdqsort_branchless(
            found_.begin(), found_.end(),
            [](const near_site& a, const near_site& b) { return a.first < b.first; });
        found_.resize(count);
        work.spend(work_per_sorted_site * count);
        if (count > 0)
            half_per_root_ =
                first_margin * found_.back().first / std::sqrt(static_cast<double>(count));
        return found_;
    }

    const std::vector<near_site>& within(vertex_id target, double distance, meter& work) override {
        found_.clear();
        if (const space_point* const centre = place_of(target))
            gather(*centre, std::min(distance, radius_), work);
        return found_;
    }

private:
    const space_point* place_of(vertex_id target) const {
        const point_set& targets = *space_.targets;
        return target < targets.first || target >= targets.end()
                   ? nullptr
                   : &targets.points[target - targets.first].first;
    }

    static constexpr double first_margin = 1.15;
    static constexpr double widening = 1.5;
    static constexpr std::uint64_t work_per_sorted_site = 50;

    /// Finds the sites within a distance. True if there are no others within the radius.
    bool gather(const space_point& centre, double within, meter& work) {
        boxed_.clear();
        index_.query(boost::geometry::index::intersects(
                         box_around(centre, space_.reach_of(within), space_.on)),
                     std::back_inserter(boxed_));
        work.spend(work_per_nearest_site + 10 * boxed_.size());
        const bool has_all = boxed_.size() == index_.size();
        found_.clear();
        for (const auto& [site, place] : boxed_)
            if (const double own = space_.distance(site, centre);
                own <= (has_all ? radius_ : within))
                found_.emplace_back(own, place);
        return has_all;
    }

    const point_space& space_;
    double radius_;
    point_index index_;
    double least_half_;
    double half_per_root_ = 0; // of the last box, for the root of the number of its sites
    std::vector<indexed_point> boxed_;
    std::vector<near_site> found_;
};

} // namespace

std::shared_ptr<const point_space> make_point_space(span<coordinates> sites,
                                                    span<coordinates> targets,
                                                    vertex_id first_target, double radius,
                                                    surface on) {
    const auto from = std::make_shared<const point_set>(sites, 0, on);
    const bool are_same = sites.begin() == targets.begin() && sites.size() == targets.size();
    return std::make_shared<const point_space>(
        point_space{from,
                    are_same ? from : std::make_shared<const point_set>(targets, first_target, on),
                    {radius},
                    on});
}

std::shared_ptr<const point_space> with_sides_swapped(const point_space& space) {
    return std::make_shared<const point_space>(
        point_space{space.targets, space.sites, space.rims, space.on, space.rounding});
}

std::shared_ptr<const point_space> with_rings(const point_space& space,
                                              const std::vector<ring>& rings) {
    point_space ringed{space.sites, space.targets, {}, space.on, space.rounding};
    for (const ring& own : rings)
        ringed.rims.push_back(own.radius);
    return std::make_shared<const point_space>(std::move(ringed));
}

std::shared_ptr<const point_space> with_whole_distances(const point_space& space,
                                                        whole_distances rounding) {
    return std::make_shared<const point_space>(
        point_space{space.sites, space.targets, space.rims, space.on, rounding});
}

std::unique_ptr<site_finder> finder_among(const point_space& space, double radius,
                                          const std::vector<vertex_id>& sites) {
    return std::make_unique<point_finder>(space, radius, sites);
}

std::unique_ptr<ball_search> search_among(const point_space& space, double radius) {
    return std::make_unique<point_search>(space, radius);
}

std::pair<double, double> spacing_and_diameter(const point_space& space) {
    if (space.sites->points.empty() || space.targets->points.empty())
        return {0, 0};
    space_box all = space.targets->index.bounds();
    boost::geometry::expand(all, space.sites->index.bounds());
    const double diameter =
        space.reach_of(surface_distance(all.min_corner(), all.max_corner(), space.on));
    return {diameter / static_cast<double>(space.targets->points.size()), diameter};
}

} // namespace boost_tww::detail
