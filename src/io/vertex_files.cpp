#include <boost_tww/vertex_files.hpp>

#include "io/vertex_table.hpp"

#include <boost_tww/detail/intake.hpp>

#include <algorithm>
#include <cstddef>
#include <ostream>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_tww {

using namespace detail;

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
