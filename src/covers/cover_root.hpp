#ifndef BOOST_TWW_SRC_COVERS_COVER_ROOT_HPP
#define BOOST_TWW_SRC_COVERS_COVER_ROOT_HPP

#include "covers/volume_ascent.hpp"
#include "problem/cover_question.hpp"

#include <optional>
#include <vector>

namespace boost_tww::detail {

/// Solves the relaxation of a whole question, a round at a time, and tells it the bounds and covers
/// that come of that.
///
/// Few sites have a share in the end. So a round scores all sites once, and then climbs on a *core*
/// of each target's best ones, as Caprara, Fischetti and Toth do.
class cover_root {
public:
    cover_root(cover_question& question, meter& work);

    /// False once further rounds would gain next to nothing.
    bool run_round();

    cover_node take_node() { return std::move(node_); }

private:
    const cover_system& system() const { return with_cliques_ ? *with_cliques_ : question_.system; }
    void renew_core();
    bool is_solved(double last_bound) const;

    cover_question& question_;
    meter& work_;
    std::optional<cover_system> with_cliques_;
    cover_node node_;
    volume_ascent ascent_;
    float pace_;
    std::vector<site_id> core_;
    std::vector<double> bounds_; // the best so far, after each round
    std::vector<float> best_multipliers_;
    std::uint64_t greedy_work_ = 0;
};

/// For each target, the sites of the least reduced cost: so many more than it demands. Those
/// whose reduced cost is below 0 are all in it. Sorted.
std::vector<site_id> core_of(const cover_system& system, const std::vector<float>& multipliers,
                             std::size_t spare, meter& work);

} // namespace boost_tww::detail

#endif
