#ifndef BOOST_TWW_SRC_SOLVE_SERVICE_TABLE_HPP
#define BOOST_TWW_SRC_SOLVE_SERVICE_TABLE_HPP

#include "graph/ball_search.hpp"

#include <boost_tww/detail/instance.hpp>
#include <boost_tww/detail/ragged.hpp>

#include <cstdint>
#include <optional>
#include <vector>

namespace boost_tww::detail {

/// The nearest sites of each target: as many as it demands, and one more, which would stand in for
/// any of those.
class service_table {
public:
    struct entry {
        double distance;
        std::size_t site; ///< Its place in the caller's list.
    };

    /// Target t demands `input.demand(t)` of so many sites.
    service_table(const instance& input, std::size_t targets, std::size_t sites, meter& work);

    /// Of equally near sites, the one that is noted first comes first.
    void note(std::size_t target, entry site);

    /// Notes for each vertex at least the `count` nearest of the sites that reach it.
    void note_nearest(ball_search& search, const std::vector<vertex_id>& sites, std::size_t count,
                      meter& work);

    std::uint32_t greatest_demand() const { return greatest_demand_; }

    span<entry> nearest(std::size_t target) const;
    std::size_t sites_in_reach(std::size_t target) const { return counts_[target]; }

private:
    memory_lease lease_;
    std::uint32_t greatest_demand_ = 0;
    ragged<entry> places_;
    std::vector<std::size_t> counts_;
};

/// For each vertex, the farthest of the sites that it needs. The distance is infinite if it has too
/// few in reach, and 0 if it needs none.
using service_list = std::vector<service_table::entry>;

/// By the chosen and the fixed vertices. `radius` counts edges, where there are no lengths.
service_list service_by(const instance& input, std::vector<vertex_id> chosen, std::size_t radius,
                        meter& work);

/// The least radius within which so much weight is served.
std::optional<double> radius_for(const instance& input, const service_list& served,
                                 value_type weight);

} // namespace boost_tww::detail

#endif
