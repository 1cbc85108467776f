#include <boost_tww/vertex_files.hpp>

#include "io/readers.hpp"

#include <ostream>

namespace boost_tww {

contraction_sequence<std::size_t> read_sequence(const input& source, const vertex_names& names,
                                                const read_options& options) {
    using namespace detail;
    const text_file file(source, options.max_bytes);
    line_reader lines(file);
    const vertex_id order = checked_order(names.size());
    sequence_checker checker(order, [&](vertex_id v) { return "vertex " + quote(names[v]); });
    try {
        while (lines.next_content("c")) {
            std::string_view rest = lines.line();
            const vertex_id kept = take_vertex(rest, order, lines);
            checker.add(kept, take_vertex(rest, order, lines));
            expect_end(rest, lines);
        }
        const std::vector<vertex_pair> steps = checker.finish();
        return {steps.begin(), steps.end()};
    } catch (const invalid_sequence& fault) {
        lines.fail(fault.what());
    }
}

void write_sequence(std::ostream& out, const contraction_sequence<std::size_t>& sequence,
                    const vertex_names& names) {
    for (const auto& [kept, removed] : sequence)
        out << names[kept] << ' ' << names[removed] << '\n';
}

} // namespace boost_tww
