#include "io/readers.hpp"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/graphviz.hpp>

#include <algorithm>
#include <cstddef>
#include <iomanip>
#include <numeric>
#include <sstream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace boost_tww::detail {

namespace {

bool is_word_part(char c) {
    return is_digit(c) || c == '_' || c == '.' || (c >= 'a' && c <= 'z') ||
           (c >= 'A' && c <= 'Z') || (c & 0x80) != 0;
}

/// The length of the string in quotes or angle brackets that starts the text, or 0 if it is open.
std::size_t string_length(std::string_view text) {
    std::size_t depth = 0;
    for (std::size_t at = 1; at < text.size(); ++at) {
        if (text[0] == '"' ? text[at] == '"' : text[at] == '>' && depth-- == 0)
            return at + 1;
        at += text[0] == '"' && text[at] == '\\' ? 1 : 0;
        depth += text[0] == '<' && at < text.size() && text[at] == '<' ? 1 : 0;
    }
    return 0;
}

/// Removes the next word, string or sign, and the comments before it. Empty at the end of the text
/// and at a string that is open.
std::string_view take_token(std::string_view& text) {
    while (!text.empty()) {
        std::size_t skip = is_blank(text[0]) || text[0] == '\n' || text[0] == '\r' ? 1 : 0;
        if (starts_with(text, "//") || text[0] == '#')
            skip = std::min(text.find('\n'), text.size());
        else if (starts_with(text, "/*"))
            skip = std::min(text.find("*/", 2), text.size() - 2) + 2;
        if (skip == 0)
            break;
        text.remove_prefix(skip);
    }
    std::size_t length = std::min<std::size_t>(text.size(), 1);
    if (starts_with(text, "\"") || starts_with(text, "<"))
        length = string_length(text);
    else
        while (length < text.size() && is_word_part(text[0]) && is_word_part(text[length]))
            ++length;
    const std::string_view token = text.substr(0, length);
    text.remove_prefix(length);
    return token;
}

/// BGL's reader stumbles over HTML strings and over words beyond ASCII, so they get quotes.
std::string plain_token(std::string_view token) {
    const bool foreign =
        is_word_part(token[0]) &&
        std::any_of(token.begin(), token.end(), [](char c) { return (c & 0x80) != 0; });
    if (!foreign && token[0] != '<')
        return std::string(token);
    std::ostringstream text;
    text << std::quoted(foreign ? token : token.substr(1, token.size() - 2));
    return text.str();
}

/// BGL's reader recurses, names no lines, and stops at the end of the first graph, so the braces
/// are checked here.
std::string prepared(const text_file& file) {
    constexpr int most_depth = 50;
    std::string_view rest = file.text();
    const auto fail = [&](const std::string& cause) {
        file.fail(file.line_at(file.text().size() - rest.size()), cause);
    };
    std::string text;
    int depth = 0;
    int since_subgraph = 2; // tokens since that word
    for (bool closed = false; !closed;) {
        const char* const before = rest.data();
        const std::string_view token = take_token(rest);
        if (token.empty())
            fail(rest.empty() ? "a brace is missing: the file may be cut short"
                              : "a string is not closed");
        depth += token == "{" ? 1 : (token == "}" ? -1 : 0);
        if (depth > most_depth)
            fail("subgraphs are nested more than " + std::to_string(most_depth) + " deep");
        closed = token == "}" && depth <= 0;
        // Without the word, BGL would take the first vertex for the subgraph's name.
        if (token == "{" && depth > 1 && since_subgraph > 1)
            text += " subgraph ";
        since_subgraph = lower_case(token) == "subgraph"
                             ? 0
                             : (token == "{" ? 2 : std::min(since_subgraph + 1, 2));
        text.append(token.data() == before ? "" : " ").append(plain_token(token));
    }
    if (const std::string_view token = take_token(rest);
        !token.empty() && (token != ";" || !take_token(rest).empty()))
        fail("more follows the end of the graph");
    return text;
}

template <class Direction>
void read_with_bgl(const std::string& text, edge_listing& listing, const text_file& file) {
    boost::adjacency_list<boost::vecS, boost::vecS, Direction,
                          boost::property<boost::vertex_name_t, std::string>>
        g;
    boost::dynamic_properties properties(boost::ignore_other_properties);
    const auto name = get(boost::vertex_name, g);
    properties.property("the name", name);
    try {
        boost::read_graphviz(text, g, properties, "the name");
    } catch (const boost::graph_exception& fault) {
        file.fail(0, std::string("the DOT is faulty: ") + fault.what());
    } catch (const std::runtime_error&) {
        file.fail(0, "the DOT is too intricate for BGL's reader");
    }

    // BGL sorts the names as text, which puts 10 before 2.
    std::vector<std::size_t> order(num_vertices(g));
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::stable_sort(order.begin(), order.end(), [&](std::size_t u, std::size_t v) {
        return whole_number(name[u]) < whole_number(name[v]);
    });
    std::vector<vertex_id> number(order.size());
    for (const std::size_t v : order) {
        if (const char* const fault = name_fault(name[v]))
            file.fail(0, fault);
        number[v] = static_cast<vertex_id>(listing.names.insert(name[v]));
    }
    for (const auto e : boost::make_iterator_range(edges(g)))
        listing.edges.emplace_back(number[source(e, g)], number[target(e, g)]);
}

} // namespace

std::string dot_keyword(const text_file& file) {
    std::string_view rest = file.text();
    std::string keyword = lower_case(take_token(rest));
    if (keyword == "strict")
        keyword = lower_case(take_token(rest));
    const bool opens =
        is_one_of(keyword, "graph digraph") && (take_token(rest) == "{" || take_token(rest) == "{");
    return opens ? keyword : "";
}

edge_listing read_dot(const text_file& file) {
    edge_listing listing;
    const std::string keyword = dot_keyword(file);
    if (keyword.empty())
        file.fail(1, "expected 'graph {' or 'digraph {'");
    listing.directed = keyword == "digraph";
    if (listing.directed)
        read_with_bgl<boost::directedS>(prepared(file), listing, file);
    else
        read_with_bgl<boost::undirectedS>(prepared(file), listing, file);
    return listing;
}

} // namespace boost_tww::detail
