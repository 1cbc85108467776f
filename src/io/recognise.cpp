#include "io/readers.hpp"
#include "io/rows.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace boost_tww::detail {

namespace {

std::optional<graph_format> by_problem_line(const text_file& file) {
    line_reader lines(file);
    // A few lines of title may come first; the reader then refuses them by their line.
    for (int tries = 0; tries < 4 && lines.next_content("c%#"); ++tries) {
        const std::string line = lower_case(lines.line().substr(0, 100));
        std::string_view rest = line;
        if (take_word(rest) != "p")
            continue;
        const std::string_view kind = take_word(rest);
        if (kind == "twm")
            return graph_format::twin_model;
        if (is_one_of(kind, "tww ds tw td"))
            return graph_format::pace;
        if (!whole_number(take_word(rest)) || !whole_number(take_word(rest)) || is_number(kind))
            continue;
        return is_one_of(kind, "edge edges col sp") ? graph_format::dimacs : graph_format::pace;
    }
    return std::nullopt;
}

void refuse_foreign(const line_reader& first) {
    line_reader second = first;
    second.next_content("");
    const std::string line = lower_case(first.line().substr(0, 100));
    std::string_view rest = line;
    const std::string_view word = take_word(rest);
    const char* foreign = nullptr;
    if (word == "*vertices" || word == "*network")
        foreign = "Pajek";
    else if (starts_with(word, "graph[") ||
             (word == "graph" && (rest.empty() ? second.line() : take_word(rest)) == "[") ||
             (word == "creator" && line.back() == '"'))
        foreign = "GML";
    else if (word == "[" || word == "{" || starts_with(word, "{\"") || starts_with(word, "[[") ||
             starts_with(word, "[{"))
        foreign = "JSON";
    else if (starts_with(word, ">>sparse6") || starts_with(word, ">>digraph6") ||
             is_one_of(first.file().extension(), ".s6 .d6") ||
             (word[0] == ':' && rest.empty() && word.find_first_of(",;") == std::string_view::npos))
        foreign = "sparse6 or digraph6";
    else if (first.file().extension() == ".adjlist")
        foreign = "adjacency lists";
    if (foreign != nullptr)
        first.fail(std::string("this looks like ") + foreign +
                   ", which is not supported: save the graph as GraphML or as an edge list");
}

} // namespace

graph_format recognise_format(const text_file& file) {
    line_reader first(file);
    if (!first.next_content(""))
        file.fail(0, "the file is empty");
    const std::string opening = lower_case(first.line().substr(0, 100));
    if (starts_with(opening, "<?xml") || starts_with(opening, "<graphml") ||
        starts_with(opening, "<!"))
        return graph_format::graphml;
    if (starts_with(opening, "%%matrixmarket") || starts_with(opening, "%matrixmarket"))
        return graph_format::matrix_market;
    if (!dot_keyword(file).empty())
        return graph_format::dot;
    if (const auto format = by_problem_line(file))
        return *format;
    refuse_foreign(first);

    const std::string extension = file.extension();
    if (starts_with(opening, ">>graph6<<") || is_one_of(extension, ".g6 .graph6") ||
        looks_like_graph6(file))
        return graph_format::graph6;
    // Without their headers these would pass for edge lists, and lose their isolated vertices.
    if (extension == ".gr")
        return graph_format::pace;
    if (is_one_of(extension, ".col .clq .dimacs"))
        return graph_format::dimacs;
    if (extension == ".twm")
        return graph_format::twin_model;
    if (is_one_of(extension, ".dot .gv"))
        return graph_format::dot;
    if (extension == ".graphml")
        return graph_format::graphml;
    if (is_one_of(extension, ".graph .metis") ||
        (!is_one_of(extension, ".edges .edgelist .csv .tsv") && looks_like_metis(file)))
        return graph_format::metis;
    if (looks_like_matrix_market(file))
        return graph_format::matrix_market;
    const char separator = file.separator();
    const bool snap_or_konect =
        separator == '\t' && extension != ".tsv" && (opening[0] == '#' || opening[0] == '%');
    return separator == blanks || snap_or_konect ? graph_format::edge_list : graph_format::csv;
}

} // namespace boost_tww::detail
