#include "io/formats/readers.hpp"

#include <boost/property_tree/xml_parser.hpp>

#include <algorithm>
#include <map>
#include <sstream>
#include <string>
#include <string_view>
#include <utility>

// GraphML and GEXF. Both have <node id> and <edge source target> under one <graph>, at any depth,
// and differ only in how they name the directions and the data of edges.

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

class xml_graph_reader {
public:
    xml_graph_reader(text_file& file, const read_options& options)
        : file_(file), options_(options) {}

    edge_listing run(const std::string& root_name, const char* format_name) {
        check_depth(file_);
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
        read_declarations(root);
        read_edges(root, false);
        return std::move(listing_);
    }

private:
    /// The nodes, which may follow the edges that name them, and the names of the data.
    void read_declarations(const ptree& parent) {
        for (const auto& [tag, element] : parent) {
            if (tag == "hyperedge")
                file_.fail(0, "hyperedges are not supported");
            if (tag == "node")
                named_vertex(listing_, xml_attribute(element, "id"), file_, 0, options_);
            if (tag == "key" || tag == "attribute")
                declare_data(element, xml_attribute(element, tag == "key" ? "attr.name" : "title"));
            if (is_one_of(tag, "graph nodes node edge") ||
                (tag == "attributes" && xml_attribute(element, "class") == "edge"))
                read_declarations(element);
        }
    }

    void declare_data(const ptree& element, const std::string& name) {
        data_names_[xml_attribute(element, "id")] = name;
        if (listing_.wanted == name && element.count("default") != 0 &&
            !is_one_of(xml_attribute(element, "for"), "node graph"))
            default_ = element.get_child("default").data();
    }

    void read_edges(const ptree& parent, bool directed) {
        for (const auto& [tag, element] : parent) {
            if (tag == "edge")
                read_edge(element, directed);
            if (tag == "graph")
                read_edges(element, xml_attribute(element, "edgedefault") == "directed" ||
                                        xml_attribute(element, "defaultedgetype") == "directed");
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
        if (const std::string own = xml_attribute(edge, "directed") + xml_attribute(edge, "type");
            !own.empty())
            directed = is_one_of(own, "true 1 directed");
        listing_.add_direction(directed);
        if (!xml_attribute(edge, "weight").empty())
            listing_.add_data("weight", xml_attribute(edge, "weight"));
        read_data(edge);
        if (default_ &&
            (listing_.data.empty() || listing_.data.back().edge + 1 != listing_.edges.size()))
            listing_.add_data(listing_.wanted.value(), *default_);
    }

    void read_data(const ptree& parent) {
        for (const auto& [tag, element] : parent) {
            if (tag == "attvalues")
                read_data(element);
            if (tag != "data" && tag != "attvalue")
                continue;
            const std::string key = xml_attribute(element, tag == "data" ? "key" : "for");
            const std::string& name = data_names_[key];
            listing_.add_data(name.empty() ? key : name,
                              tag == "data" ? element.data() : xml_attribute(element, "value"));
        }
    }

    text_file& file_;
    const read_options& options_;
    edge_listing listing_;
    std::map<std::string, std::string> data_names_; // by id
    std::optional<std::string> default_;            // of the data that are wanted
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
