#include "io/formats/readers.hpp"
#include "io/rows.hpp"

// Cytoscape's simple interaction format: a source, a relation and any number of targets in each
// row. Tabs divide them if the file has any.

namespace boost_tww::detail {

edge_listing read_sif(text_file& file, const read_options& options) {
    row_reader rows(file, file.text().find('\t') == std::string_view::npos ? blanks : '\t');
    // The extended form has a header, and data after the only target.
    const std::string opening = opening_line(file);
    const bool has_header =
        options.header == header_row::present ||
        (options.header == header_row::automatic &&
         (starts_with(opening, "participant_a") ||
          (starts_with(opening, "source") && opening.find("target") != std::string::npos)));
    std::vector<std::string> header;
    if (has_header && rows.next_data()) {
        header.assign(rows.fields().begin(), rows.fields().end());
        file.note("line " + std::to_string(rows.lines().number()) + " is a header");
    }

    edge_listing listing;
    while (rows.next_data()) {
        const std::size_t line = rows.lines().number();
        const vertex_id from = named_vertex(listing, rows[0], file, line, options);
        if (rows.fields().size() == 2)
            rows.fail("a row of SIF has a source, a relation and targets, but this has no target");
        for (std::size_t i = 2; i < rows.fields().size(); ++i)
            if (i > 2 && i < header.size())
                listing.add_unused(header[i]);
            else if (!rows[i].empty())
                listing.edges.emplace_back(from,
                                           named_vertex(listing, rows[i], file, line, options));
    }
    if (listing.names.size() == 0)
        file.fail(0, "the file holds no graph");
    return listing;
}

} // namespace boost_tww::detail
