#ifndef BOOST_TWW_DETAIL_AMOUNTS_HPP
#define BOOST_TWW_DETAIL_AMOUNTS_HPP

#include <boost_tww/decimal.hpp>
#include <boost_tww/detail/adjacency.hpp>
#include <boost_tww/detail/graph_probes.hpp>
#include <boost_tww/units.hpp>

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <type_traits>

namespace boost_tww::detail {

/// The shortest decimal that a float stands for. As a double 0.7f is just below 0.7, and so would
/// not pay for a cost of 0.7.
double as_written(float number);

/// A caller's number of any type, with a float taken `as_written`.
struct real_number {
    template <class Number, class = std::enable_if_t<std::is_convertible_v<Number, double>>>
    real_number(const Number& number) : value(static_cast<double>(number)) {}
    real_number(float number) : value(as_written(number)) {}

    double value;
};

/// Turns a caller's weights or costs into integers whose sum is below 2^60.
class amount_scale {
public:
    using describer = std::function<std::string()>;

    /// Without a resolution the amounts are integers, and stay as they are. Throws `invalid_input`
    /// unless it is above 0.
    amount_scale(const char* noun, std::optional<double> resolution);

    /// Throws `invalid_input` or `overflow_error`, naming `owner()`.
    template <class Amount>
    value_type take(Amount amount, const describer& owner) {
        static_assert(std::is_arithmetic_v<Amount>, "weights and costs must be numbers");
        if constexpr (std::is_arithmetic_v<Amount>) {
            const auto roughly = static_cast<double>(amount);
            if (is_rounding_ || !(roughly >= 0 && roughly < 0x1p62))
                return take_rounded(roughly, owner);
            return take_whole(static_cast<value_type>(amount), owner);
        } else {
            return 0;
        }
    }

    const units& used_units() const { return units_; }

private:
    value_type take_rounded(double amount, const describer& owner);
    value_type take_whole(value_type amount, const describer& owner);

    std::string noun_;
    bool is_rounding_;
    units units_;
    value_type total_ = 0;
};

template <class Amount>
void expect_integers() {
    static_assert(!std::is_floating_point_v<Amount>,
                  "exact answers need integers: give a floating map a resolution, such as 0.01, to "
                  "round it to");
}

units units_with_places(unsigned places);

namespace probe {
template <class Map>
using places = decltype(std::declval<const Map&>().decimal_places);
template <class Map>
using rounding = decltype(std::declval<const Map&>().rounding);
} // namespace probe

/// A budget in the units of the costs, rounded down. Throws `invalid_input` if it is negative or no
/// number.
value_type budget_in_units(double budget, const units& of_costs);
value_type budget_in_units(const decimal& budget, const units& of_costs);
inline value_type budget_in_units(float budget, const units& of_costs) {
    return budget_in_units(as_written(budget), of_costs);
}

template <class Integer, class = std::enable_if_t<std::is_integral_v<Integer>>>
value_type budget_in_units(Integer budget, const units& of_costs) {
    return budget_in_units(decimal::parse(std::to_string(budget)).value(), of_costs);
}

/// A threshold on the caller's weights in their units, rounded up.
value_type threshold_in_units(value_type threshold, const units& of_weights);

/// A share of a total, rounded up. Throws `invalid_input` unless it is from 0 to 1.
value_type share_of(value_type total, double share);

} // namespace boost_tww::detail

#endif
