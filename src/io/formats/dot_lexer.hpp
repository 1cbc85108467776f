#ifndef BOOST_TWW_SRC_IO_FORMATS_DOT_LEXER_HPP
#define BOOST_TWW_SRC_IO_FORMATS_DOT_LEXER_HPP

#include "io/text_file.hpp"

#include <string>
#include <string_view>

namespace boost_tww::detail {

/// Steps through the words, strings and signs of DOT, and skips its comments.
class dot_lexer {
public:
    enum class kind { end, open_string, word, string, sign };

    explicit dot_lexer(const text_file& file) : file_(file), rest_(file.text()) { next(); }

    void next();

    kind type() const { return type_; }
    bool is_name() const { return type_ == kind::word || type_ == kind::string; }

    /// A string is without its quotes and escapes.
    const std::string& text() const { return text_; }

    /// Whether it is this sign, or this keyword in any case.
    bool is(std::string_view sign_or_keyword) const;

    /// The same, and moves on if it is.
    bool take(std::string_view sign_or_keyword);

    std::size_t line() const { return file_.line_at(start_); }

private:
    void skip_space();
    void read_quoted();
    void read_html();

    const text_file& file_;
    std::string_view rest_;
    std::size_t start_ = 0;
    kind type_ = kind::end;
    std::string text_;
};

} // namespace boost_tww::detail

#endif
