#ifndef BOOST_TWW_PROBLEM_DISTANCE_SCALE_HPP
#define BOOST_TWW_PROBLEM_DISTANCE_SCALE_HPP

#include <boost_tww/detail/instance.hpp>
#include <boost_tww/question.hpp>

#include <optional>
#include <vector>

namespace boost_tww::detail {

/// The integers in which a sum of distances counts. What a target *pays* is its weight times its
/// distance, and what a site pays is its cost, if the costs join the sum.
///
/// Where the weights, lengths and costs are whole or decimals, and the greatest sum fits, every
/// payment is exact. Otherwise each is rounded to a power of ten, some 15 digits below that sum.
class distance_scale {
public:
    /// The instance's arcs have lengths. Its candidates and fixed vertices play no part, so all the
    /// parts of one question count alike.
    distance_scale(const instance& input, const question_terms& asked);

    /// For an instance with rings, where a target pays what it falls short of its full value. The
    /// instance must outlive this.
    static distance_scale of_rings(const instance& input);

    const units& counts_in() const { return units_; }
    /// The units by which two sums over the same floating paths can differ, if they add up their
    /// arcs in other orders.
    value_type noise() const { return noise_; }

    /// At any distance that occurs. It is at most `unreached(weight)`, and never falls with the
    /// distance.
    value_type of_target(value_type weight, double distance) const;

    /// Nothing if the target must be reached.
    std::optional<value_type> unreached(value_type weight) const;

    value_type of_site(value_type cost) const;

private:
    distance_scale() = default;

    const instance* ringed_ = nullptr;
    bool costs_join_ = false;
    std::optional<double> unreached_;
    units units_;
    bool is_exact_ = false;
    value_type noise_ = 0;

    // If it is exact, the first makes a distance whole. The others then are whole too.
    double per_distance_ = 1;
    double per_weight_ = 1;
    double per_cost_ = 1;
};

} // namespace boost_tww::detail

#endif
