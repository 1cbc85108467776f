#include <boost_tww/vertex_files.hpp>

#include "io/listing.hpp"
#include "io/vertex_table.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_tww {

namespace {

using namespace detail;

constexpr std::int64_t most_weight = std::int64_t{1} << 60;

/// Spells out 12.0 and 1.2e+05, as programs write whole numbers. 12.000 stays, since it may mean
/// thousands.
std::string plain_digits(std::string_view word) {
    const std::size_t mark = std::min(word.find_first_of("eE"), word.size());
    const std::size_t point = std::min(word.find('.'), mark);
    const std::string_view power = word.substr(mark).substr(std::min<std::size_t>(
        word.size() - mark, starts_with(lower_case(word.substr(mark)), "e+") ? 2 : 1));
    const std::optional<std::uint64_t> zeros = mark == word.size() ? 0 : whole_number(power);
    std::string fraction(word.substr(point, mark - point).substr(point < mark ? 1 : 0));
    const bool grouped = mark == word.size() && fraction.size() == 3;
    fraction.erase(fraction.find_last_not_of('0') + 1);
    if (!zeros || *zeros > 400 || fraction.size() > *zeros || grouped || point == 0)
        return std::string(word);
    fraction.resize(*zeros, '0');
    return std::string(word.substr(0, point)) + fraction;
}

std::int64_t parse_weight(std::string_view word, std::string_view name, const row_reader& at) {
    const auto fail = [&](const char* cause) {
        at.fail("the weight " + quote(word) + " of vertex " + quote(name) + cause);
    };
    if (starts_with(word, "-") && is_number(word))
        fail(" is negative");
    const std::string digits = plain_digits(word);
    if (is_number(word) && word.find(',') != std::string_view::npos)
        fail(" has a comma, which may divide thousands or start a fraction: write it without a "
             "comma");
    if (digits.empty() || !std::all_of(digits.begin(), digits.end(), is_digit))
        fail(" is not a whole number: scale and round the weights, and write only digits");
    const std::uint64_t weight = whole_number(digits).value_or(most_weight);
    if (weight >= most_weight)
        fail(" would overflow: it must be below 2^60");
    return static_cast<std::int64_t>(weight);
}

struct weight_columns {
    std::size_t name;
    std::size_t weight;
};

/// Goes by the usual headings, and otherwise by where the first row has text and numbers.
weight_columns find_columns(const std::vector<std::string>& heading, const row_reader& first) {
    const auto headed = [&](std::string_view words) {
        return column_headed(heading, words).value_or(heading.size());
    };
    weight_columns found{headed(name_headings), headed("weight weights")};
    // A first column without a heading is an index, which may or may not be the vertex.
    const bool indexed = heading[0].empty() && heading.size() > 2;
    if (found.name == heading.size()) {
        if (indexed && is_number(first[0]) && is_number(first[1]))
            first.fail("it is not clear which column has the vertices: give it the heading 'name'");
        found.name = (indexed && is_number(first[0])) || found.weight == 0 ? 1 : 0;
    }
    std::vector<std::size_t> numeric;
    for (std::size_t column = indexed ? 1 : 0; column < heading.size(); ++column)
        if (column != found.name && (is_number(first[column]) || heading.size() == 2))
            numeric.push_back(column);
    if (found.weight == heading.size() && numeric.size() != 1)
        first.fail("it is not clear which column has the weights: give it the heading 'weight'");
    return {found.name, found.weight < heading.size() ? found.weight : numeric[0]};
}

} // namespace

vertex_values<std::int64_t> read_weights(const input& source, const vertex_names& names,
                                         const read_options& options) {
    vertex_table table(source, names, options);
    const row_reader& rows = table.rows;
    std::vector<std::int64_t> weights(names.size());
    std::vector<bool> listed(names.size());
    std::size_t count = 0;
    vertex_names unknown;
    std::vector<std::pair<std::string, std::int64_t>> out_of_reach;
    std::size_t first_unknown = 0; // its line
    std::vector<std::string> heading;
    std::optional<weight_columns> columns;
    for (std::int64_t total = 0; table.next();) {
        const bool has_words =
            rows[0].empty() || rows.fields().size() == 1 || !is_number(rows.fields().back());
        if (count == 0 && has_words && !names.find(rows[0]) && !names.find(table.unquoted_name()) &&
            !is_number(rows[0])) {
            heading.clear();
            for (const std::string_view field : rows.fields())
                heading.push_back(lower_case(field));
            table.note_heading();
            continue;
        }
        if (count == 0 && heading.size() > 1 &&
            (table.separator != blanks || rows.fields().size() == heading.size()))
            columns = find_columns(heading, rows);
        const bool fits =
            columns && (table.separator == blanks ? rows.fields().size() == heading.size()
                                                  : rows.fields().size() <= heading.size());
        const std::string_view name = fits ? rows[columns->name] : table.unquoted_name();
        const std::string_view word = fits ? rows[columns->weight] : rows.fields().back();
        if (!fits && rows.fields().size() == 3 && table.separator == ',' && whole_number(rows[1]) &&
            whole_number(rows[2]))
            rows.fail("expected a vertex and its weight, but found 3 fields: write numbers without "
                      "commas");
        if (!fits && name == rows[0])
            table.expect_fields(2, "a vertex and its weight");
        const std::optional<std::size_t> v = names.find(name, side::target);
        if (!v && is_totals_label(name)) {
            table.file.note("line " + std::to_string(rows.lines().number()) +
                            " was taken for a row of totals");
            continue;
        }
        const std::size_t strangers = unknown.size();
        if (v ? listed[*v] : unknown.insert(name) < strangers)
            rows.fail("vertex " + quote(name) + " has a weight already");
        const std::int64_t weight = parse_weight(word, name, rows);
        if (v) {
            listed[*v] = true;
            weights[*v] = weight;
        } else {
            if (const char* const fault = name_fault(name))
                rows.fail(fault);
            first_unknown = out_of_reach.empty() ? rows.lines().number() : first_unknown;
            out_of_reach.emplace_back(name, weight);
        }
        ++count;
        if ((total += weight) >= most_weight)
            rows.fail("overflow: the total weight reaches 2^60 at vertex " + quote(name));
    }
    // A file in which no name is known is about another graph.
    if (count > 0 && count == out_of_reach.size())
        table.file.fail(first_unknown, "vertex " + quote(out_of_reach[0].first) +
                                           " is not in the graph, and no other is");
    if (!out_of_reach.empty())
        table.file.note("took " + counted(out_of_reach.size(), "name") +
                        " without an edge, such as " + quote(out_of_reach[0].first) + " on line " +
                        std::to_string(first_unknown) + ", for targets that are out of reach");
    if (count == 0 && names.size() > 0)
        table.file.fail(0, "the file holds no weights");
    std::size_t missing = 0;
    for (std::size_t v = 0; v < names.size(); ++v)
        missing += !listed[v] && names.is_on(v, side::target) ? 1 : 0;
    if (missing > 0)
        table.file.note("gave the weight 0 to " + counted(missing, "vertex") +
                        " that it does not list");
    return {std::move(weights), table.file.notes(), std::move(out_of_reach)};
}

} // namespace boost_tww
