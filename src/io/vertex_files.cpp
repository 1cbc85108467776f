#include <boost_tww/vertex_files.hpp>

#include "io/vertex_table.hpp"

#include <boost_tww/detail/intake.hpp>

#include <cstddef>
#include <ostream>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_tww {

using namespace detail;

contraction_sequence<std::size_t> read_sequence(const input& source, const vertex_names& names,
                                                const read_options& options) {
    if (names.is_two_sided())
        return read_sequence(source, names.distinct(), options);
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
    if (names.is_two_sided())
        return write_sequence(out, sequence, names.distinct());
    for (const auto& [kept, removed] : sequence)
        out << as_field(names[kept]) << ' ' << as_field(names[removed]) << '\n';
    if (!out)
        throw error("the sequence could not be written");
}

} // namespace boost_tww
