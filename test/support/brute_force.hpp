#ifndef BOOST_TWW_TEST_SUPPORT_BRUTE_FORCE_HPP
#define BOOST_TWW_TEST_SUPPORT_BRUTE_FORCE_HPP

#include "support/graphs.hpp"

#include <boost_tww/edge_color.hpp>
#include <boost_tww/problem.hpp>
#include <boost_tww/solve_result.hpp>

#include <array>
#include <optional>
#include <string>

namespace test {

using maybe_value = std::optional<std::int64_t>;

inline constexpr std::array<boost_tww::problem, 4> all_problems{
    boost_tww::problem::dominating_set, boost_tww::problem::vertex_cover,
    boost_tww::problem::connected_dominating_set, boost_tww::problem::independent_dominating_set};

inline constexpr std::array<boost_tww::method, 3> all_methods{boost_tww::method::automatic,
                                                              boost_tww::method::twin_width,
                                                              boost_tww::method::branch_and_bound};

/// `all_methods` serve every question. This adds those that serve the problem.
inline std::vector<boost_tww::method> methods_for(boost_tww::problem kind) {
    std::vector<boost_tww::method> methods(all_methods.begin(), all_methods.end());
    if (kind != boost_tww::problem::connected_dominating_set)
        methods.push_back(boost_tww::method::bag_tables);
    return methods;
}

/// A named problem, answered from the definitions with no code of the library.
class reference {
public:
    reference(matrix adjacent, boost_tww::problem kind, std::size_t radius = 1);

    std::vector<std::int64_t> weights; ///< All 1 at first.
    std::vector<bool> candidates;      ///< All true at first.

    /// Nothing if the vertices are no solution.
    maybe_value value(const vertex_list& chosen) const;

    /// Tries every set of k vertices.
    maybe_value optimum(std::size_t k) const;

    /// What is wrong with a result that should be proven. Empty if nothing is.
    std::string fault(const boost_tww::solve_result<std::size_t>& result, std::size_t k) const;

private:
    bool connected(const vertex_list& chosen) const;

    matrix adjacent_;
    matrix within_reach_;
    boost_tww::problem kind_;
};

/// What is wrong with a result that should be proven, given the optimum and what the result's
/// vertices are really worth.
std::string fault(const boost_tww::solve_summary& result, maybe_value optimum,
                  maybe_value witnessed);

/// The colour between two bags, from the definition.
boost_tww::edge_color color_between(const matrix& adjacent, const vertex_list& a,
                                    const vertex_list& b);

std::size_t naive_width(const matrix& adjacent, const sequence& steps);

/// Tries every sequence, on up to 16 vertices.
std::size_t naive_twin_width(const matrix& adjacent);

} // namespace test

#endif
