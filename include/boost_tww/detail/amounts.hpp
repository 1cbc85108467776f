#ifndef BOOST_TWW_DETAIL_AMOUNTS_HPP
#define BOOST_TWW_DETAIL_AMOUNTS_HPP

#include <boost_tww/decimal.hpp>
#include <boost_tww/detail/adjacency.hpp>
#include <boost_tww/detail/graph_probes.hpp>
#include <boost_tww/quantity.hpp>
#include <boost_tww/units.hpp>

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <type_traits>
#include <vector>

namespace boost_tww::detail {

/// What rounding has changed in a list of weights or costs, in the caller's terms.
struct rounding_errors {
    struct entry {
        vertex_id owner;
        double written; ///< Above 0.
        double excess;  ///< Of the rounded amount over that.
    };

    std::vector<entry> inexact;
    double unplaced = 0; ///< The sum of further errors, whose owners and signs are not known.
};

/// Turns a caller's weights or costs into integers whose sum is below 2^60.
class amount_scale {
public:
    using describer = std::function<std::string()>;

    /// Without a resolution the amounts are integers, and stay as they are. Throws `invalid_input`
    /// unless it is above 0.
    amount_scale(const char* noun, std::optional<double> resolution);

    /// The count for the vertex with this number. Throws `invalid_input` or `overflow_error`,
    /// naming `owner()`.
    template <class Amount>
    value_type take(Amount amount, vertex_id number, const describer& owner) {
        static_assert(std::is_arithmetic_v<Amount>, "weights and costs must be numbers");
        if constexpr (std::is_arithmetic_v<Amount>) {
            const auto roughly = static_cast<double>(amount);
            if (std::is_same_v<Amount, float> && is_rounding_)
                return take_rounded(static_cast<double>(quantity(amount)), number, owner);
            if (is_rounding_ || !(roughly >= 0 && roughly < 0x1p62))
                return take_rounded(roughly, number, owner);
            return take_whole(static_cast<value_type>(amount), owner);
        } else {
            return 0;
        }
    }

    const units& used_units() const { return units_; }
    const rounding_errors& errors() const { return errors_; }

private:
    value_type take_rounded(double amount, vertex_id number, const describer& owner);
    value_type take_whole(value_type amount, const describer& owner);

    std::string noun_;
    bool is_rounding_;
    units units_;
    rounding_errors errors_;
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

} // namespace boost_tww::detail

#endif
