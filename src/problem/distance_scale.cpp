#include "problem/distance_scale.hpp"

#include "graph/arc_network.hpp"

#include <boost_tww/error.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <cmath>

namespace boost_tww::detail {

namespace {

/// An exact sum leaves room for a bound's own terms below 2^60. A rounded one also leaves the
/// factor of k that the contraction needs, and no payment is finer than the doubles behind it.
constexpr double most_exact_sum = 0x1p57;
constexpr double most_rounded_sum = 0x1p50;

constexpr double most_whole_double = 0x1p53;

/// A sum is of no use if its rounding can exceed this part of the weights times the longest
/// distance.
constexpr double coarsest_rounding = 1e-3;

/// Floating lengths that are short decimals are taken as those, up to so many places.
constexpr unsigned most_length_places = 9;

std::optional<unsigned> places_of(span<double> numbers) {
    double scale = 1;
    for (unsigned places = 0; places <= most_length_places; ++places, scale *= 10)
        if (std::all_of(numbers.begin(), numbers.end(),
                        [&](double own) { return std::round(own * scale) / scale == own; }))
            return places;
    return std::nullopt;
}

/// The decimal places in which every distance is whole.
std::optional<unsigned> places_of(const arc_network& arcs, whole_distances rounding) {
    if (arcs.points)
        return rounding == whole_distances::no ? std::nullopt : std::optional(0U);
    if (const auto* const floating = std::get_if<arc_lengths<double>>(&arcs.lengths))
        return places_of(floating->of_arcs);
    return units{arcs.resolution}.places();
}

} // namespace

distance_scale::distance_scale(const instance& input, const question_terms& asked)
    : costs_join_(!asked.k && !asked.budget && input.costs) {
    if (asked.unreached)
        unreached_ = static_cast<double>(*asked.unreached);
    const double longest = input.arcs->longest_distance(!input.sites.empty());
    const double farthest = unreached_.value_or(longest); // that a target counts as
    const double longest_path = std::min(longest, farthest);
    const double slack = input.arcs->slack(!input.sites.empty());
    double weights = 0;
    double costs = 0;
    std::size_t payers = 0;
    for (vertex_id v = 0; v < input.graph->order(); ++v) {
        weights += input.value_units(input.weight(v));
        costs += costs_join_ ? input.cost_units(std::max<value_type>(input.cost(v), 0)) : 0;
        payers += (input.weight(v) > 0 ? 1 : 0) + (costs_join_ ? 1 : 0);
    }
    const double greatest_sum = weights * farthest + costs;
    if (!std::isfinite(greatest_sum))
        throw overflow_error("overflow: the weights times the distances are too large to add up");

    const std::optional<unsigned> of_lengths = places_of(*input.arcs, asked.whole_distances);
    const std::optional<unsigned> of_unreached = unreached_ ? places_of({&*unreached_, 1}) : 0;
    const std::optional<unsigned> of_weights = input.value_units.places();
    const std::optional<unsigned> of_costs = costs_join_ ? input.cost_units.places() : 0;
    const auto power = [](unsigned places) { return std::pow(10.0, places); };
    if (of_lengths && of_unreached && of_weights && of_costs) {
        const unsigned of_distances = std::max(*of_lengths, *of_unreached);
        const unsigned places = std::max(of_distances + *of_weights, *of_costs);
        // A floating sum of decimals is rounded to their last place, which its error must not
        // reach.
        const double noise = std::max(slack, 1 / most_rounded_sum);
        is_exact_ = greatest_sum * power(places) < most_exact_sum &&
                    longest_path * power(of_distances) * noise < 0.5 &&
                    (!unreached_ || *unreached_ * power(of_distances) < most_whole_double);
        units_ = units_with_places(places);
        per_distance_ = power(of_distances);
        per_weight_ = power(places - of_distances - *of_weights);
        per_cost_ = power(places - *of_costs);
    }
    if (!is_exact_) {
        constexpr double most_places = 30;
        const double unit = std::pow(
            10.0, std::max(std::ceil(std::log10(greatest_sum / most_rounded_sum)), -most_places));
        // Two choices together are misjudged by a unit for each payment, and by the error of a
        // path.
        units_ = {unit, unit * static_cast<double>(payers) + 2 * slack * weights * longest_path};
        if (longest > 0 && farthest > longest &&
            unit * static_cast<double>(payers) > coarsest_rounding * weights * longest + costs)
            throw overflow_error("overflow: question::unreached is so large that the real "
                                 "distances would be rounded away beside it");
        noise_ = slack > 0 ? std::llround(units_.rounding / unit) : 0;
        per_distance_ = 1;
        per_weight_ = input.value_units.resolution / unit;
        per_cost_ = input.cost_units.resolution / unit;
    }
    units_.rounding +=
        input.value_units.rounding * farthest + (costs_join_ ? input.cost_units.rounding : 0);
}

distance_scale distance_scale::of_rings(const instance& input) {
    BOOST_ASSERT(!input.rings.empty());
    distance_scale scale;
    scale.ringed_ = &input;
    scale.units_ = input.value_units;
    return scale;
}

value_type distance_scale::of_target(value_type weight, double distance) const {
    if (ringed_ != nullptr)
        return weight * (ringed_->rings.front().second - ringed_->share_at(distance));
    distance = std::min(distance, unreached_.value_or(distance));
    const auto rounded = [](double amount) { return static_cast<value_type>(std::rint(amount)); };
    return is_exact_
               ? rounded(distance * per_distance_) * weight * static_cast<value_type>(per_weight_)
               : rounded(static_cast<double>(weight) * per_weight_ * distance);
}

std::optional<value_type> distance_scale::unreached(value_type weight) const {
    if (ringed_ != nullptr)
        return weight * ringed_->rings.front().second;
    return unreached_ ? std::optional(of_target(weight, *unreached_)) : std::nullopt;
}

value_type distance_scale::of_site(value_type cost) const {
    if (!costs_join_)
        return 0;
    return is_exact_ ? cost * static_cast<value_type>(per_cost_)
                     : std::llround(static_cast<double>(cost) * per_cost_);
}

} // namespace boost_tww::detail
