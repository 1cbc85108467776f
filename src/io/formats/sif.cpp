#include "io/formats/readers.hpp"
#include "io/headings.hpp"
#include "io/rows.hpp"

#include <algorithm>
#include <array>
#include <set>
#include <string>
#include <vector>

// Cytoscape's simple interaction format: a source, a relation and any number of targets in each
// row. Tabs divide them if the file has any.

namespace boost_tww::detail {

namespace {

/// Whether a later row uses a word of the first in the same role.
bool first_row_recurs(row_reader rows) {
    rows.next_data();
    const std::string source(rows[0]);
    const std::string relation(rows[1]);
    const std::string target(rows[2]);
    while (rows.next_data())
        for (std::size_t i = 0; i < rows.fields().size(); ++i)
            if (i == 1 ? rows[i] == relation : rows[i] == source || rows[i] == target)
                return true;
    return false;
}

/// The extended form has a header, and data after the only target. But `source1 pp target1` is an
/// edge, and so is a row whose words the others use too.
bool opens_with_sif_header(const row_reader& start) {
    row_reader rows = start;
    if (!rows.next_data())
        return false;
    const std::string line = lower_case(rows.lines().line());
    const std::string source = lower_case(rows[0]);
    const std::string relation = lower_case(rows[1]);
    if (source == "participant_a" ||
        (named_ends({rows.fields().begin(), rows.fields().end()}) == column_pair(0, 2) &&
         !first_row_recurs(start)))
        return true;
    if (!starts_with(source, "source") || line.find("target") == std::string::npos)
        return false;
    if (relation == "target" && !rows[2].empty())
        rows.fail("the header puts the target second, where SIF has the relation: read the file "
                  "as a table, with graph_format::csv or graph_format::edge_list");
    if (std::any_of(source.begin(), source.end(), is_digit))
        return false;
    const bool ends_are_headings = source == "source" && lower_case(rows[2]) == "target";
    return (ends_are_headings && is_one_of(relation, "interaction relation type")) ||
           !first_row_recurs(start);
}

} // namespace

bool may_be_sif(const text_file& file) {
    row_reader rows(file, file.separator());
    rows.next_data();
    const std::vector<std::string> top(rows.fields().begin(), rows.fields().end());
    const std::optional<column_pair> ends = named_ends(top);
    if (top.size() < 3 || !is_blank(file.separator()) || ends == column_pair(0, 1))
        return false;
    constexpr std::size_t sampled = 200;
    std::array<std::set<std::string>, 3> columns;
    bool heads_numbers = !is_number(top[2]); // as in `child parent year`
    std::size_t count = 0;
    do {
        if (is_number(rows[2]) && !whole_number(rows[2]))
            return false;
        heads_numbers = heads_numbers && (count == 0 || (is_number(rows[2]) && rows[1] != top[1] &&
                                                         is_number(rows[0]) == is_number(rows[1])));
        for (std::size_t i = 0; count < sampled && i < columns.size(); ++i)
            columns[i].emplace(rows[i]);
        ++count;
    } while (rows.next_data());
    if (ends || opens_with_sif_header(row_reader(file, file.separator())))
        return true;
    // The sign of an interaction may be the number of a vertex too.
    const auto sources_in = [&](std::size_t i) {
        return std::count_if(columns[i].begin(), columns[i].end(), [&](const std::string& name) {
            return !is_one_of(name, "0 1") && columns[0].count(name) != 0;
        });
    };
    return !(heads_numbers && count > 1) && (top.size() == 3 || sources_in(1) <= sources_in(2));
}

edge_listing read_sif(text_file& file, const read_options& options) {
    row_reader rows(file, file.text().find('\t') == std::string_view::npos ? blanks : '\t');
    const bool has_header =
        options.header == header_row::present ||
        (options.header == header_row::automatic && opens_with_sif_header(rows));
    std::vector<std::string> header;
    if (has_header && rows.next_data()) {
        header.assign(rows.fields().begin(), rows.fields().end());
        file.note("line " + std::to_string(rows.lines().number()) + " is a header");
    }

    edge_listing listing;
    listing.wanted = options.edge_values;
    bool is_wide = !has_header && options.format == graph_format::automatic;
    while (rows.next_data()) {
        is_wide = is_wide && rows.fields().size() > 3;
        const std::size_t line = rows.lines().number();
        const vertex_id from = named_vertex(listing, rows[0], file, line, options);
        if (rows.fields().size() == 2)
            rows.fail("a row of SIF has a source, a relation and targets, but this has no target");
        for (std::size_t i = 2; i < rows.fields().size(); ++i)
            if (i > 2 && i < header.size())
                rows[2].empty() ? listing.add_unused(header[i])
                                : listing.add_data(header[i], rows[i], line);
            else if (!rows[i].empty())
                listing.edges.emplace_back(from,
                                           named_vertex(listing, rows[i], file, line, options));
    }
    if (listing.names.size() == 0)
        file.fail(0, "the file holds no graph");
    if (is_wide)
        file.note("each row was taken for a source, a relation and several targets: if it is one "
                  "edge, name the columns of the two ends with read_options::columns");
    return listing;
}

} // namespace boost_tww::detail
