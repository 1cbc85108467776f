#ifndef BOOST_TWW_TEST_SUPPORT_SET_FORMULAS_HPP
#define BOOST_TWW_TEST_SUPPORT_SET_FORMULAS_HPP

#include "support/formulas.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace test {

/// The text of a random formula of the whole grammar, with an evaluator that follows the
/// definitions and shares no code with the library.
class random_text {
public:
    enum class shape {
        any_set,
        small_set, ///< Of a fixed size, with quantifiers over the set alone and no weights.
        tuple      ///< Of two variables, with one free variable at most in each quantified part.
    };

    /// The labels are P and Q. The world must outlive this.
    random_text(dice& roll, shape kind, const random_formula::world& w);

    const std::string& text() const { return text_; }
    maybe_value value(const vertex_list& chosen) const;

    /// Tries every set or tuple.
    maybe_value optimum() const;

private:
    struct place {
        std::vector<bool> is_member;
        std::array<std::size_t, 12> at{}; ///< The vertex of each variable.
    };

    /// A condition is 0 or 1.
    struct part {
        std::string text;
        std::function<std::int64_t(place&)> value;
    };

    /// The variables that a new part may speak of.
    using scope = std::vector<std::size_t>;

    static std::string name(std::size_t variable);
    static part joined(const part& a, std::size_t sign, const part& b);
    part compared(const part& number);
    static part in_set(std::size_t variable);
    part relation(std::size_t u, std::size_t v, bool may_be_far);
    part atom(const scope& names, bool may_be_far);
    part counted(std::size_t variable, const part& body) const;
    part quantified(scope names, std::size_t depth, std::size_t variable);
    part condition(const scope& names, std::size_t depth, std::size_t next_variable);
    part guard();
    part term();

    dice& roll_;
    shape kind_;
    const random_formula::world& world_;
    std::size_t order_;
    std::vector<vertex_list> distance_;
    std::string text_;
    part guard_;
    std::vector<part> terms_;
};

} // namespace test

#endif
