#ifndef BOOST_TWW_SRC_IO_TEXT_FILE_HPP
#define BOOST_TWW_SRC_IO_TEXT_FILE_HPP

#include "support/text.hpp"

#include <boost_tww/input.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace boost_tww::detail {

/// A whole input in memory, unpacked, in UTF-8, and with "\n" or "\r\n" ending its lines.
class text_file {
public:
    text_file(const input& source, std::size_t max_bytes);

    std::string_view text() const { return text_; }

    /// Throws `read_error`. Line 0 blames the whole file.
    [[noreturn]] void fail(std::size_t line, const std::string& cause) const;

    /// The line that an offset into the text is on.
    std::size_t line_at(std::size_t offset) const;

    /// In lower case, with its dot, and without that of a packed file.
    std::string extension() const { return extension_; }

    /// The separator that divides the first rows best: a tab, semicolon, comma or bar, or else
    /// `blanks`.
    char separator() const;

    /// Records what was assumed or dropped.
    void note(const std::string& text) { notes_.push_back(name_ + ": " + text); }
    const std::vector<std::string>& notes() const { return notes_; }

private:
    void decode();

    std::string name_;
    std::string extension_;
    std::string text_;
    mutable std::optional<char> separator_;
    std::vector<std::string> notes_;
};

/// Steps through the lines of a file.
class line_reader {
public:
    explicit line_reader(const text_file& file) : file_(&file), rest_(file.text()) {}

    /// Moves to the next line. False at the end.
    bool next() {
        if (rest_.empty())
            return false;
        const std::size_t end = std::min(rest_.find('\n'), rest_.size());
        line_ = {rest_.data(), end > 0 && rest_[end - 1] == '\r' ? end - 1 : end};
        rest_.remove_prefix(std::min(end + 1, rest_.size()));
        ++number_;
        return true;
    }

    /// Moves to the next line that is not blank and does not start with one of `comment_marks`,
    /// and trims it.
    bool next_content(std::string_view comment_marks) {
        while (next()) {
            line_ = trimmed(line_);
            const auto marks = [&](char mark) { return mark == line_.front(); };
            if (!line_.empty() && std::none_of(comment_marks.begin(), comment_marks.end(), marks))
                return true;
        }
        return false;
    }

    const text_file& file() const { return *file_; }
    std::string_view line() const { return line_; }
    std::size_t number() const { return number_; }
    std::size_t bytes_left() const { return rest_.size(); }

    /// A claimed number of pairs of numbers, or as many as the rest has room for if that is less.
    std::size_t plausible_pairs(std::uint64_t claim) const {
        return static_cast<std::size_t>(std::min<std::uint64_t>(claim, bytes_left() / 4 + 1));
    }

    /// Makes the next line a part of this one. False at the end.
    bool extend() {
        const char* const first = line_.data();
        if (!next())
            return false;
        line_ = {first, static_cast<std::size_t>(line_.data() - first) + line_.size()};
        return true;
    }
    [[noreturn]] void fail(const std::string& cause) const { file_->fail(number_, cause); }

    /// Removes a whole number from `rest`, a part of the line, or fails with `what` it should be.
    std::uint64_t take_number(std::string_view& rest, const char* what) const {
        // Nearly every number is short, and one blank away.
        const std::size_t first = !rest.empty() && is_blank(rest.front()) ? 1 : 0;
        std::size_t last = first;
        std::uint64_t digits = 0;
        for (; last < rest.size() && is_digit(rest[last]); ++last)
            digits = 10 * digits + static_cast<unsigned>(rest[last] - '0');
        if (last > first && last < 19 && (last == rest.size() || is_blank(rest[last]))) {
            rest.remove_prefix(last);
            return digits;
        }

        const std::string_view word = take_word(rest);
        const std::optional<std::uint64_t> value = whole_number(word);
        if (!value)
            fail_on(word, what);
        return *value;
    }

private:
    [[noreturn]] void fail_on(std::string_view word, const char* what) const;

    const text_file* file_;
    std::string_view rest_;
    std::string_view line_;
    std::size_t number_ = 0;
};

} // namespace boost_tww::detail

#endif
