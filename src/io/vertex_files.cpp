#include <boost_tww/vertex_files.hpp>

#include "io/rows.hpp"

#include <boost_tww/detail/intake.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <ostream>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_tww {

namespace {

using namespace detail;

/// A table whose rows start with the name of a vertex.
class vertex_table {
public:
    vertex_table(const input& source, const vertex_names& names, const read_options& options)
        : file(source, options.max_bytes), separator(guess_separator(file)), rows(file, separator),
          names_(names) {}

    /// Moves to the next row that is no comment. PACE's comments start with c, but so may a name.
    bool next() {
        while (rows.next_data()) {
            const std::string_view line = trimmed(rows.lines().line());
            std::string_view rest = line;
            const bool marked = take_word(rest) == "c" || (line[0] == 'c' && names_.are_numbers());
            if (!marked || names_.find(line) || names_.find(rows[0]) ||
                names_.find(unquoted_name()))
                return true;
        }
        return false;
    }

    /// Between blanks, all of the row but its last word.
    std::string_view unquoted_name() const {
        const std::string_view line = trimmed(rows.lines().line());
        return separator == blanks && rows.fields().size() > 2
                   ? trimmed(line.substr(0, line.find_last_of(" \t")))
                   : rows[0];
    }

    vertex_id vertex(std::string_view name) const {
        const std::optional<std::size_t> v = names_.find(name);
        if (!v)
            rows.fail("vertex " + quote(name) + " is not in the graph");
        return static_cast<vertex_id>(*v);
    }

    void expect_fields(std::size_t count, const char* what) const {
        if (rows.fields().size() != count)
            rows.fail(std::string("expected ") + what + ", but found " +
                      counted(rows.fields().size(), "field") + ": put names with spaces in quotes");
    }

    void note_heading() {
        file.note("line " + std::to_string(rows.lines().number()) + " was taken for a heading");
    }

    text_file file;
    char separator;
    row_reader rows;

private:
    const vertex_names& names_;
};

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
    if (digits.empty() || !std::all_of(digits.begin(), digits.end(), is_digit))
        fail(" is not a whole number: scale and round the weights, and write only digits");
    const std::uint64_t weight = whole_number(digits).value_or(most_weight);
    if (weight >= most_weight)
        fail(" would overflow: it must be below 2^60");
    return static_cast<std::int64_t>(weight);
}

/// The headings under which vertices are usually listed.
constexpr std::string_view name_headings = "name vertex node id label candidate";

struct weight_columns {
    std::size_t name;
    std::size_t weight;
};

/// Goes by the usual headings, and otherwise by where the first row has text and numbers.
weight_columns find_columns(const std::vector<std::string>& heading, const row_reader& first) {
    const auto headed = [&](std::string_view words) {
        std::size_t column = heading.size();
        for (; !words.empty() && column == heading.size();) {
            const std::string_view word = take_word(words);
            column = static_cast<std::size_t>(std::find(heading.begin(), heading.end(), word) -
                                              heading.begin());
        }
        return column;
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

contraction_sequence<std::size_t> read_sequence(const input& source, const vertex_names& names,
                                                const read_options& options) {
    vertex_table table(source, names, options);
    sequence_checker checker(checked_order(names.size()),
                             [&](vertex_id v) { return "vertex " + quote(names[v]); });
    try {
        while (table.next()) {
            table.expect_fields(2, "two vertices");
            const vertex_id kept = table.vertex(table.rows[0]);
            checker.add(kept, table.vertex(table.rows[1]));
        }
        const std::vector<vertex_pair> steps = checker.finish();
        return {steps.begin(), steps.end()};
    } catch (const invalid_sequence& fault) {
        table.rows.fail(fault.what());
    }
}

void write_sequence(std::ostream& out, const contraction_sequence<std::size_t>& sequence,
                    const vertex_names& names) {
    for (const auto& [kept, removed] : sequence)
        out << as_field(names[kept]) << ' ' << as_field(names[removed]) << '\n';
    if (!out)
        throw error("the sequence could not be written");
}

vertex_values<std::int64_t> read_weights(const input& source, const vertex_names& names,
                                         const read_options& options) {
    vertex_table table(source, names, options);
    const row_reader& rows = table.rows;
    std::vector<std::int64_t> weights(names.size());
    std::vector<bool> listed(names.size());
    std::size_t count = 0;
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
        if (!fits && name == rows[0])
            table.expect_fields(2, "a vertex and its weight");
        const vertex_id v = table.vertex(name);
        if (listed[v])
            rows.fail("vertex " + quote(name) + " has a weight already");
        listed[v] = true;
        ++count;
        weights[v] = parse_weight(word, name, rows);
        if ((total += weights[v]) >= most_weight)
            rows.fail("overflow: the total weight reaches 2^60 at vertex " + quote(name));
    }
    if (count == 0 && names.size() > 0)
        table.file.fail(0, "the file holds no weights");
    if (count < names.size())
        table.file.note("gave the weight 0 to " + counted(names.size() - count, "vertex") +
                        " that it does not list");
    return {std::move(weights), table.file.notes()};
}

vertex_values<bool> read_vertex_set(const input& source, const vertex_names& names,
                                    const read_options& options) {
    vertex_table table(source, names, options);
    const row_reader& rows = table.rows;
    std::vector<bool> members(names.size());
    for (bool first = true; table.next(); first = false) {
        const std::string_view line = trimmed(rows.lines().line());
        const std::string_view name = line[0] == '"' ||
                                              (table.separator != blanks && !names.find(line)) ||
                                              rows.fields().size() == 1
                                          ? rows[0]
                                          : line;
        if (first && !names.find(name) &&
            (is_one_of(lower_case(name), name_headings) ||
             (names.are_numbers() && !is_digit(line[0]) && line[0] != '-'))) {
            table.note_heading();
            continue;
        }
        if (name != line)
            table.expect_fields(1, "one vertex");
        members[table.vertex(name)] = true;
    }
    if (std::find(members.begin(), members.end(), true) == members.end())
        table.file.note("lists no vertex");
    return {std::move(members), table.file.notes()};
}

} // namespace boost_tww
