// A network of the Transportation Networks collection: lines such as `<NUMBER OF NODES> 24`, then
// headings after a ~, and a link on each line, closed by a semicolon.

#include "io/formats/readers.hpp"

#include <algorithm>
#include <optional>
#include <vector>

namespace boost_tww::detail {

namespace {

/// The columns of a file that does not head its own.
constexpr std::string_view usual_link_columns =
    "init_node term_node capacity length free_flow_time b power speed toll link_type";

struct tntp_metadata {
    std::optional<std::uint64_t> nodes;
    std::optional<edge_promise> links;
    std::uint64_t first_thru_node = 1;
};

tntp_metadata read_metadata(line_reader& lines) {
    tntp_metadata found;
    while (lines.next_content("~#%")) {
        const std::size_t close = lines.line().find('>');
        if (lines.line()[0] != '<' || close == std::string_view::npos)
            lines.fail("expected a line such as '<NUMBER OF NODES> 24' or '<END OF METADATA>', "
                       "but found " +
                       quote(lines.line()));
        const std::string key = lower_case(trimmed(lines.line().substr(1, close - 1)));
        std::string_view rest = lines.line().substr(close + 1);
        if (key == "end of metadata")
            return found;
        if (key == "number of nodes")
            found.nodes = lines.take_number(rest, "the number of nodes");
        else if (key == "number of links")
            found.links = {lines.take_number(rest, "the number of links"), lines.number()};
        else if (key == "first thru node")
            found.first_thru_node = lines.take_number(rest, "the first thru node");
        else if (key == "total od flow")
            lines.fail("this is a table of trips: the network is in the file that ends in _net");
    }
    lines.fail("the file ends before '<END OF METADATA>'");
}

std::string_view before_semicolon(std::string_view line) {
    return trimmed(line.substr(0, line.find(';')));
}

/// Older files write `Free Flow Time (min)` for `free_flow_time`.
std::string link_column_name(std::string_view heading) {
    std::string name = lower_case(trimmed(heading.substr(0, heading.find('('))));
    std::replace(name.begin(), name.end(), ' ', '_');
    return name;
}

std::vector<std::string> link_columns(std::string_view line) {
    const char separator = line.find('\t') == std::string_view::npos ? ' ' : '\t';
    std::vector<std::string> names;
    while (!(line = trimmed(line)).empty()) {
        const std::string_view heading = line.substr(0, line.find(separator));
        names.push_back(link_column_name(heading));
        line.remove_prefix(heading.size());
    }
    return names;
}

/// A name for each field of the first link. A comment heads them only if it has as many.
std::vector<std::string> name_link_fields(std::string_view comment, std::string_view link) {
    std::size_t width = 0;
    while (!take_word(link).empty())
        ++width;
    std::vector<std::string> names = link_columns(comment);
    if (names.size() != width)
        names = link_columns(usual_link_columns);
    while (names.size() < width)
        names.push_back(std::to_string(names.size() + 1));
    names.resize(width);
    return names;
}

/// Adds an edge whose ends are yet to be found from `ends`.
void add_link(edge_listing& listing, std::vector<std::uint64_t>& ends,
              const std::vector<std::string>& columns, const line_reader& at) {
    std::string_view rest = before_semicolon(at.line());
    ends.push_back(at.take_number(rest, "a node number"));
    ends.push_back(at.take_number(rest, "a node number"));
    listing.edges.emplace_back();
    for (std::size_t column = 2; column < columns.size(); ++column) {
        const std::string_view text = take_word(rest);
        if (text.empty())
            at.fail("the link has " + counted(column, "field") + ", but the first has " +
                    std::to_string(columns.size()));
        listing.add_data(columns[column], text, at.number());
    }
    expect_end(rest, at);
}

/// The nodes are 1..N, unless a link shows that they have numbers of their own. Either way they are
/// in rising order, so the zones come first.
void name_nodes(edge_listing& listing, const std::vector<std::uint64_t>& ends,
                std::uint64_t first_thru_node, text_file& file) {
    const std::size_t order = listing.names.size();
    std::vector<std::uint64_t> own;
    if (std::any_of(ends.begin(), ends.end(),
                    [&](std::uint64_t v) { return v == 0 || v > order; })) {
        own = ends;
        std::sort(own.begin(), own.end());
        own.erase(std::unique(own.begin(), own.end()), own.end());
        if (own.size() > order)
            file.fail(0, "the header promises " + counted(order, "node") + ", but the links have " +
                             std::to_string(own.size()));
        file.note("the nodes do not count from 1 to " + std::to_string(order) +
                  ", so they are the " + std::to_string(own.size()) + " that the links name");
        listing.names = {};
        for (const std::uint64_t number : own)
            listing.names.insert(std::to_string(number));
    }
    const auto nodes_below = [&](std::uint64_t number) {
        if (own.empty())
            return static_cast<vertex_id>(std::clamp<std::uint64_t>(number, 1, order + 1) - 1);
        return static_cast<vertex_id>(std::lower_bound(own.begin(), own.end(), number) -
                                      own.begin());
    };
    for (std::size_t e = 0; e < listing.edges.size(); ++e)
        listing.edges[e] = {nodes_below(ends[2 * e]), nodes_below(ends[2 * e + 1])};
    listing.zones = first_thru_node > 1 ? nodes_below(first_thru_node) : 0;
}

} // namespace

bool announces_tntp(const text_file& file) {
    line_reader lines(file);
    if (!lines.next_content("~#%") || lines.line()[0] != '<')
        return false;
    const std::string line = lower_case(lines.line().substr(0, lines.line().find('>')));
    return starts_with(line, "<number of ") || line == "<first thru node";
}

edge_listing read_tntp(text_file& file, const read_options& options) {
    line_reader lines(file);
    const tntp_metadata metadata = read_metadata(lines);
    if (!metadata.nodes)
        lines.fail("the metadata have no '<NUMBER OF NODES>'");
    edge_listing listing;
    listing.names = vertex_names(claimed_order(*metadata.nodes, lines, options));
    listing.promise = metadata.links;
    listing.directed = true;
    listing.wanted = options.edge_values;

    std::string_view comment;
    std::vector<std::uint64_t> ends;
    std::vector<std::string> columns;
    while (lines.next_content("#%")) {
        if (lines.line()[0] == '~') {
            comment = before_semicolon(lines.line().substr(1));
            continue;
        }
        if (listing.edges.empty()) {
            columns = name_link_fields(comment, before_semicolon(lines.line()));
            for (std::size_t column = 0; listing.wanted && column < columns.size(); ++column)
                if (columns[column] == link_column_name(*listing.wanted) ||
                    whole_number(*listing.wanted) == column + 1)
                    columns[column] = *listing.wanted;
        }
        add_link(listing, ends, columns, lines);
    }
    name_nodes(listing, ends, metadata.first_thru_node, file);
    if (options.two_sided) // which has no paths
        listing.zones = 0;
    const std::string zones = counted(listing.zones, "zone") + " below the first thru node";
    if (listing.zones > 0)
        file.note(options.directed || options.edge_values
                      ? "no path passes through the " + zones
                      : "without read_options::directed or lengths, paths may pass through the " +
                            zones);
    return listing;
}

} // namespace boost_tww::detail
