#include "io/formats/dot_lexer.hpp"
#include "io/formats/readers.hpp"

#include <boost/container_hash/hash.hpp>

#include <algorithm>
#include <deque>
#include <map>
#include <string>
#include <tuple>
#include <unordered_map>
#include <utility>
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
        is_strict_ = tokens_.take("strict");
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
        keep_latest_data();
        sort_vertices();
        return std::move(listing_);
    }

private:
    using attributes = std::map<std::string, std::string>;
    using members = std::vector<vertex_id>;

    /// What `node [...]` and `edge [...]` have set. It applies only to what is made afterwards.
    struct defaults {
        attributes of_nodes;
        attributes of_edges;
    };

    /// A subgraph. One with a name may be opened again within the same parent, and then still has
    /// the defaults that it set itself.
    struct scope {
        members nodes;
        defaults settings;
        std::map<std::string, std::size_t> children; // in `named_`
    };

    /// The ends of an edge and its `key`.
    using edge_identity = std::pair<vertex_pair, std::string>;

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

    attributes parse_attributes() {
        attributes all;
        while (tokens_.take("["))
            while (!tokens_.take("]")) {
                const std::string name = take_name();
                all[name] = tokens_.take("=") ? take_name() : "true";
                tokens_.take(",") || tokens_.take(";");
            }
        return all;
    }

    static void overlay(attributes& under, const attributes& over) {
        for (const auto& [name, value] : over)
            under[name] = value;
    }

    void parse_defaults(attributes& own, attributes& in_force) {
        const attributes given = parse_attributes();
        overlay(own, given);
        overlay(in_force, given);
    }

    void parse_body(scope& own, defaults in_force, int depth) {
        if (depth > most_depth)
            file_.fail(tokens_.line(),
                       "subgraphs are nested more than " + std::to_string(most_depth) + " deep");
        if (!tokens_.take("{"))
            expected("'{'");
        overlay(in_force.of_nodes, own.settings.of_nodes);
        overlay(in_force.of_edges, own.settings.of_edges);
        while (!tokens_.take("}")) {
            if (tokens_.take("edge"))
                parse_defaults(own.settings.of_edges, in_force.of_edges);
            else if (tokens_.take("node"))
                parse_defaults(own.settings.of_nodes, in_force.of_nodes);
            else if (tokens_.take("graph"))
                parse_attributes();
            else if (!tokens_.take(";"))
                parse_statement(own, in_force, depth);
        }
    }

    void describe(vertex_id v, const attributes& data) {
        for (const auto& [name, value] : data)
            listing_.add_vertex_data(v, name, value, 0, options_);
    }

    /// A node whose name has been taken, and those that follow it after commas.
    members parse_nodes(std::string name, const attributes& of_new) {
        for (members nodes;; name = take_name()) {
            // Counting lines takes a pass over the file, so it is left to the case that fails.
            const std::size_t known = listing_.names.size();
            const bool may_fail = name_fault(name) != nullptr || known >= options_.max_vertices;
            nodes.push_back(
                named_vertex(listing_, name, file_, may_fail ? tokens_.line() : 0, options_));
            if (nodes.back() == known)
                describe(nodes.back(), of_new);
            while (tokens_.take(":"))
                take_name(); // a port
            if (!tokens_.take(","))
                return nodes;
        }
    }

    members parse_subgraph(scope& parent, const defaults& in_force, int depth) {
        scope unnamed;
        scope* own = &unnamed;
        if (tokens_.take("subgraph") && tokens_.is_name()) {
            const auto [place, is_new] = parent.children.emplace(take_name(), named_.size());
            own = is_new ? &named_.emplace_back() : &named_[place->second];
        }
        if (own == &unnamed || tokens_.is("{"))
            parse_body(*own, in_force, depth + 1);
        std::sort(own->nodes.begin(), own->nodes.end());
        own->nodes.erase(std::unique(own->nodes.begin(), own->nodes.end()), own->nodes.end());
        return own->nodes;
    }

    void parse_statement(scope& own, const defaults& in_force, int depth) {
        std::vector<members> operands;
        bool lists_nodes = false;
        do {
            if (tokens_.is("{") || tokens_.is("subgraph")) {
                operands.push_back(parse_subgraph(own, in_force, depth));
            } else {
                std::string name = take_name();
                if (operands.empty() && tokens_.take("="))
                    return void(take_name()); // an attribute of the graph
                operands.push_back(parse_nodes(std::move(name), in_force.of_nodes));
                lists_nodes = true;
            }
            if (depth > 0)
                own.nodes.insert(own.nodes.end(), operands.back().begin(), operands.back().end());
        } while (tokens_.take(listing_.directed ? "->" : "--"));

        const attributes data = parse_attributes();
        if (operands.size() == 1 && lists_nodes)
            for (const vertex_id v : operands[0])
                describe(v, data);
        for (std::size_t i = 1; i < operands.size(); ++i)
            join(operands[i - 1], operands[i], data, in_force.of_edges);
    }

    void join(const members& tails, const members& heads, const attributes& data,
              const attributes& of_new) {
        joined_ += tails.size() * heads.size();
        if (joined_ > options_.max_bytes / sizeof(vertex_pair))
            file_.fail(tokens_.line(),
                       "the edges between these subgraphs take more than the limit of " +
                           counted(options_.max_bytes, "byte"));
        for (const vertex_id from : tails)
            for (const vertex_id to : heads) {
                const std::size_t edge = edge_between(from, to, data);
                if (edge == listing_.edges.size()) {
                    listing_.edges.emplace_back(from, to);
                    listing_.add_direction(listing_.directed);
                    for (const auto& [name, value] : of_new)
                        if (data.count(name) == 0)
                            listing_.add_data(name, value);
                }
                for (const auto& [name, value] : data)
                    listing_.add_data_of(edge, name, value);
            }
    }

    /// The number of the edge that a statement means: an earlier one in a strict graph or under the
    /// same key, and otherwise the next. Only numbers tell that apart from a repeated edge.
    std::size_t edge_between(vertex_id from, vertex_id to, const attributes& data) {
        const std::size_t next = listing_.edges.size();
        if (!listing_.wanted)
            return next;
        const auto key = data.find("key");
        if (!is_strict_ && key == data.end())
            return next;
        if (!listing_.directed && to < from)
            std::swap(from, to);
        return identified_.try_emplace({{from, to}, is_strict_ ? "" : key->second}, next)
            .first->second;
    }

    /// Puts the data in the order of the edges, and leaves the last that was said of each.
    void keep_latest_data() {
        std::vector<edge_listing::datum>& data = listing_.data;
        const auto before = [](const auto& a, const auto& b) { return a.edge < b.edge; };
        const auto same = [](const auto& a, const auto& b) { return a.edge == b.edge; };
        if (!std::is_sorted(data.begin(), data.end(), before))
            std::stable_sort(data.begin(), data.end(), before);
        data.erase(data.begin(), std::unique(data.rbegin(), data.rend(), same).base());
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
        for (vertex_column& column : listing_.vertex_columns)
            for (vertex_column::cell& cell : column.cells)
                cell.vertex = renamed[cell.vertex];
    }

    text_file& file_;
    const read_options& options_;
    dot_lexer tokens_;
    std::deque<scope> named_;
    bool is_strict_ = false;
    std::size_t joined_ = 0; // pairs of ends, also those that name an earlier edge
    std::unordered_map<edge_identity, std::size_t, boost::hash<edge_identity>> identified_;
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
