#ifndef BOOST_TWW_PARSE_FORMULA_HPP
#define BOOST_TWW_PARSE_FORMULA_HPP

#include <boost_tww/formula.hpp>
#include <boost_tww/input.hpp>

#include <cstddef>
#include <string>
#include <string_view>

namespace boost_tww {

/// Text that is not a formula.
class BOOST_SYMBOL_VISIBLE formula_error : public invalid_input {
public:
    formula_error(std::size_t column, const std::string& cause)
        : invalid_input("formula, column " + std::to_string(column) + ": " + cause),
          column_(column) {}

    /// Where the fault starts, in characters from 1.
    std::size_t column() const noexcept { return column_; }

private:
    std::size_t column_;
};

/// Reads UTF-8 text such as `exists a, b where E(a,b): #y (E(a,y) | E(b,y)) >= 10`.
/// Throws `formula_error`.
formula parse_formula(std::string_view text);

/// Reads a file that holds one formula, on any number of lines. Throws `read_error`, with the line
/// and column of a fault.
formula read_formula(const input& source);

} // namespace boost_tww

#endif
