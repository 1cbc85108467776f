#include "io/table/vertex_lookup.hpp"

#include <boost_tww/detail/large_vector.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

namespace boost_tww::detail {

vertex_lookup::vertex_lookup(edge_listing& listing, const text_file& file,
                             const read_options& options, bool two_sided)
    : listing_(listing), file_(file), options_(options), two_sided_(two_sided) {}

vertex_id vertex_lookup::insert(std::size_t index) {
    const std::string_view name = names_[index];
    if (!two_sided_)
        return named_vertex(listing_, name, file_, lines_[index / 2], options_);
    return named_vertex(listing_, side_name(index % 2 == 0 ? side::site : side::target, name),
                        file_, lines_[index / 2], options_);
}

void vertex_lookup::flush() {
    const std::size_t most_number = file_.text().size() / 4;
    std::array<std::size_t, 2 * batch> places{}; // in `by_number_`, where 0 stays empty
    for (std::size_t i = 0; i < names_.size(); ++i)
        if (const std::uint64_t number = plain_number(names_[i]).value_or(most_number);
            number < most_number)
            places[i] = 1 + static_cast<std::size_t>(two_sided_ ? 2 * number + i % 2 : number);
    if (const std::size_t last = *std::max_element(places.begin(), places.end());
        last >= by_number_.size()) {
        std::vector<vertex_id> longer = large_vector(last + last / 2 + 1, no_vertex);
        std::copy(by_number_.begin(), by_number_.end(), longer.begin());
        by_number_.swap(longer);
    }

    std::array<vertex_id, 2 * batch> vertices{};
    for (std::size_t i = 0; i < names_.size(); ++i)
        vertices[i] = by_number_[places[i]];
    unknown_.clear();
    for (std::size_t i = 0; i < names_.size(); ++i)
        if (vertices[i] == no_vertex)
            unknown_.push_back(names_[i]);
    listing_.names.prefetch(unknown_);
    for (std::size_t i = 0; i < names_.size(); ++i) {
        if (vertices[i] != no_vertex || names_[i].empty())
            continue;
        vertices[i] = insert(i);
        if (places[i] != 0)
            by_number_[places[i]] = vertices[i];
    }
    for (std::size_t i = 0; i < names_.size(); i += 2)
        if (vertices[i] != no_vertex && vertices[i + 1] != no_vertex)
            listing_.edges.emplace_back(vertices[i], vertices[i + 1]);
    names_.clear();
    lines_.clear();
}

} // namespace boost_tww::detail
