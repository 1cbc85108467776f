#ifndef BOOST_TWW_SRC_SOLVE_KEY_TARGETS_HPP
#define BOOST_TWW_SRC_SOLVE_KEY_TARGETS_HPP

#include "solve/service_table.hpp"
#include "support/random.hpp"

#include <functional>
#include <vector>

namespace boost_tww::detail {

/// The targets that the search for a least radius asks about, where all must be reached. If these
/// cannot be reached then neither can all. A choice that reaches these is tried on all, and some
/// that it misses are added. For few sites, few are ever needed. The idea is usual for the p-center
/// problem: see Ales, Duran-Mateluna and Elloumi, arXiv:2411.19724.
class key_targets {
public:
    /// Every target of the instance, which has lengths and must outlive this.
    explicit key_targets(const instance& input);

    /// Drops all others.
    void start_with(vertex_id target);

    std::size_t count() const { return count_; }
    bool are_all() const { return count_ == all_; }

    /// Leaves only these with a weight.
    void narrow(instance& copy) const;

    /// Adds at least one of the targets that a choice of so many sites leaves beyond the radius.
    void add_missed(const service_list& served, std::size_t sites, double radius);

    using distance_visitor = std::function<bool(const std::vector<double>&)>;

    /// Shows `visit` the distances from the sites to these that are at least `low` and below
    /// `high`, one ball at a time. It may show one a little too low, by the arcs' slack, but not
    /// for a `low` that near. False if `visit` has stopped it by returning false.
    bool visit_distances(const std::vector<vertex_id>& sites, double low, double high,
                         const distance_visitor& visit) const;

private:
    void take_all();

    const instance& input_;
    vertex_mask is_key_;
    std::size_t count_ = 0;
    std::size_t all_ = 0;
    random_source random_;
};

} // namespace boost_tww::detail

#endif
