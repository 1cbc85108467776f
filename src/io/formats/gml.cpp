#include "io/formats/entities.hpp"
#include "io/formats/readers.hpp"

#include <algorithm>
#include <string>
#include <vector>

// GML is a list of keys and values, where a value is a number, a string or a list in brackets.

namespace boost_tww::detail {

namespace {

/// Removes the next word, string or bracket, and the comments before it. Empty at the end of the
/// text.
std::string_view take_gml_token(std::string_view& text) {
    constexpr std::string_view space = " \t\r\n";
    for (;; text.remove_prefix(std::min(text.find('\n'), text.size()))) {
        text.remove_prefix(std::min(text.find_first_not_of(space), text.size()));
        if (text.empty() || (text[0] != '#' && text[0] != '%'))
            break;
    }
    std::size_t length = std::min(text.find_first_of(" \t\r\n[]\""), text.size());
    if (length == 0 && !text.empty())
        length = text[0] == '"' ? std::min(text.find('"', 1), text.size() - 1) + 1 : 1;
    const std::string_view token = text.substr(0, length);
    text.remove_prefix(length);
    return token;
}

/// Takes off the quotes, and replaces the entities that stand for characters.
std::string gml_text(std::string_view token) {
    return without_entities(token[0] == '"' ? token.substr(1, token.size() - 2) : token);
}

class gml_reader {
public:
    gml_reader(text_file& file, const read_options& options)
        : file_(file), options_(options), rest_(file.text()) {}

    edge_listing run() {
        listing_.wanted = options_.edge_values;
        int graphs = 0;
        for (std::string_view key; !(key = take_gml_token(rest_)).empty();) {
            const std::string_view value = take();
            if (value == "[" && lower_case(key) == "graph" && graphs++ == 0)
                read_graph();
            else if (value == "[")
                skip_list();
        }
        if (graphs != 1)
            file_.fail(0, "the file holds " + counted(static_cast<std::uint64_t>(graphs), "graph") +
                              ", not one");
        for (const record& edge : edges_)
            add_edge(edge);
        prefer_labels(listing_, labels_, file_);
        // Labels have become the names, or have a note of their own.
        std::vector<std::string>& unused = listing_.unused_vertex_data;
        unused.erase(std::remove(unused.begin(), unused.end(), "label"), unused.end());
        return std::move(listing_);
    }

private:
    /// The plain values of a node or an edge.
    struct record {
        std::size_t offset;
        std::vector<std::pair<std::string_view, std::string_view>> values;
    };

    [[noreturn]] void fail(std::size_t offset, const std::string& cause) const {
        file_.fail(file_.line_at(offset), cause);
    }
    std::size_t offset() const { return file_.text().size() - rest_.size(); }

    std::string_view take() {
        const std::string_view token = take_gml_token(rest_);
        if (token.empty() || (token[0] == '"' && (token.size() == 1 || token.back() != '"')))
            fail(offset(), "a list or a string is not closed: the file may be cut short");
        return token;
    }

    void skip_list() {
        for (std::size_t depth = 1; depth > 0;) {
            const std::string_view token = take();
            depth += token == "[" ? 1 : 0;
            depth -= token == "]" ? 1 : 0;
        }
    }

    /// Calls `visit(key, value)` for each entry up to the closing bracket. It must read a list or
    /// return false.
    template <class Visit>
    void read_list(const Visit& visit) {
        for (std::string_view key; (key = take()) != "]";) {
            const std::string_view value = take();
            if (key == "[" || value == "]")
                fail(offset(), "the GML is faulty: expected a key and its value");
            if (!visit(key, value) && value == "[")
                skip_list();
        }
    }

    record read_record() {
        record r{offset(), {}};
        read_list([&](std::string_view key, std::string_view value) {
            if (value != "[")
                r.values.emplace_back(key, value);
            return false;
        });
        return r;
    }

    static std::string value_of(const record& r, std::string_view key) {
        const auto found = std::find_if(r.values.begin(), r.values.end(),
                                        [&](const auto& entry) { return entry.first == key; });
        return found == r.values.end() ? std::string() : gml_text(found->second);
    }

    void read_graph() {
        read_list([&](std::string_view written, std::string_view value) {
            const std::string key = lower_case(written);
            listing_.directed = listing_.directed || (key == "directed" && value == "1");
            if (value != "[" || (key != "node" && key != "edge"))
                return false;
            key == "node" ? add_node(read_record()) : edges_.push_back(read_record());
            return true;
        });
    }

    void add_node(const record& node) {
        const std::string id = value_of(node, "id");
        if (name_fault(id) != nullptr || listing_.names.find(id))
            fail(node.offset, "each node needs an id of its own");
        const vertex_id v = named_vertex(listing_, id, file_, 0, options_);
        labels_.push_back(value_of(node, "label"));
        for (const auto& [key, value] : node.values)
            if (key != "id" && !listing_.add_vertex_data(v, key, gml_text(value), 0, options_))
                fail(node.offset, "the node " + quote(id) + " has two values under " + quote(key));
    }

    void add_edge(const record& edge) {
        const auto end = [&](std::string_view key) {
            const std::optional<std::size_t> v = listing_.names.find(value_of(edge, key));
            if (!v)
                fail(edge.offset,
                     "an edge ends at " + quote(value_of(edge, key)) + ", which is no node");
            return static_cast<vertex_id>(*v);
        };
        const vertex_id from = end("source");
        listing_.edges.emplace_back(from, end("target"));
        listing_.add_direction(listing_.directed);
        for (const auto& [key, value] : edge.values)
            if (!is_one_of(key, "source target id"))
                listing_.add_data(key, gml_text(value));
    }

    text_file& file_;
    const read_options& options_;
    std::string_view rest_;
    std::vector<record> edges_; // they may come before their nodes
    std::vector<std::string> labels_;
    edge_listing listing_;
};

} // namespace

bool announces_gml(const text_file& file) {
    constexpr int most_keys_before = 8; // such as Creator and Version
    std::string_view rest = file.text();
    for (int keys = 0; keys < most_keys_before; ++keys) {
        const std::string key = lower_case(take_gml_token(rest));
        if (take_gml_token(rest) == "[")
            return key == "graph";
    }
    return false;
}

edge_listing read_gml(text_file& file, const read_options& options) {
    return gml_reader(file, options).run();
}

} // namespace boost_tww::detail
