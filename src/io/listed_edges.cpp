#include "io/listed_edges.hpp"

#include "graph/arc_network.hpp"

#include <boost_tww/detail/amounts.hpp>
#include <boost_tww/error.hpp>

#include <algorithm>

namespace boost_tww::detail {

listed_edges::listed_edges(const edge_listing& listing, const text_file& file,
                           const read_options& options)
    : edges_(listing.edges), is_directed_(options.directed),

      is_two_way_(edges_.size(), options.directed || listing.names.is_two_sided() ? 0 : 1) {
    if (!listing.names.is_two_sided())
        for (const std::size_t edge : listing.undirected_edges)
            is_two_way_[edge] = 1;
    if (options.edge_values)
        read_values(listing, file, *options.edge_values);
}

void listed_edges::read_values(const edge_listing& listing, const text_file& file,
                               const std::string& name) {
    if (listing.data.empty() && !edges_.empty())
        file.fail(0, "the edges have no attribute " + quote(name) +
                         (listing.unused_data.empty()
                              ? ""
                              : ": they have " + quoted_list(listing.unused_data)));
    const auto fail = [&](std::size_t edge, std::size_t line, const std::string& cause) {
        file.fail(line, "the edge from " + quote(listing.names[edges_[edge].first]) + " to " +
                            quote(listing.names[edges_[edge].second]) + " has " + cause +
                            " under " + quote(name));
    };
    values_.reserve(edges_.size());
    for (const auto& [edge, line, written] : listing.data) {
        const std::string_view text = trimmed(written);
        if (edge < values_.size())
            fail(edge, line, "two numbers");
        if (edge > values_.size() || text.empty())
            fail(values_.size(), text.empty() ? line : 0, "no number");
        const std::optional<decimal> value = decimal::parse(text);
        if (!value || value->is_negative())
            fail(edge, line,
                 quote(text) + (value ? ", which is negative,"
                                      : ", which is not a number of up to 36 digits with a point "
                                        "for its fraction,"));
        places_ = std::max(places_, values_.emplace_back(value.value()).places());
    }
    if (values_.size() < edges_.size())
        fail(values_.size(), 0, "no number");
}

ragged<std::pair<vertex_id, std::size_t>> listed_edges::outgoing(vertex_id order) const {
    return ragged<std::pair<vertex_id, std::size_t>>::gather(order, [&](auto emit) {
        for (std::size_t e = 0; e < edges_.size(); ++e) {
            emit(edges_[e].first, {edges_[e].second, e});
            if (is_two_way_[e] != 0)
                emit(edges_[e].second, {edges_[e].first, e});
        }
    });
}

std::shared_ptr<const arc_network> listed_edges::arcs(vertex_id order) const {
    const auto all = outgoing(order);
    ragged<vertex_id> heads{all.start, {}};
    for (const auto& [head, edge] : all.entries)
        heads.entries.push_back(head);
    return make_arcs(std::move(heads));
}

std::shared_ptr<const arc_network> listed_edges::arcs_within(vertex_id order,
                                                             const decimal& radius) const {
    if (radius.is_negative())
        throw invalid_input("the radius is negative");
    const unsigned places = std::max(places_, radius.places());
    const std::optional<wide_number> reach = radius.digits(places);
    if (!reach)
        throw overflow_error("overflow: the radius has more than 36 digits with the " +
                             counted(places, "decimal place") + " of the lengths");
    const auto all = outgoing(order);
    ragged<vertex_id> heads{all.start, {}};
    std::vector<wide_number> lengths;
    for (const auto& [head, edge] : all.entries) {
        heads.entries.push_back(head);
        lengths.push_back(values_[edge].digits(places).value_or(*reach + wide_number{0, 1}));
    }
    return make_arcs(heads, lengths, *reach, units_with_places(places).resolution);
}

void listed_edges::weigh(instance& graph) const {
    amount_scale scale("weight", std::nullopt);
    std::vector<value_type> weights;
    weights.reserve(values_.size());
    const auto edge = [&] {
        return "edge " + std::to_string(weights.size() + 1) + ", counted in " +
               counted(places_, "decimal place");
    };
    for (const decimal& value : values_)
        weights.push_back(scale.take(value.floor(places_), edge));
    graph.weighted_edges = merge_edges(edges_, weights);
    graph.value_units = units_with_places(places_);
}

} // namespace boost_tww::detail
