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
    bool next(std::size_t fields) {
        while (rows.next_data()) {
            const std::string_view line = trimmed(rows.lines().line());
            std::string_view rest = line;
            const bool marked = take_word(rest) == "c" || (line[0] == 'c' && names_.are_numbers());
            if (!marked || names_.find(line) ||
                (names_.find(rows[0]) && (rows[0] != "c" || rows.fields().size() == fields)) ||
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

std::int64_t parse_weight(std::string_view word, std::string_view name, const row_reader& at) {
    const std::optional<std::uint64_t> weight = whole_number(word);
    const std::string subject = "the weight " + quote(word) + " of vertex " + quote(name);
    if (starts_with(word, "-") && is_number(word))
        at.fail(subject + " is negative");
    if (!std::all_of(word.begin(), word.end(), is_digit))
        at.fail(subject +
                " is not a whole number: scale and round the weights, and write only digits");
    if (!weight || *weight >= std::uint64_t{1} << 60)
        at.fail("overflow: " + subject + " is 2^60 or more");
    return static_cast<std::int64_t>(*weight);
}

} // namespace

contraction_sequence<std::size_t> read_sequence(const input& source, const vertex_names& names,
                                                const read_options& options) {
    vertex_table table(source, names, options);
    sequence_checker checker(checked_order(names.size()),
                             [&](vertex_id v) { return "vertex " + quote(names[v]); });
    try {
        while (table.next(2)) {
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
    for (std::int64_t total = 0; table.next(2);) {
        const std::string_view name = table.unquoted_name();
        const std::string_view word = rows.fields().back();
        if (count == 0 && !names.find(name) && !is_number(rows[0]) &&
            (!is_number(word) || rows.fields().size() == 1) && rows.lines().bytes_left() > 0) {
            table.note_heading();
            continue;
        }
        if (name == rows[0])
            table.expect_fields(2, "a vertex and its weight");
        const vertex_id v = table.vertex(name);
        if (listed[v])
            rows.fail("vertex " + quote(name) + " has a weight already");
        listed[v] = true;
        ++count;
        weights[v] = parse_weight(word, name, rows);
        if ((total += weights[v]) >= std::int64_t{1} << 60)
            rows.fail("overflow: the total weight reaches 2^60 at vertex " + quote(name));
    }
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
    for (bool first = true; table.next(1); first = false) {
        const std::string_view line = trimmed(rows.lines().line());
        const std::string_view name = line[0] == '"' ||
                                              (table.separator != blanks && !names.find(line)) ||
                                              rows.fields().size() == 1
                                          ? rows[0]
                                          : line;
        if (first && !names.find(name) &&
            (is_one_of(lower_case(name), "name vertex node id label candidate") ||
             (names.are_numbers() && !is_digit(line[0]) && line[0] != '-'))) {
            table.note_heading();
            continue;
        }
        if (name != line)
            table.expect_fields(1, "one vertex");
        members[table.vertex(name)] = true;
    }
    return {std::move(members), table.file.notes()};
}

} // namespace boost_tww
