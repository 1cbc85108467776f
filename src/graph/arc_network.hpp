#ifndef BOOST_TWW_SRC_GRAPH_ARC_NETWORK_HPP
#define BOOST_TWW_SRC_GRAPH_ARC_NETWORK_HPP

#include <boost_tww/detail/arcs.hpp>
#include <boost_tww/detail/wide_number.hpp>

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

struct arc_network {
    ragged<vertex_id> heads;
    std::variant<std::monostate, arc_lengths<std::uint64_t>, arc_lengths<double>,
                 arc_lengths<wide_number>>
        lengths;
    double resolution = 1; ///< What a length of 1 stands for.

    /// Whether a vertex reaches just the heads of its own arcs, and itself only by a loop. Such
    /// arcs have lengths.
    bool is_direct = false;

    bool has_lengths() const { return !std::holds_alternative<std::monostate>(lengths); }

    /// Sums of doubles depend on their order, so only other lengths give the same reaches when
    /// searched backwards.
    bool is_reversible() const { return !std::holds_alternative<arc_lengths<double>>(lengths); }
    arc_network reversed() const;
};

/// For lengths that are exact decimals, counted in units of `resolution`.
std::shared_ptr<const arc_network> make_arcs(const ragged<vertex_id>& heads,
                                             const std::vector<wide_number>& lengths,
                                             wide_number radius, double resolution);

} // namespace boost_tww::detail

#endif
