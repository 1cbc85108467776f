#include "io/readers.hpp"

#include <boost/graph/graphml.hpp>
#include <boost/property_tree/xml_parser.hpp>

#include <algorithm>
#include <cstddef>
#include <sstream>
#include <string>
#include <string_view>
#include <utility>

namespace boost_tww::detail {

namespace {

using boost::property_tree::ptree;

/// Takes the edges from BGL's reader, and ignores every property.
class edge_collector final : public boost::mutate_graph {
public:
    explicit edge_collector(edge_listing& listing) : listing_(listing) {}

    bool is_directed() const override { return listing_.directed; }
    boost::any do_add_vertex() override { return added_++; }
    std::pair<boost::any, bool> do_add_edge(boost::any u, boost::any v) override {
        listing_.edges.emplace_back(boost::any_cast<vertex_id>(u), boost::any_cast<vertex_id>(v));
        return {0, true};
    }
    void set_graph_property(const std::string&, const std::string&, const std::string&) override {}
    void set_vertex_property(const std::string&, boost::any, const std::string&,
                             const std::string&) override {}
    void set_edge_property(const std::string&, boost::any, const std::string&,
                           const std::string&) override {
        listing_.weighted = true;
    }

private:
    edge_listing& listing_;
    vertex_id added_ = 0;
};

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

/// BGL's reader keeps no ids, and passes over nested graphs and hyperedges in silence.
void read_outline(const text_file& file, edge_listing& listing) {
    std::istringstream in{std::string(file.text())};
    ptree document;
    read_xml(in, document, boost::property_tree::xml_parser::no_comments);
    if (document.count("graphml") == 0)
        file.fail(0, "the file is XML, but not GraphML");
    const ptree& root = document.get_child("graphml");
    if (root.count("graph") != 1)
        file.fail(0, "the file holds " + counted(root.count("graph"), "graph") + ", not one");
    const ptree& graph = root.get_child("graph");
    if (graph.get("<xmlattr>.edgedefault", "").empty())
        file.fail(0, "the graph lacks the attribute edgedefault, which GraphML requires");
    listing.directed = graph.get("<xmlattr>.edgedefault", "") == "directed";
    for (const auto& [tag, element] : graph) {
        if (tag == "hyperedge" || element.count("graph") != 0)
            file.fail(0, "nested graphs and hyperedges are not supported");
        if (tag != "node")
            continue;
        const std::string id = element.get("<xmlattr>.id", "");
        if (const char* const fault = name_fault(id))
            file.fail(0, fault);
        listing.names.insert(id);
    }
    for (const auto& [tag, element] : graph)
        for (const char* const end : {"<xmlattr>.source", "<xmlattr>.target"})
            if (tag == "edge" && !listing.names.find(element.get(end, "")))
                file.fail(0,
                          "an edge ends at " + quote(element.get(end, "")) + ", which is no node");
}

} // namespace

edge_listing read_graphml(const text_file& file) {
    check_depth(file);
    edge_listing listing;
    try {
        read_outline(file, listing);
        std::istringstream in{std::string(file.text())};
        edge_collector collector(listing);
        boost::read_graphml(in, collector, 0);
    } catch (const boost::property_tree::xml_parser_error& fault) {
        file.fail(fault.line(), "the XML is faulty: " + fault.message());
    } catch (const boost::property_tree::ptree_error& fault) {
        file.fail(0, std::string("the GraphML is faulty: ") + fault.what());
    } catch (const boost::parse_error& fault) {
        file.fail(0, fault.what());
    } catch (const boost::graph_exception&) {
        file.fail(0, "the graph mixes directed and undirected edges");
    }
    return listing;
}

} // namespace boost_tww::detail
