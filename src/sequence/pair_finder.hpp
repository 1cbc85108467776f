#ifndef BOOST_TWW_SRC_SEQUENCE_PAIR_FINDER_HPP
#define BOOST_TWW_SRC_SEQUENCE_PAIR_FINDER_HPP

#include "support/limits.hpp"
#include "support/random.hpp"

#include <boost_tww/detail/trigraph_core.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_tww::detail {

/// How a greedy pass rates a contraction. A red edge at the merged vertex costs 1.
struct greedy_style {
    float old_reds = 0.3F;   ///< The rebate for each red edge that the pair had.
    float spread = 0.5F;     ///< The cost of one more red edge at a neighbour.
    float crowding = 2;      ///< Its surcharge where the neighbour is at the width already.
    float noise = 0;         ///< The most that chance adds.
    vertex_id level = 0;     ///< The width that is free from the start.
    std::size_t effort = 16; ///< The neighbours through which partners are sought.
};

/// A contraction with its rating. The less the better.
struct rated_pair {
    vertex_id level = no_vertex; ///< The width that it needs, or the present level if that is more.
    float cost = 0;
    vertex_id from = no_vertex;
    vertex_id to = no_vertex;

    bool operator<(const rated_pair& other) const {
        return level != other.level ? level < other.level : cost < other.cost;
    }
};

/// Prices the contractions of a trigraph, and finds cheap ones among vertices near each other.
class pair_finder {
public:
    pair_finder(trigraph_core& trigraph, const greedy_style& style, random_source& random,
                meter& work);

    vertex_id level() const { return level_; }
    void raise_level(vertex_id level);

    rated_pair rate(vertex_id u, vertex_id v);

    /// In time linear in the effort and the degrees, whatever hubs are near. u is not isolated.
    rated_pair best_partner(vertex_id u);

    /// Keeps the vertex of higher degree, and returns the step.
    vertex_pair contract(vertex_id u, vertex_id v);

private:
    /// What the inner loops read of a vertex, in one place.
    struct summary {
        vertex_id degree = 0;
        vertex_id reds = 0;
        std::uint16_t hits = 0;
        edge_color color = edge_color::none; // to the marked vertex
    };

    void refresh(vertex_id v);
    void mark(vertex_id u);
    void unmark(vertex_id u);
    rated_pair rate_marked(vertex_id u, vertex_id v);
    float gather_near(vertex_id u);

    trigraph_core& g_;
    greedy_style style_;
    random_source& random_;
    meter& work_;
    vertex_id level_ = 0;
    std::vector<float> slope_; // by red degree, the cost of one more
    std::vector<summary> summaries_;
    float black_slopes_ = 0;   // over the black neighbours of the marked vertex
    vertex_id black_full_ = 0; // how many of them are at the level
    std::vector<std::pair<float, vertex_id>> near_;
};

} // namespace boost_tww::detail

#endif
