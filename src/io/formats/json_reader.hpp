#ifndef BOOST_TWW_IO_FORMATS_JSON_READER_HPP
#define BOOST_TWW_IO_FORMATS_JSON_READER_HPP

#include "io/text_file.hpp"

#include <cstddef>
#include <string>
#include <string_view>

namespace boost_tww::detail {

/// Steps through JSON (RFC 8259). Unlike Boost.PropertyTree's parser it knows the line of each
/// value, builds no tree, and limits the depth.
class json_reader {
public:
    explicit json_reader(const text_file& file) : file_(file), rest_(file.text()) {}

    /// The first character of what comes next, or 0 at the end.
    char peek();
    std::size_t line() const { return line_; }
    [[noreturn]] void fail(const std::string& cause) const { file_.fail(line_, cause); }

    /// Calls `read(key)`, which must take the value, for each member of an object.
    template <class Read>
    void members(const Read& read) {
        for (bool has_more = open('{', '}'); has_more; has_more = go_on('}')) {
            const std::string key = take_string();
            expect(':');
            read(key);
        }
    }

    template <class Read>
    void elements(const Read& read) {
        for (bool has_more = open('[', ']'); has_more; has_more = go_on(']'))
            read();
    }

    /// Takes any value. A string loses its quotes, null is empty, and the rest is as it is written.
    std::string take_text();

private:
    bool open(char first, char last);
    bool go_on(char last);
    void expect(char sign);
    [[noreturn]] void fail_without(const std::string& expected) const;
    std::string take_string();
    void take_escape(std::string& text);
    unsigned take_code_unit();

    const text_file& file_;
    std::string_view rest_;
    std::size_t line_ = 1;
    std::size_t depth_ = 0;
};

} // namespace boost_tww::detail

#endif
