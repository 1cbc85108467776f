#include "io/formats/readers.hpp"

#include <boost/property_tree/xml_parser.hpp>

#include <algorithm>
#include <map>
#include <sstream>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

// GraphML and GEXF. Both have <node id> and <edge source target> under one <graph>, at any depth,
// and differ only in how they name the directions and the data.

namespace boost_tww::detail {

namespace {

using boost::property_tree::ptree;

/// The XML parser recurses. Any tag that is not known to close counts as open here.
void check_depth(const text_file& file) {
    constexpr std::size_t most_depth = 200;
    constexpr std::pair<std::string_view, std::string_view> skipped[] = {
        {"<!--", "-->"}, {"<![CDATA[", "]]>"}, {"<?", "?>"}};
    const std::string_view text = file.text();
    std::size_t depth = 0;
    for (std::size_t at = 0; (at = text.find('<', at)) != std::string_view::npos;) {
        const std::string_view tag = text.substr(at);
        const auto* const skip =
            std::find_if(std::begin(skipped), std::end(skipped),
                         [&](const auto& marks) { return starts_with(tag, marks.first); });
        if (skip != std::end(skipped)) {
            at = text.find(skip->second, at + 2);
            continue;
        }
        std::size_t end = tag.find_first_of("\"'>");
        while (end != std::string_view::npos && tag[end] != '>') {
            end = tag.find(tag[end], end + 1);
            end = end == std::string_view::npos ? end : tag.find_first_of("\"'>", end + 1);
        }
        if (end == std::string_view::npos)
            file.fail(file.line_at(at), "a tag is not closed: the file may be cut short");
        if (tag[1] == '/')
            depth -= depth > 0 ? 1 : 0;
        else if (tag[end - 1] != '/' && ++depth > most_depth)
            file.fail(file.line_at(at),
                      "elements are nested more than " + std::to_string(most_depth) + " deep");
        at += end;
    }
}

std::string xml_attribute(const ptree& element, const char* name) {
    const auto attributes = element.find("<xmlattr>");
    if (attributes == element.not_found())
        return {};
    const auto found = attributes->second.find(name);
    return found == attributes->second.not_found() ? std::string() : found->second.data();
}

/// Without the blanks and line ends that an indented file puts round it.
std::string_view xml_content(const ptree& element) {
    constexpr std::string_view space = " \t\r\n";
    std::string_view text = element.data();
    text.remove_prefix(std::min(text.find_first_not_of(space), text.size()));
    return text.substr(0, text.find_last_not_of(space) + 1);
}

/// What the keys of GraphML, or the attributes of GEXF, declare for nodes or for edges.
class xml_data_keys {
public:
    void declare(const std::string& id, const std::string& name) { names_[id] = name; }

    /// Lets a file use a key that it has declared for something else.
    void tolerate(const std::string& id, const std::string& name) { names_.emplace(id, name); }

    void add_default(const std::string& name, std::string_view text, bool is_wanted) {
        if (is_wanted)
            defaults_[name] = text;
        else
            unwanted_defaults_.push_back(name);
    }

    const std::vector<std::string>& unwanted_defaults() const { return unwanted_defaults_; }

    /// Calls `add(name, text)` for the data of a node or an edge, and then for the wanted defaults
    /// that it does not override. A name may have several keys, as NetworkX writes one per type.
    template <class Add>
    void read(const ptree& owner, std::string_view own_weight, const Add& add) const {
        std::vector<std::string> given;
        const auto add_given = [&](const std::string& name, std::string_view text) {
            if (defaults_.count(name) != 0)
                given.push_back(name);
            add(name, text);
        };
        if (!own_weight.empty())
            add_given("weight", own_weight);
        for (const auto& [tag, element] : owner) {
            if (tag == "data")
                add_given(name_of(xml_attribute(element, "key")), xml_content(element));
            if (tag != "attvalues")
                continue;
            for (const auto& [inner_tag, value] : element)
                if (inner_tag == "attvalue")
                    add_given(name_of(key_of(value)), xml_attribute(value, "value"));
        }
        for (const auto& [name, text] : defaults_)
            if (std::find(given.begin(), given.end(), name) == given.end())
                add(name, text);
    }

private:
    /// GEXF 1.0 has `id` where later versions have `for`.
    static std::string key_of(const ptree& attvalue) {
        const std::string key = xml_attribute(attvalue, "for");
        return key.empty() ? xml_attribute(attvalue, "id") : key;
    }

    std::string name_of(const std::string& id) const {
        const auto found = names_.find(id);
        return found == names_.end() ? id : found->second;
    }

    std::map<std::string, std::string> names_;    // by id
    std::map<std::string, std::string> defaults_; // by name
    std::vector<std::string> unwanted_defaults_;
};

class xml_graph_reader {
public:
    xml_graph_reader(text_file& file, const read_options& options)
        : file_(file), options_(options) {}

    edge_listing run(const std::string& root_name, const char* format_name) {
        check_depth(file_);
        is_gexf_ = root_name == "gexf";
        listing_.wanted = options_.edge_values;
        ptree document;
        try {
            std::istringstream in{std::string(file_.text())};
            read_xml(in, document, boost::property_tree::xml_parser::no_comments);
        } catch (const boost::property_tree::xml_parser_error& fault) {
            file_.fail(fault.line(), "the XML is faulty: " + fault.message());
        }
        if (document.count(root_name) != 1)
            file_.fail(0, std::string("the file is XML, but not ") + format_name);
        const ptree& root = document.get_child(root_name);
        if (root.count("graph") != 1)
            file_.fail(0, "the file holds " + counted(root.count("graph"), "graph") + ", not one");
        read_declarations(root, "");
        read_nodes(root);
        read_edges(root, false);
        for (const std::string& name : node_keys_.unwanted_defaults())
            listing_.add_unused_of_vertices(name);
        for (const std::string& name : edge_keys_.unwanted_defaults())
            listing_.add_unused(name);
        if (is_gexf_)
            add_default_weights(listing_, file_);
        return std::move(listing_);
    }

private:
    /// `owner` is the class of the <attributes> that are being read.
    void read_declarations(const ptree& parent, const std::string& owner) {
        for (const auto& [tag, element] : parent) {
            if (tag == "key")
                declare_data(element, "attr.name", xml_attribute(element, "for"));
            else if (tag == "attribute")
                declare_data(element, "title", owner.empty() ? "node" : owner);
            else if (tag == "graph" || tag == "attributes")
                read_declarations(element, xml_attribute(element, "class"));
        }
    }

    void declare_data(const ptree& key, const char* naming, const std::string& owner) {
        const std::string id = xml_attribute(key, "id");
        const std::string title = xml_attribute(key, naming);
        const std::string& name = title.empty() ? id : title;
        const auto declare = [&](xml_data_keys& keys, const char* kind, bool is_wanted) {
            if (owner.empty() || owner == "all" || owner == kind) {
                keys.declare(id, name);
                if (key.count("default") != 0)
                    keys.add_default(name, xml_content(key.get_child("default")), is_wanted);
            } else if (!is_gexf_) { // whose nodes and edges number their attributes apart
                keys.tolerate(id, name);
            }
        };
        const auto is_meant = [&](const std::string& asked) {
            return equal_in_any_case(asked, name);
        };
        const std::vector<std::string>& columns = options_.vertex_columns;
        declare(node_keys_, "node", std::any_of(columns.begin(), columns.end(), is_meant));
        declare(edge_keys_, "edge", listing_.wanted && is_meant(*listing_.wanted));
    }

    /// Nodes may follow the edges that name them, so they have a pass of their own.
    void read_nodes(const ptree& parent) {
        for (const auto& [tag, element] : parent) {
            if (tag == "hyperedge")
                file_.fail(0, "hyperedges are not supported");
            if (tag == "node")
                read_node(element);
            if (tag == "node" || tag == "edge" || tag == "nodes" || tag == "graph")
                read_nodes(element);
        }
    }

    void read_node(const ptree& node) {
        const std::string id = xml_attribute(node, "id");
        const vertex_id v = named_vertex(listing_, id, file_, 0, options_);
        bool has_label = false;
        node_keys_.read(node, {}, [&](const std::string& name, std::string_view text) {
            has_label = has_label || name == "label";
            if (!listing_.add_vertex_data(v, name, text, 0, options_))
                file_.fail(0, "the node " + quote(id) + " has two values under " + quote(name));
        });
        if (const std::string label = xml_attribute(node, "label"); !has_label && !label.empty())
            listing_.add_vertex_data(v, "label", label, 0, options_);
    }

    /// What an attribute says of directions, or `otherwise` if it is absent.
    bool is_directed(const ptree& element, const char* attribute, bool otherwise) const {
        const std::string word = lower_case(xml_attribute(element, attribute));
        if (word.empty())
            return otherwise;
        if (is_one_of(word, "true 1 directed"))
            return true;
        if (is_one_of(word, "false 0 undirected mutual"))
            return false;
        // In GraphML `type` is no word of the format, and may as well be a kind of road.
        if (options_.directed && (is_gexf_ || std::string_view(attribute) != "type"))
            file_.fail(0, quote(word) + " under " + quote(attribute) + " is no direction");
        return otherwise;
    }

    void read_edges(const ptree& parent, bool directed) {
        for (const auto& [tag, element] : parent) {
            if (tag == "edge")
                read_edge(element, directed);
            if (tag == "graph")
                read_edges(element, is_directed(element, "edgedefault",
                                                is_directed(element, "defaultedgetype", directed)));
            else if (is_one_of(tag, "nodes edges node edge"))
                read_edges(element, directed);
        }
    }

    void read_edge(const ptree& edge, bool directed) {
        const auto end = [&](const char* which) {
            const std::optional<std::size_t> v = listing_.names.find(xml_attribute(edge, which));
            if (!v)
                file_.fail(0, "an edge ends at " + quote(xml_attribute(edge, which)) +
                                  ", which is no node");
            return static_cast<vertex_id>(*v);
        };
        const vertex_id from = end("source");
        listing_.edges.emplace_back(from, end("target"));
        listing_.add_direction(is_directed(edge, "directed", is_directed(edge, "type", directed)));
        edge_keys_.read(
            edge, xml_attribute(edge, "weight"),
            [&](const std::string& name, std::string_view text) { listing_.add_data(name, text); });
    }

    text_file& file_;
    const read_options& options_;
    edge_listing listing_;
    bool is_gexf_ = false;
    xml_data_keys node_keys_;
    xml_data_keys edge_keys_;
};

bool is_xml(const std::string& opening) {
    return starts_with(opening, "<?xml") || starts_with(opening, "<!") ||
           starts_with(opening, "<graphml") || starts_with(opening, "<gexf");
}

} // namespace

bool announces_gexf(const text_file& file) {
    constexpr std::size_t longest_prologue = 4096;
    return is_xml(opening_line(file)) &&
           file.text().substr(0, longest_prologue).find("<gexf") != std::string_view::npos;
}

bool announces_graphml(const text_file& file) {
    return is_xml(opening_line(file));
}

edge_listing read_graphml(text_file& file, const read_options& options) {
    return xml_graph_reader(file, options).run("graphml", "GraphML");
}

edge_listing read_gexf(text_file& file, const read_options& options) {
    return xml_graph_reader(file, options).run("gexf", "GEXF");
}

} // namespace boost_tww::detail
