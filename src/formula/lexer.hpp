#ifndef BOOST_TWW_SRC_FORMULA_LEXER_HPP
#define BOOST_TWW_SRC_FORMULA_LEXER_HPP

#include <cstddef>
#include <string>
#include <string_view>

namespace boost_tww::detail {

/// Cuts a formula into tokens, and gives every sign its plain spelling: "&" for "and" and "∧".
class lexer {
public:
    explicit lexer(std::string_view text) : rest_(text) { advance(); }

    /// Empty at the end.
    std::string_view token() const { return token_; }
    std::size_t column() const { return column_; }

    void advance();

    /// Moves on if the token is this one.
    bool take(std::string_view wanted);

    /// Throws `formula_error`, which says what is here instead.
    [[noreturn]] void fail_expecting(const std::string& what) const;

private:
    void pass(std::size_t bytes);

    std::string_view rest_;
    std::string_view token_;
    std::string_view written_;
    std::size_t column_ = 1;
    std::size_t next_column_ = 1;
};

} // namespace boost_tww::detail

#endif
