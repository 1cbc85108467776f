#ifndef BOOST_TWW_SOLVE_RADIUS_WALK_HPP
#define BOOST_TWW_SOLVE_RADIUS_WALK_HPP

#include "heuristics/weighting_search.hpp"
#include "problem/resolved_question.hpp"

#include <optional>
#include <vector>

namespace boost_tww::detail {

/// Improves a solution for the least radius, where all must be reached, and proves nothing.
///
/// It poses the set cover at a radius a step below the best, and lets the weighting search mend the
/// best choice until that covers it. The step doubles while that is easy, and shrinks when it is
/// not. Zhang, Lü, Su, Li, Fang and Ma (IJCAI 2020) reach the best known radii by such weighting.
class radius_walk {
public:
    /// The question's arcs have lengths. It and the limits must outlive this.
    radius_walk(const resolved_question& q, call_limits& limits) : q_(q), work_(limits) {}

    /// Searches for so much work below the `radius` of the `best` choice, but not below `floor`.
    /// Returns a cover within the allowance at a smaller radius, if it finds one.
    std::optional<std::vector<vertex_id>> run(const std::vector<vertex_id>& best, double radius,
                                              double floor, std::uint64_t work);

    std::uint64_t work_spent() const { return work_.spent(); }

    /// The work at its last find.
    std::uint64_t last_find() const { return last_find_; }

    /// False once the covers have turned out too large to list.
    bool is_usable() const { return is_usable_; }

private:
    void pose(const std::vector<vertex_id>& best, double radius);

    const resolved_question& q_;
    meter work_;
    double step_ = 0.01; // as a part of the radius
    double aim_ = 0;
    cover_system system_;
    std::optional<weighting_search> search_;
    bool is_usable_ = true;

    // In work.
    std::uint64_t posed_at_ = 0;
    std::uint64_t last_find_ = 0;
    std::uint64_t patience_ = 0;
};

} // namespace boost_tww::detail

#endif
