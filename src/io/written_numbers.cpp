#include "io/written_numbers.hpp"

#include "support/text.hpp"
#include "support/values.hpp"

#include <boost_tww/detail/table_rules.hpp>

#include <algorithm>
#include <cmath>
#include <iomanip>
#include <limits>
#include <locale>
#include <sstream>

namespace boost_tww::detail {

namespace {

constexpr int decimal_digits = 36;
constexpr double decimal_limit = 1e36;

/// Streams, unlike `strtod`, can be told to ignore the locale.
std::optional<double> double_written_as(std::string_view text) {
    if (!is_number(text))
        return std::nullopt;
    std::istringstream in{std::string(text)};
    in.imbue(std::locale::classic());
    double value = 0;
    in >> value;
    return in.eof() && (!in.fail() || value != 0) ? std::optional(value) : std::nullopt;
}

std::string printed_double(double value, std::ios::fmtflags style, int precision) {
    std::ostringstream out;
    out.imbue(std::locale::classic());
    out.setf(style, std::ios::floatfield);
    out << std::setprecision(precision) << value;
    return out.str();
}

/// Whether it has the 15 digits or more with which a double is printed. The last of those are
/// noise.
bool is_printed_float(const decimal& amount) {
    constexpr wide_number least{0, 100'000'000'000'000};
    return amount.places() > 0 && !(amount.digits(amount.places()).value() < least);
}

/// Returns the total of those that fit.
std::int64_t count_amounts(const std::vector<decimal>& amounts, fitted_amounts& result) {
    result.counts.clear();
    std::int64_t total = 0;
    for (const decimal& amount : amounts) {
        const std::int64_t count =
            (amount.places() > result.places ? result.loss.round(amount, result.places) : amount)
                .floor(result.places);
        if (count >= value_limit - total)
            break;
        total += count;
        result.counts.push_back(count);
    }
    return total;
}

} // namespace

bool is_gap(std::string_view text) {
    return text.empty() ||
           is_one_of(lower_case(text),
                     "na n/a #n/a <na> null \\n none nan -nan inf +inf infinity +infinity");
}

bool is_huge(std::string_view text) {
    return double_written_as(text).value_or(0) >= decimal_limit;
}

void rounding_loss::add(double error) {
    sum += error;
    largest = std::max(largest, error);
}

decimal rounding_loss::round(const decimal& value, unsigned places) {
    const auto [near, error] = value.nearest(places);
    add(error);
    return near;
}

std::string rounding_loss::note(const std::string& what, unsigned places) const {
    return "rounded " + what + " to " + counted(places, "decimal place") +
           " so that their sums fit: the largest error is " + printed_double(largest, {}, 2);
}

std::optional<decimal> number_column::parse(std::string_view text) {
    if (const std::optional<decimal> exact = decimal::parse(text))
        return exact;
    const std::optional<double> value = double_written_as(text);
    if (!value || *value < 0 || *value >= decimal_limit)
        return std::nullopt;
    constexpr int precision = std::numeric_limits<double>::max_digits10;
    constexpr double tiny = 1e-18; // below it, a double has more places than a decimal
    loss_.add(std::max(*value * std::numeric_limits<double>::epsilon(),
                       std::min(*value, 0.5 / decimal_limit)));
    return decimal::parse(*value < tiny ? printed_double(*value, std::ios::fixed, decimal_digits)
                                        : printed_double(*value, std::ios::scientific, precision));
}

void number_column::watch(mark_use& use, std::string_view text, std::size_t mark,
                          std::size_t line) {
    constexpr std::size_t group = 3;
    if (mark == 0 || mark > group || text[0] == '0' || text.size() != mark + 1 + group ||
        !whole_number(text.substr(mark + 1))) {
        use.starts_fractions = true;
        return;
    }
    has_padded_number_ = has_padded_number_ || text.back() == '0';
    if (use.doubtful.empty()) {
        use.doubtful = text;
        use.line = line;
    }
}

std::optional<decimal> number_column::read(std::string_view text, std::size_t line) {
    std::size_t mark = 0;
    while (mark < text.size() && text[mark] != '.' && text[mark] != ',')
        ++mark;
    const bool has_comma = has_semicolons_ && mark < text.size() && text[mark] == ',';
    const std::optional<decimal> value =
        has_comma ? parse(std::string(text).replace(mark, 1, 1, '.')) : parse(text);
    if (value && mark < text.size())
        watch(has_comma ? comma_ : point_, text, mark, line);
    else if (value)
        has_bare_number_ = true;
    return value;
}

std::string number_column::fault_of(std::string_view text) const {
    const auto commas = std::count(text.begin(), text.end(), ',');
    if (is_number(text) && commas + std::count(text.begin(), text.end(), '.') > 1)
        return "has marks between its thousands (write it without them)";
    if (is_number(text) && commas > 0 && !has_semicolons_)
        return "has a comma that may divide thousands or start a fraction (write it without a "
               "comma, or put semicolons between the fields)";
    return "is not a number of up to 36 digits";
}

std::optional<number_column::remark> number_column::doubt() const {
    for (const bool is_comma : {false, true}) {
        const mark_use& use = is_comma ? comma_ : point_;
        const std::string mark = is_comma ? "comma" : "point";
        if (use.doubtful.empty() || use.starts_fractions)
            continue;
        if ((is_comma ? point_ : comma_).occurs())
            return remark{use.line,
                          "the " + mark + " in " + quote(use.doubtful) +
                              " may divide thousands, since other numbers have a " +
                              (is_comma ? "point" : "comma") +
                              ": write all with one mark, and that only before a fraction",
                          true};
        // A program that pads 1.3 to 1.300 does not write 50 without its places.
        if (has_semicolons_ || (has_bare_number_ && has_padded_number_))
            return remark{use.line,
                          "took the " + mark + " in " + quote(use.doubtful) +
                              (use.line > 0 ? " on line " + std::to_string(use.line) : "") +
                              " to start a fraction: if it divides thousands, remove it",
                          false};
    }
    return std::nullopt;
}

void number_column::report_doubt(text_file& file) const {
    const std::optional<remark> found = doubt();
    if (found && found->is_fatal)
        file.fail(found->line, found->text);
    if (found)
        file.note(found->text);
}

fitted_amounts fit_amounts(const std::vector<decimal>& amounts, std::size_t terms) {
    fitted_amounts result;
    for (const decimal& amount : amounts)
        result.places = std::max(result.places, amount.places());
    result.counts.reserve(amounts.size());
    const std::int64_t total = count_amounts(amounts, result);
    // Digits that someone has meant are kept, even if that rules out the largest questions.
    if (result.places == 0 || (result.counts.size() == amounts.size() &&
                               (total <= (value_limit - 1) / static_cast<std::int64_t>(terms) ||
                                std::none_of(amounts.begin(), amounts.end(), is_printed_float))))
        return result;

    // This leaves the total about as exact as a double, and gives formulas room for their factors.
    constexpr std::size_t least_room = 1024;
    // Half of it is for the amounts that are rounded up.
    const double room =
        static_cast<double>(value_limit) / 2 / static_cast<double>(std::max(terms, least_room));
    double sum = 0;
    for (const decimal& amount : amounts)
        sum += static_cast<double>(amount);
    while (result.places > 0 && sum * std::pow(10.0, result.places) > room)
        --result.places;
    count_amounts(amounts, result);
    return result;
}

std::optional<double> number_in_cell(std::string_view cell) {
    cell = trimmed(cell);
    if (const std::optional<decimal> value = number_column(false).read(cell, 0))
        return static_cast<double>(*value);
    return is_gap(cell) ? std::optional(std::nan("")) : std::nullopt;
}

std::optional<std::string> doubt_about_length(std::string_view cell) {
    constexpr std::size_t fewest_digits = 5; // 9999 may well be a distance
    if (cell.size() < fewest_digits || (cell[0] != '9' && cell[0] != '2' && cell[0] != '4'))
        return std::nullopt;
    if (cell.substr(cell.size() - 2) == ".0")
        cell.remove_suffix(2);
    const bool is_nines =
        cell.size() >= fewest_digits && cell.find_first_not_of('9') == std::string_view::npos;
    if (!is_nines && cell != "2147483647" && cell != "4294967295" && cell != "9223372036854775807")
        return std::nullopt;
    return "took " + std::string(cell) +
           " for a number: if it means no route, leave its cells empty";
}

} // namespace boost_tww::detail
