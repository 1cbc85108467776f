#include "io/formats/dot_lexer.hpp"
#include "io/formats/readers.hpp"

#include <algorithm>
#include <deque>
#include <map>
#include <string>
#include <tuple>
#include <vector>

// BGL's own reader does not count the ends of an edge as members of its subgraph, and so loses
// edges.

namespace boost_tww::detail {

namespace {

/// Parses Graphviz's grammar by recursive descent. An operand of an edge is a list of nodes or a
/// subgraph, and stands for every node that is mentioned in it.
class dot_parser {
public:
    dot_parser(text_file& file, const read_options& options)
        : file_(file), options_(options), tokens_(file) {}

    edge_listing run() {
        listing_.wanted = options_.edge_values;
        tokens_.take("strict");
        listing_.directed = tokens_.is("digraph");
        if (!tokens_.take("graph") && !tokens_.take("digraph"))
            expected("'graph {' or 'digraph {'");
        if (tokens_.is_name())
            take_name();
        scope whole;
        parse_body(whole, {}, 0);
        tokens_.take(";");
        if (tokens_.type() != dot_lexer::kind::end)
            file_.fail(tokens_.line(), "more follows the end of the graph");
        sort_vertices();
        return std::move(listing_);
    }

private:
    using attributes = std::map<std::string, std::string>;
    using members = std::vector<vertex_id>;

    /// A subgraph. One with a name may be opened again within the same parent.
    struct scope {
        members nodes;
        std::map<std::string, std::size_t> children; // in `named_`
    };

    static constexpr int most_depth = 50;

    [[noreturn]] void expected(const std::string& what) const {
        file_.fail(tokens_.line(),
                   tokens_.type() == dot_lexer::kind::open_string ? "a string is not closed"
                   : tokens_.type() == dot_lexer::kind::end
                       ? "expected " + what + ", but the file ends: it may be cut short"
                       : "the DOT is faulty: expected " + what + ", but found " +
                             quote(tokens_.text()));
    }

    std::string take_name() {
        if (!tokens_.is_name() || tokens_.is("graph") || tokens_.is("digraph") ||
            tokens_.is("subgraph") || tokens_.is("node") || tokens_.is("edge"))
            expected("a name");
        std::string name = tokens_.text();
        for (tokens_.next(); tokens_.take("+"); tokens_.next()) {
            if (tokens_.type() != dot_lexer::kind::string)
                expected("a string");
            name += tokens_.text();
        }
        return name;
    }

    void parse_attributes(attributes& into) {
        while (tokens_.take("["))
            while (!tokens_.take("]")) {
                const std::string name = take_name();
                into[name] = tokens_.take("=") ? take_name() : "true";
                tokens_.take(",") || tokens_.take(";");
            }
    }

    void parse_body(scope& own, attributes of_edges, int depth) {
        if (depth > most_depth)
            file_.fail(tokens_.line(),
                       "subgraphs are nested more than " + std::to_string(most_depth) + " deep");
        if (!tokens_.take("{"))
            expected("'{'");
        for (attributes ignored; !tokens_.take("}");) {
            if (tokens_.take("edge"))
                parse_attributes(of_edges);
            else if (tokens_.take("node") || tokens_.take("graph"))
                parse_attributes(ignored);
            else if (!tokens_.take(";"))
                parse_statement(own, of_edges, depth);
        }
    }

    /// A node whose name has been taken, and those that follow it after commas.
    members parse_nodes(std::string name) {
        for (members nodes;; name = take_name()) {
            // Counting lines takes a pass over the file, so it is left to the case that fails.
            const bool may_fail =
                name_fault(name) != nullptr || listing_.names.size() >= options_.max_vertices;
            nodes.push_back(
                named_vertex(listing_, name, file_, may_fail ? tokens_.line() : 0, options_));
            while (tokens_.take(":"))
                take_name(); // a port
            if (!tokens_.take(","))
                return nodes;
        }
    }

    members parse_subgraph(scope& parent, const attributes& of_edges, int depth) {
        scope unnamed;
        scope* own = &unnamed;
        if (tokens_.take("subgraph") && tokens_.is_name()) {
            const auto [place, is_new] = parent.children.emplace(take_name(), named_.size());
            own = is_new ? &named_.emplace_back() : &named_[place->second];
        }
        if (own == &unnamed || tokens_.is("{"))
            parse_body(*own, of_edges, depth + 1);
        std::sort(own->nodes.begin(), own->nodes.end());
        own->nodes.erase(std::unique(own->nodes.begin(), own->nodes.end()), own->nodes.end());
        return own->nodes;
    }

    void parse_statement(scope& own, const attributes& of_edges, int depth) {
        std::vector<members> operands;
        do {
            if (tokens_.is("{") || tokens_.is("subgraph")) {
                operands.push_back(parse_subgraph(own, of_edges, depth));
            } else {
                std::string name = take_name();
                if (operands.empty() && tokens_.take("="))
                    return void(take_name()); // an attribute of the graph
                operands.push_back(parse_nodes(std::move(name)));
            }
            if (depth > 0)
                own.nodes.insert(own.nodes.end(), operands.back().begin(), operands.back().end());
        } while (tokens_.take(listing_.directed ? "->" : "--"));

        attributes data = of_edges;
        parse_attributes(data);
        for (std::size_t i = 1; i < operands.size(); ++i)
            join(operands[i - 1], operands[i], data);
    }

    void join(const members& tails, const members& heads, const attributes& data) {
        if (listing_.edges.size() + tails.size() * heads.size() >
            options_.max_bytes / sizeof(vertex_pair))
            file_.fail(tokens_.line(),
                       "the edges between these subgraphs take more than the limit of " +
                           counted(options_.max_bytes, "byte"));
        for (const vertex_id from : tails)
            for (const vertex_id to : heads) {
                listing_.edges.emplace_back(from, to);
                listing_.add_direction(listing_.directed);
                for (const auto& [name, value] : data)
                    listing_.add_data(name, value);
            }
    }

    /// Words come first in the order of their bytes, and then numbers by their size.
    void sort_vertices() {
        std::vector<std::tuple<std::optional<std::uint64_t>, std::string, vertex_id>> order;
        for (vertex_id v = 0; v < listing_.names.size(); ++v)
            order.emplace_back(whole_number(listing_.names[v]), listing_.names[v], v);
        std::sort(order.begin(), order.end());
        listing_.names = {};
        std::vector<vertex_id> renamed(order.size());
        for (const auto& [number, name, v] : order)
            renamed[v] = static_cast<vertex_id>(listing_.names.insert(name));
        for (vertex_pair& edge : listing_.edges)
            edge = {renamed[edge.first], renamed[edge.second]};
    }

    text_file& file_;
    const read_options& options_;
    dot_lexer tokens_;
    std::deque<scope> named_;
    edge_listing listing_;
};

} // namespace

bool announces_dot(const text_file& file) {
    dot_lexer tokens(file);
    tokens.take("strict");
    if (!tokens.take("graph") && !tokens.take("digraph"))
        return false;
    if (tokens.is_name())
        tokens.next();
    return tokens.is("{");
}

edge_listing read_dot(text_file& file, const read_options& options) {
    return dot_parser(file, options).run();
}

} // namespace boost_tww::detail
