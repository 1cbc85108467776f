#ifndef BOOST_TWW_SRC_GRAPH_ARC_NETWORK_HPP
#define BOOST_TWW_SRC_GRAPH_ARC_NETWORK_HPP

#include "support/limits.hpp"

#include <boost_tww/detail/arcs.hpp>
#include <boost_tww/detail/wide_number.hpp>

#include <cmath>
#include <cstdint>
#include <memory>
#include <variant>
#include <vector>

namespace boost_tww::detail {

/// The length of each arc, and the radius. No arc is longer than that, and twice the radius does
/// not overflow.
template <class Length>
struct arc_lengths {
    std::vector<Length> of_arcs;
    Length radius;
};

struct point_space;

struct arc_network {
    ragged<vertex_id> heads;
    std::variant<std::monostate, arc_lengths<std::uint64_t>, arc_lengths<double>,
                 arc_lengths<wide_number>>
        lengths;
    double resolution = 1; ///< What a length of 1 stands for.

    /// If there are any, they stand for the arcs: `heads` has empty rows, and `lengths` only a
    /// radius. A vertex then reaches the points around it, and none by way of others.
    std::shared_ptr<const point_space> points = nullptr;
    /// A path may start or end at the first so many vertices, but not pass through them. If a
    /// two-sided graph has any, they are all its vertices, and the further rows are junctions
    /// between its sites and its targets.
    vertex_id zones = 0;

    bool has_lengths() const { return !std::holds_alternative<std::monostate>(lengths); }

    /// Whether a way can have several arcs. Otherwise the arcs are all the pairs.
    bool has_paths(bool is_two_sided) const { return !points && (!is_two_sided || zones > 0); }

    /// Rounded sums depend on their order. If a search backwards finds the distance d, then that of
    /// a search forwards lies within d times 1 plus or minus this. It is 0 if the sums are exact.
    double slack(bool is_two_sided) const;

    /// For arcs that have a slack.
    double& floating_radius() { return std::get<arc_lengths<double>>(lengths).radius; }

    arc_network reversed() const;

    /// A length in the caller's units. To divide by a power of ten gives the double that is nearest
    /// to a decimal, and so equals a radius that is written the same.
    template <class Length>
    double distance(Length length) const {
        return resolution < 1 ? static_cast<double>(length) / std::round(1 / resolution)
                              : static_cast<double>(length) * resolution;
    }

    // These need lengths, and speak in the caller's units.

    /// The same arcs with a radius that is no larger.
    arc_network within(double radius) const;

    /// The same, but exact lengths must be within the decimal that the radius is printed as.
    arc_network within_printed(double radius) const;

    double radius() const;

    /// Whether a path of this distance would be beyond the radius.
    bool is_beyond_radius(double its_distance) const;

    /// A short distance, and one that no path exceeds. The first is above 0 if the second is.
    std::pair<double, double> scale_of_distances() const;

    /// A tighter one of the second kind, which is within the radius too.
    double longest_distance(bool is_two_sided) const;
};

/// For lengths that are exact decimals, counted in units of `resolution`.
std::shared_ptr<const arc_network> make_arcs(const ragged<vertex_id>& heads,
                                             const std::vector<wide_number>& lengths,
                                             wide_number radius, double resolution);

/// The same arcs, with so many zones.
std::shared_ptr<const arc_network> with_zones(std::shared_ptr<const arc_network> arcs,
                                              vertex_id zones);

/// The arcs of an instance, or else its edges in both directions. Throws `invalid_input` if those
/// of a twin model do not fit in memory.
std::shared_ptr<const arc_network> listed_arcs(const instance& input, meter& work);

/// The same with lengths, which are 1 if it has none. Throws `invalid_input`, naming `user`, for
/// sites and targets without distances.
std::shared_ptr<const arc_network> measured_arcs(const instance& input, const std::string& user,
                                                 meter& work);

} // namespace boost_tww::detail

#endif
