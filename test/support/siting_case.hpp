#ifndef BOOST_TWW_TEST_SUPPORT_SITING_CASE_HPP
#define BOOST_TWW_TEST_SUPPORT_SITING_CASE_HPP

#include <boost_tww/annotate.hpp>
#include <boost_tww/problem.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace test {

/// A seeded siting question with a random mix of the features, answered from the definitions.
class siting_case {
public:
    using vertices = std::vector<std::size_t>;

    struct arc {
        std::size_t from;
        std::size_t to;
        int length; ///< Or the edge's weight.
    };

    siting_case(std::uint64_t seed, boost_tww::problem which);

    /// The same question for the library.
    boost_tww::annotated_graph<std::size_t> annotated() const;

    /// The radius for the options.
    std::size_t hops() const {
        return has_numbers || is_cover() ? 1 : static_cast<std::size_t>(radius);
    }

    /// Nothing if the vertices are no solution.
    std::optional<std::int64_t> value(const vertices& chosen) const;
    std::int64_t reached(const vertices& open) const;
    std::int64_t cost(const vertices& chosen) const;
    std::int64_t total() const;

    /// Nothing if a site does not reach the target.
    std::optional<int> distance(std::size_t site, std::size_t target) const;

    struct solution {
        std::size_t size;
        std::int64_t cost;
        std::int64_t value;
    };

    std::vector<solution> all_solutions() const;

    bool is_cover() const { return kind == boost_tww::problem::vertex_cover; }
    bool has_fixed() const { return !with_fixed({}).empty(); }
    vertices with_fixed(vertices chosen) const;

    boost_tww::problem kind;
    std::size_t order;
    bool is_directed;
    bool has_numbers;
    bool is_two_sided;
    int radius;
    std::vector<arc> arcs;
    std::vector<std::int64_t> weights;
    std::vector<std::int64_t> costs;
    std::vector<bool> sites;
    std::vector<bool> candidates;
    std::vector<bool> fixed;

private:
    template <class Direction>
    boost_tww::annotated_graph<std::size_t> with_edges() const;
    void find_distances();
    bool meets_condition(const vertices& open) const;

    std::vector<std::vector<int>> distances_;
    std::vector<std::vector<std::int64_t>>
        edge_weights_; // by lesser and greater end, -1 without an edge
};

} // namespace test

#endif
