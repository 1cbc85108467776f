#include "io/listed_edges.hpp"

#include "graph/arc_network.hpp"
#include "io/rows.hpp"

#include <boost_tww/detail/amounts.hpp>
#include <boost_tww/detail/table_rules.hpp>
#include <boost_tww/error.hpp>

#include <algorithm>
#include <cmath>
#include <utility>

namespace boost_tww::detail {

namespace {

/// A sum of lengths has at most so many digits.
constexpr int length_digits = 36;

/// Python prints up to so many places before it turns to an exponent. They are always kept, so that
/// one huge length, which stands for no route, does not blunt the others.
constexpr int kept_length_places = 20;

/// Whether the numbers are cells between semicolons. The lines of DOT end in those too.
bool has_cells_between_semicolons(const edge_listing& listing, const text_file& file) {
    const auto first = std::find_if(listing.data.begin(), listing.data.end(),
                                    [](const auto& datum) { return !datum.text.empty(); });
    if (first == listing.data.end() || file.separator() != ';')
        return false;
    for (row_reader rows(file, ';'); rows.next();)
        if (rows.lines().number() >= first->line &&
            std::count(rows.fields().begin(), rows.fields().end(), first->text) > 0)
            return true;
    return false;
}

std::string edge_in_words(const vertex_names& names, vertex_pair ends) {
    return "the edge from " + quote(names[ends.first]) + " to " + quote(names[ends.second]);
}

/// Fails unless the data are those of the edges, one each and in order.
void check_one_each(const edge_listing& listing, const text_file& file, const std::string& name) {
    if (listing.data.empty() && !listing.edges.empty())
        file.fail(0, "the edges have no attribute " + quote(name) +
                         (listing.unused_data.empty()
                              ? ""
                              : ": they have " + quoted_list(listing.unused_data)));
    const auto fail = [&](std::size_t edge, std::size_t line, const char* cause) {
        file.fail(line, edge_in_words(listing.names, listing.edges[edge]) + cause + quote(name));
    };
    std::size_t next = 0;
    for (; next < listing.data.size() && listing.data[next].edge <= next; ++next)
        if (const auto& datum = listing.data[next]; datum.edge < next)
            fail(datum.edge, datum.line, " has two numbers under ");
    if (next < listing.edges.size())
        fail(next, 0, " has no number under ");
}

} // namespace

listed_edges::listed_edges(const edge_listing& listing, text_file& file,
                           const read_options& options)
    : edges_(listing.edges), is_directed_(options.directed), zones_(listing.zones),
      is_two_way_(edges_.size(), options.directed || listing.names.is_two_sided() ? 0 : 1) {
    if (!listing.names.is_two_sided())
        for (const std::size_t edge : listing.undirected_edges)
            is_two_way_[edge] = 1;
    if (options.edge_values) {
        check_one_each(listing, file, *options.edge_values);
        read_values(listing, file, *options.edge_values);
        note_repeats(listing.names, file);
    }
}

void listed_edges::read_values(const edge_listing& listing, text_file& file,
                               const std::string& name) {
    const auto is_empty = [](const auto& datum) { return trimmed(datum.text).empty(); };
    if (!listing.data.empty() && std::all_of(listing.data.begin(), listing.data.end(), is_empty))
        file.fail(0, "no edge has a number under " + quote(name) + ": all its cells are empty");
    number_column numbers(has_cells_between_semicolons(listing, file));
    std::size_t gaps = 0;
    std::optional<std::string> doubt;
    values_.reserve(edges_.size());
    for (const edge_listing::datum& datum : listing.data) {
        const vertex_pair ends = listing.edges[datum.edge];
        // A loop is dropped, whatever it has. A matrix's diagonal often has other numbers.
        const std::string_view text = ends.first == ends.second ? "0" : trimmed(datum.text);
        const auto described = [&](const std::string& remark) {
            return edge_in_words(listing.names, ends) + " has " +
                   (text.empty() ? "no number" : quote(text)) + remark + " under " + quote(name);
        };
        const std::optional<decimal> value = numbers.read(text, datum.line);
        if (value && !value->is_negative()) {
            if (!doubt)
                doubt = doubt_about_length(text);
            edges_[values_.size()] = ends;
            is_two_way_[values_.size()] = is_two_way_[datum.edge];
            places_ = std::max(places_, values_.emplace_back(*value).places());
        } else if (value) {
            file.fail(datum.line, described(", which is negative,"));
        } else if (!is_gap(text) && !is_huge(text)) {
            file.fail(datum.line, described(", which " + numbers.fault_of(text) + ","));
        } else if (gaps++ == 0) {
            first_gap_ = described("");
            if (datum.line > 0)
                first_gap_ += " on line " + std::to_string(datum.line);
        }
    }
    edges_.resize(values_.size());
    is_two_way_.resize(values_.size());
    numbers.report_doubt(file);
    if (doubt)
        file.note(*doubt);
    if (gaps > 0)
        file.note("found no route for " + counted(gaps, "pair") + ": " + first_gap_ +
                  (gaps > 1 ? ", for example" : ""));
    fit_lengths(numbers.loss(), file);
}

void listed_edges::fit_lengths(rounding_loss loss, text_file& file) {
    if (static_cast<int>(places_) > kept_length_places) {
        const int whole_digits = static_cast<int>(std::log10(total_length() + 1)) + 1;
        const auto fitting =
            static_cast<unsigned>(std::max(kept_length_places, length_digits - whole_digits));
        if (fitting < places_) {
            places_ = fitting;
            for (decimal& value : values_)
                value = loss.round(value, places_);
        }
    }
    rounding_ = loss.sum;
    if (loss.sum > 0)
        file.note(loss.note("the edges' numbers", places_));
}

double listed_edges::total_length() const {
    double total = 0;
    for (const decimal& value : values_)
        total += static_cast<double>(value);
    return total;
}

void listed_edges::note_repeats(const vertex_names& names, text_file& file) const {
    const auto heads = ragged<vertex_id>::gather(names.size(), [&](auto emit) {
        for (std::size_t e = 0; e < edges_.size(); ++e) {
            const auto [u, v] = edges_[e];
            if (is_two_way_[e] != 0 && v < u)
                emit(v, u);
            else if (u != v)
                emit(u, v);
        }
    });
    std::vector<vertex_id> last_tail(names.size(), no_vertex);
    std::size_t repeats = 0;
    vertex_pair first;
    for (vertex_id u = 0; u < names.size(); ++u)
        for (const vertex_id v : heads[u])
            if (std::exchange(last_tail[v], u) == u && repeats++ == 0)
                first = {u, v};
    if (repeats > 0)
        file.note("found " + counted(repeats, "repeated or parallel edge") + ", such as " +
                  edge_in_words(names, first) +
                  ": of their lengths the shortest counts, and their weights add up");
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
    return with_zones(make_arcs(std::move(heads)), zones_);
}

std::shared_ptr<const arc_network> listed_edges::arcs_within(vertex_id order,
                                                             const decimal& radius) const {
    if (radius.is_negative())
        throw invalid_input("the radius is negative");
    const unsigned places = std::max(places_, radius.places());
    std::optional<wide_number> reach = radius.digits(places);
    // No path is longer than all edges together, so a radius beyond that may be cut.
    constexpr wide_number widest{std::uint64_t{1} << 56, 0};
    if (!reach && total_length() * std::pow(10.0, places) <= std::pow(10.0, length_digits))
        reach = widest;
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
    return with_zones(make_arcs(heads, lengths, *reach, units_with_places(places).resolution),
                      zones_);
}

void listed_edges::weigh(instance& graph) const {
    if (has_gaps())
        throw invalid_input(first_gap_ + ", but a weight must be a number of up to 36 digits");
    const fitted_amounts weights = fit_amounts(values_, 1);
    if (weights.counts.size() < values_.size())
        throw overflow_error("overflow: the total weight reaches 2^60 at edge " +
                             std::to_string(weights.counts.size() + 1));
    graph.weighted_edges = merge_edges(edges_, weights.counts);
    graph.value_units = {units_with_places(weights.places).resolution,
                         rounding_ + weights.loss.sum};
    graph.weight_errors = {{}, graph.value_units.rounding};
}

} // namespace boost_tww::detail
