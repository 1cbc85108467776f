#include "io/rows.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

namespace boost_tww::detail {

namespace {

/// Spreadsheets and web pages pad with no-break spaces too, and joined files keep their byte-order
/// marks.
std::string_view unpadded(std::string_view field) {
    constexpr std::string_view no_break = "\xc2\xa0";
    for (field = trimmed(field); field.size() >= 2; field = trimmed(field)) {
        if (field[0] == no_break[0] && field[1] == no_break[1])
            field.remove_prefix(2);
        else if (field[field.size() - 2] == no_break[0] && field.back() == no_break[1])
            field.remove_suffix(2);
        else if (starts_with(field, "\xef\xbb\xbf"))
            field.remove_prefix(3);
        else
            break;
    }
    return field;
}

/// Excel's way to name the separator, in a first line such as `sep=;`.
bool is_separator_hint(const line_reader& lines) {
    return lines.number() == 1 && lines.line().size() == 5 && starts_with(lines.line(), "sep=");
}

/// Whether blanks divide the row after all, as in `1 2 0,5`, `a "b,c"` or `a b {'x': 1, 'y': 2}`.
bool hides_columns(const row_reader& row) {
    std::string_view field = row[0];
    if (field.find(" \"") != std::string_view::npos || has_attributes(row.lines().line()))
        return true;
    const std::string_view first = take_word(field);
    return whole_number(first) && whole_number(take_word(field));
}

/// Whether tabs and spaces take turns as separators: some later row has only spaces, and no name
/// between tabs has any.
bool mixes_blanks(const text_file& file, std::size_t sample) {
    bool tabbed = false;
    bool spaced = false;
    for (row_reader row(file, '\t'); sample > 0 && row.next(); --sample) {
        const bool has_space = row[0].find(' ') != std::string_view::npos ||
                               row[1].find(' ') != std::string_view::npos;
        if (row.fields().size() > 1 && has_space)
            return false;
        tabbed = tabbed || row.fields().size() > 1;
        spaced = spaced || (has_space && (tabbed || is_digit(row[0][0])));
    }
    return spaced;
}

} // namespace

/// `at` moves from the opening quote to past the closing one.
std::string_view row_reader::take_quoted(std::size_t& at) {
    const std::size_t first = ++at;
    const line_reader opening = lines_;
    bool escapes = false;
    for (;; at += 2, escapes = true) {
        for (std::size_t from = at;
             (at = lines_.line().find('"', from)) == std::string_view::npos;) {
            from = lines_.line().size();
            if (!lines_.extend()) {
                lines_ = opening;
                broken_ = true;
                return {};
            }
        }
        if (lines_.line().substr(at, 2) != "\"\"")
            break;
    }
    const std::string_view inside = lines_.line().substr(first, at++ - first);
    if (!escapes)
        return inside;
    std::string& text = unescaped_.emplace_back();
    for (std::size_t i = 0; i < inside.size(); i += inside[i] == '"' ? 2 : 1)
        text += inside[i];
    return text;
}

void row_reader::split() {
    const auto divides = [this](char c) {
        return c == separator_ || (separator_ == blanks && c == '\t');
    };
    for (std::size_t at = 0;; ++at) {
        std::string_view line = lines_.line();
        while (at < line.size() && is_blank(line[at]) &&
               (separator_ == blanks || line[at] != separator_))
            ++at;
        if (at >= line.size())
            return;
        if (line[at] == '{' && fields_.size() == 2 && is_attributes(trimmed(line.substr(at)))) {
            fields_.push_back(trimmed(line.substr(at)));
            return;
        }
        if (line[at] == '"') {
            fields_.push_back(take_quoted(at));
            line = lines_.line();
            while (at < line.size() && line[at] == ' ' && !divides(' '))
                ++at;
            broken_ = broken_ || (at < line.size() && !divides(line[at]));
            if (broken_)
                return;
        } else {
            const std::size_t first = at;
            while (at < line.size() && !divides(line[at]))
                ++at;
            const std::string_view field(line.data() + first, at - first);
            const auto is_plain = [](char c) { return static_cast<signed char>(c) > ' '; };
            fields_.push_back(!field.empty() && is_plain(field.front()) && is_plain(field.back())
                                  ? field
                                  : unpadded(field));
        }
    }
}

bool row_reader::next() {
    while (!broken_ && lines_.next()) {
        fields_.clear();
        if (!unescaped_.empty())
            unescaped_.clear();
        const std::string_view line = trimmed(lines_.line());
        if (line.empty() || is_separator_hint(lines_))
            continue;
        if ((line.front() == '#' || line.front() == '%') &&
            !(marks_are_names_ && line.find(separator_) != std::string_view::npos &&
              !is_blank(line[1]) && line[1] != line[0]))
            return true;
        split();
        while (!fields_.empty() && fields_.back().empty())
            fields_.pop_back();
        if (!fields_.empty() && !broken_)
            return true;
    }
    return false;
}

bool row_reader::next_data() {
    while (next())
        if (!is_comment())
            return true;
    if (broken_)
        fail("a quote is not closed, or text follows it");
    return false;
}

bool has_attributes(std::string_view line) {
    line = trimmed(line);
    return !line.empty() && line.back() == '}' && line.find(" {") != std::string_view::npos;
}

namespace {

/// Removes a Python literal from `rest`, with the mark before it, and returns it without quotes.
std::string_view take_literal(std::string_view& rest) {
    std::size_t end = 1;
    for (std::size_t depth = 0; end < rest.size(); ++end) {
        const char c = rest[end];
        if (c == '\'' || c == '"') {
            for (++end; end < rest.size() && rest[end] != c; ++end)
                end += rest[end] == '\\' ? 1 : 0;
        } else if (depth == 0 && (c == ',' || c == ':' || c == '}')) {
            break;
        } else if (c == '(' || c == '[' || c == '{') {
            ++depth;
        } else if (depth > 0 && (c == ')' || c == ']' || c == '}')) {
            --depth;
        }
    }
    std::string_view literal = trimmed(rest.substr(1, end - 1));
    rest.remove_prefix(std::min(end, rest.size()));
    // NumPy prints its numbers as np.float64(2.5).
    if (const std::size_t open = starts_with(literal, "np.") ? literal.find('(') : 0;
        open != 0 && open != std::string_view::npos && literal.back() == ')')
        literal = literal.substr(open + 1, literal.size() - open - 2);
    const bool is_quoted = literal.size() > 1 && (literal[0] == '\'' || literal[0] == '"');
    return is_quoted ? literal.substr(1, literal.size() - 2) : literal;
}

char guess_separator(const text_file& file) {
    if (line_reader first(file); first.next() && is_separator_hint(first))
        return first.line().back();
    constexpr std::size_t sample = 200;
    std::pair<std::size_t, char> best{0, blanks};
    for (const char separator : {'\t', ';', ',', '|'}) {
        std::size_t rows = 0;
        std::size_t divided = 0;
        for (row_reader reader(file, separator); rows < sample && reader.next();) {
            rows += reader.is_comment() ? 0 : 1;
            const bool has_separator =
                reader.fields().size() > 1 || (!reader.is_comment() && separator != '\t' &&
                                               reader.lines().line().back() == separator);
            divided += has_separator && !hides_columns(reader) ? 1 : 0;
        }
        // Titles and single names need no separator, so a fair share of the rows is enough.
        if (3 * divided >= rows && divided > best.first)
            best = {divided, separator};
    }
    return best.second == '\t' && mixes_blanks(file, sample) ? blanks : best.second;
}

} // namespace

char text_file::separator() const {
    if (!separator_)
        separator_ = guess_separator(*this);
    return *separator_;
}

std::optional<std::pair<std::string_view, std::string_view>>
take_attribute(std::string_view& rest) {
    if (rest.size() <= 2)
        return std::nullopt;
    const std::string_view name = take_literal(rest);
    const std::string_view value = rest.empty() ? rest : take_literal(rest);
    return std::pair(name, value == "None" ? std::string_view() : value);
}

bool is_plain_table(const text_file& file) {
    row_reader rows(file, file.separator());
    while (rows.next() && rows.is_comment()) {
    }
    std::size_t width = rows.fields().size();
    const std::optional<std::uint64_t> count = whole_number(rows[0]);
    if (width < 2 || is_one_of(lower_case(rows[0]), "creator graph dl") ||
        rows[0].find_first_of("<>[{(*") != std::string_view::npos)
        return false;
    // These formats differ from a table only in the lengths of their rows.
    const bool must_be_even = is_one_of(file.extension(), ".tgf .lgl .gal .hgr .sif");
    std::uint64_t others = 0;
    for (; rows.next(); ++others) {
        const std::size_t fields = rows.fields().size();
        if (others == 0 && !must_be_even && fields > width)
            width = fields; // under a header, names may have more words
        if (starts_with(rows[0], "]") ||
            (fields != width && (must_be_even || (fields > 1 && file.separator() == blanks))))
            return false;
    }
    // hMETIS opens with the number of its rows.
    return file.extension() != ".hgr" || count != others;
}

bool is_totals_label(std::string_view field) {
    std::string label = lower_case(field.substr(0, 20));
    label.erase(
        std::remove_if(label.begin(), label.end(), [](char c) { return c == ' ' || c == ':'; }),
        label.end());
    return is_one_of(label, "total totals grandtotal subtotal sum summe gesamt totale totaal");
}

bool skip_totals(text_file& file, const row_reader& row, std::size_t column) {
    if (!is_totals_label(row[column]) || row_reader(row).next_data())
        return false;
    file.note("line " + std::to_string(row.lines().number()) + " was taken for a row of totals");
    return true;
}

std::string as_field(std::string_view name) {
    if (name != "c" && name == unpadded(name) &&
        name.find_first_of(" \t,;|\"#%=") == std::string_view::npos)
        return std::string(name);
    std::string field = "\"";
    for (const char c : name)
        field.append(c == '"' ? 2 : 1, c);
    return field + '"';
}

} // namespace boost_tww::detail
