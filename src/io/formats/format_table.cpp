#include "io/formats/format_table.hpp"

#include "io/formats/readers.hpp"
#include "io/rows.hpp"

#include <boost_tww/error.hpp>

#include <algorithm>
#include <array>

namespace boost_tww::detail {

namespace {

/// Without their headers, files with most of these extensions would pass for edge lists and lose
/// their isolated vertices. Of two formats that fit, the first counts.
constexpr std::array<file_format, 25> formats{{
    {graph_format::geojson, "geojson", ".geojson", announces_geojson, nullptr, nullptr, true,
     read_geojson},
    {graph_format::tsplib, "tsplib", "", announces_tsplib, nullptr, nullptr, true, read_tsplib},
    {graph_format::pmed, "pmed", "", nullptr, nullptr, read_pmed, false},
    {graph_format::tntp, "tntp", "", announces_tntp, nullptr, read_tntp, true},
    {graph_format::gexf, "gexf", ".gexf", announces_gexf, nullptr, read_gexf, true},
    {graph_format::graphml, "graphml", ".graphml", announces_graphml, nullptr, read_graphml, true},
    {graph_format::dot, "dot", ".dot .gv", announces_dot, nullptr, read_dot, true},
    {graph_format::twin_model, "twin-model", ".twm", announces_twm, nullptr, read_twm, false},
    {graph_format::hypergraph, "hypergraph", "", announces_hypergraph, nullptr, read_hypergraph,
     true},
    {graph_format::dimacs, "dimacs", ".col .clq .dimacs", announces_dimacs, nullptr, read_pace,
     true},
    {graph_format::pace, "pace", ".gr", announces_pace, nullptr, read_pace, true},
    {graph_format::gml, "gml", ".gml", announces_gml, nullptr, read_gml, true},
    {graph_format::pajek, "pajek", ".paj .pajek", announces_pajek, nullptr, read_pajek, true},
    {graph_format::sparse6, "sparse6", ".s6 .sparse6", announces_sparse6, nullptr, read_sparse6,
     false},
    {graph_format::graph6, "graph6", ".g6 .graph6", announces_graph6, fits_graph6, read_graph6,
     false},
    {graph_format::metis, "metis", ".metis", nullptr, fits_metis, read_metis, false},
    {graph_format::matrix_market, "matrix-market", "", announces_matrix_market, fits_matrix_market,
     read_matrix_market, true},
    {graph_format::sif, "sif", ".sif", nullptr, nullptr, read_sif, true},
    {graph_format::adjacency_list, "adjacency-list", ".adjlist", nullptr, fits_adjacency_list,
     read_adjacency_list, true},
    {graph_format::orlib, "orlib", "", nullptr, fits_orlib, nullptr, true, read_orlib},
    {graph_format::rail, "rail", "", nullptr, fits_rail, nullptr, true, read_rail},
    {graph_format::matrix, "matrix", "", nullptr, nullptr, nullptr, true, read_matrix},
    {graph_format::points, "points", "", nullptr, nullptr, nullptr, true, read_points},
    {graph_format::edge_list, "edge-list", "", nullptr, fits_edge_list, read_edge_list, true},
    {graph_format::csv, "csv", "", nullptr, fits_csv, read_csv, true},
}};

template <class Holds>
const file_format* first_format(const Holds& holds) {
    const auto found = std::find_if(formats.begin(), formats.end(), holds);
    return found == formats.end() ? nullptr : &*found;
}

} // namespace

const file_format& format_named(graph_format format) {
    if (const file_format* const found =
            first_format([&](const file_format& f) { return f.format == format; }))
        return *found;
    throw invalid_input("unknown graph format");
}

const file_format& recognise_format(const text_file& file, bool is_table) {
    if (!line_reader(file).next_content(""))
        file.fail(0, "the file is empty");
    if (const file_format* const found = first_format(
            [&](const file_format& f) { return f.announces != nullptr && f.announces(file); }))
        return *found;
    const std::string extension = file.extension();
    // Tables and lists of numbers are in none of these formats, so their names mislead. A word
    // without a line end may be all that is left of one.
    const bool is_misnamed =
        is_one_of(extension, ".gml .gexf .paj .pajek .sparse6 .sif .json .cyjs .dl .gdf .tgf "
                             ".lgl .gal .hgr .lgr .gw .stp .tlp .vna") &&
        ((is_plain_table(file) && (extension != ".sif" || !may_be_sif(file))) || fits_metis(file) ||
         fits_matrix_market(file) || (fits_graph6(file) && file.text().back() == '\n'));
    if (!is_misnamed)
        refuse_foreign_formats(file);
    if (is_table)
        return format_named(fits_edge_list(file) ? graph_format::edge_list : graph_format::csv);
    if (const file_format* const found = first_format([&](const file_format& f) {
            return !is_misnamed && is_one_of(extension, f.extensions);
        }))
        return *found;
    return *first_format([&](const file_format& f) { return f.fits != nullptr && f.fits(file); });
}

std::string opening_line(const text_file& file) {
    constexpr std::size_t longest_banner = 100;
    line_reader lines(file);
    while (lines.next_content("#%"))
        if (!starts_with(lines.line(), "//"))
            return lower_case(lines.line().substr(0, longest_banner));
    return {};
}

} // namespace boost_tww::detail
