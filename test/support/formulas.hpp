#ifndef BOOST_TWW_TEST_SUPPORT_FORMULAS_HPP
#define BOOST_TWW_TEST_SUPPORT_FORMULAS_HPP

#include "support/brute_force.hpp"

#include <boost_tww/formula.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

namespace test {

/// A random formula, with an evaluator that shares no code with the library.
class random_formula {
public:
    /// The labels are P and Q.
    random_formula(dice& roll, std::size_t variables, bool labelled);

    const boost_tww::formula& formula() const { return *formula_; }

    struct world {
        matrix adjacent;
        std::vector<std::int64_t> weights;
        std::vector<bool> candidates;
        std::array<std::vector<bool>, 2> labels;
    };

    maybe_value value(const world& w, vertex_list tuple) const;

    /// Tries every tuple.
    maybe_value optimum(const world& w) const;

private:
    /// y is the last vertex of the list.
    using meaning = std::function<bool(const world&, const vertex_list&)>;
    using statement = std::pair<boost_tww::condition, meaning>;

    statement atom(dice& roll, bool counting) const;
    statement compound(dice& roll, std::size_t depth, bool counting) const;

    bool labelled_;
    std::vector<boost_tww::variable> variables_;
    meaning guard_;
    std::vector<std::pair<std::int64_t, meaning>> terms_;
    std::optional<boost_tww::formula> formula_;
};

} // namespace test

#endif
