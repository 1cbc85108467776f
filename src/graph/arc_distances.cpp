#include "graph/arc_network.hpp"

#include "graph/point_space.hpp"
#include "graph/rounding.hpp"
#include "support/limits.hpp"

#include <algorithm>
#include <type_traits>

namespace boost_tww::detail {

namespace {

/// The greatest length that is no more than a distance. Whole ones are built from the top bit down.
template <class Length>
Length length_within(const arc_network& arcs, double distance) {
    if constexpr (std::is_floating_point_v<Length>) {
        return distance;
    } else {
        Length length{};
        for (int place = 8 * sizeof(Length) - 2; place >= 0; --place) {
            const std::uint64_t bit = std::uint64_t{1} << place % 64;
            Length step{};
            if constexpr (std::is_integral_v<Length>)
                step = bit;
            else
                (place < 64 ? step.low : step.high) = bit;
            if (arcs.distance(length + step) <= distance)
                length = length + step;
        }
        return length;
    }
}

/// Calls `visit(lengths)` if there are any.
template <class Visit>
void with_lengths(const arc_network& arcs, const Visit& visit) {
    std::visit(
        [&](const auto& lengths) {
            if constexpr (!std::is_same_v<decltype(lengths), const std::monostate&>)
                visit(lengths);
        },
        arcs.lengths);
}

/// Keeps the arcs up to `most(radius)`, which gives a length of the same type.
template <class Most>
arc_network arcs_up_to(const arc_network& arcs, const Most& most) {
    const ragged<vertex_id>& heads = arcs.heads;
    arc_network near{{}, {}, arcs.resolution, arcs.points, arcs.zones};
    with_lengths(arcs, [&](const auto& all) {
        arc_lengths<decltype(all.radius)> kept{{}, std::min(all.radius, most(all.radius))};
        for (std::size_t v = 0; v < heads.rows(); ++v) {
            for (std::size_t arc = heads.start[v]; arc < heads.start[v + 1]; ++arc)
                if (!(kept.radius < all.of_arcs[arc])) {
                    near.heads.entries.push_back(heads.entries[arc]);
                    kept.of_arcs.push_back(all.of_arcs[arc]);
                }
            near.heads.end_row();
        }
        near.lengths = std::move(kept);
    });
    return near;
}

} // namespace

arc_network arc_network::within(double radius) const {
    return arcs_up_to(*this, [&](auto own) { return length_within<decltype(own)>(*this, radius); });
}

arc_network arc_network::within_printed(double radius) const {
    return arcs_up_to(*this, [&](auto own) {
        if constexpr (std::is_floating_point_v<decltype(own)>)
            return radius;
        else if constexpr (std::is_integral_v<decltype(own)>)
            return std::min(length_within_printed(radius, resolution), wide_number{0, own}).low;
        else
            return length_within_printed(radius, resolution);
    });
}

double arc_network::radius() const {
    double own = HUGE_VAL;
    with_lengths(*this, [&](const auto& all) { own = distance(all.radius); });
    return own;
}

bool arc_network::is_beyond_radius(double its_distance) const {
    bool is_beyond = false;
    with_lengths(*this, [&](const auto& all) {
        is_beyond = distance(all.radius) <
                    distance(length_within<decltype(all.radius)>(*this, its_distance));
    });
    return is_beyond;
}

std::pair<double, double> arc_network::scale_of_distances() const {
    if (points)
        return spacing_and_diameter(*points);
    double shortest = HUGE_VAL;
    double sum = 0;
    with_lengths(*this, [&](const auto& all) {
        for (const auto length : all.of_arcs) {
            const double own = distance(length);
            shortest = own > 0 ? std::min(shortest, own) : shortest;
            sum += own;
        }
    });
    return {shortest, sum};
}

// A path leaves each vertex once at most, and of those that it cannot pass through only its start.
double arc_network::longest_distance(bool is_two_sided) const {
    const std::size_t ends = has_paths(is_two_sided) ? zones : heads.rows();
    double first_arc = points ? spacing_and_diameter(*points).second : 0;
    double further = 0;
    with_lengths(*this, [&](const auto& all) {
        for (std::size_t v = 0; v < heads.rows(); ++v)
            if (const auto* const first = all.of_arcs.data() + heads.start[v]; !heads[v].empty()) {
                const double own = distance(*std::max_element(first, first + heads[v].size()));
                if (v < ends)
                    first_arc = std::max(first_arc, own);
                else
                    further += own;
            }
    });
    return std::min(first_arc + further, radius());
}

std::shared_ptr<const arc_network> listed_arcs(const instance& input, meter& work) {
    if (input.arcs)
        return input.arcs;
    return within_memory("the list of the edges", [&](meter&, memory_lease& lease) {
        constexpr std::size_t bytes_per_edge = 64; // both ways, with lengths, and one copy
        lease.grow(input.graph->edge_count() * bytes_per_edge);
        ragged<vertex_id> heads;
        for (vertex_id v = 0; v < input.graph->order(); ++v) {
            input.graph->append_neighbours(v, heads.entries);
            heads.end_row();
            work.spend(2 * heads[v].size());
        }
        return make_arcs(std::move(heads));
    });
}

std::shared_ptr<const arc_network> measured_arcs(const instance& input, const std::string& user,
                                                 meter& work) {
    if (input.arcs && input.arcs->has_lengths())
        return input.arcs;
    if (!input.sites.empty())
        throw invalid_input(user + " needs the distances between the sites and the targets");
    const std::shared_ptr<const arc_network> plain = listed_arcs(input, work);
    constexpr std::uint64_t any_radius = std::uint64_t{1} << 62;
    return with_zones(make_arcs(plain->heads,
                                std::vector<std::uint64_t>(plain->heads.entries.size(), 1),
                                any_radius),
                      plain->zones);
}

} // namespace boost_tww::detail
