#ifndef BOOST_TWW_VERTEX_NAMES_HPP
#define BOOST_TWW_VERTEX_NAMES_HPP

#include <boost_tww/detail/hash_index.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace boost_tww {

/// The two kinds of vertex in a two-sided graph.
enum class side { site, target };

/// What a file calls the vertices 0..n-1. Names are UTF-8 text, compared exactly.
class vertex_names {
public:
    /// No vertices yet.
    vertex_names() = default;

    /// `count` vertices that are named by consecutive numbers, which take no memory.
    explicit vertex_names(std::size_t count, std::size_t first = 1)
        : numbered_(count), first_(first) {}

    std::size_t size() const { return numbered_ + ends_.size(); }

    /// Whether the names are the consecutive numbers that the constructor gave, and no others.
    bool are_numbers() const { return ends_.empty(); }

    /// Throws `invalid_input` if there is no such vertex.
    std::string operator[](std::size_t vertex) const;

    /// In a two-sided graph a site comes before a target of the same name.
    std::optional<std::size_t> find(std::string_view name) const;

    /// In a graph with one side, every vertex is both a site and a target.
    std::optional<std::size_t> find(std::string_view name, side on) const;
    bool is_on(std::size_t vertex, side on) const;
    bool is_two_sided() const { return is_two_sided_; }

    /// The names with an L before those of sites and an R before those of targets, so that no two
    /// are the same. Sequences and twin models are written with these. Without sides they are the
    /// names themselves.
    vertex_names distinct() const;

    /// For the library's use: takes the first letter of each name for its side.
    void split_sides() { is_two_sided_ = true; }

    /// The vertex of that name, which is added if it is new. In a two-sided graph it is a target.
    std::size_t insert(std::string_view name);

    /// For the library's use: loads what looking up these names will read.
    void prefetch(const std::vector<std::string_view>& names) const;

private:
    std::optional<std::size_t> find_stored(std::string_view name) const;
    std::size_t insert_stored(std::string_view name);
    std::optional<std::size_t> find_numbered(std::string_view name) const;
    std::string_view text(std::size_t entry) const;
    std::uint32_t entry_of(std::string_view name, std::uint32_t hash) const;

    std::size_t numbered_ = 0;
    std::size_t first_ = 1;
    bool is_two_sided_ = false;
    std::string texts_;
    std::vector<std::size_t> ends_;
    detail::hash_index index_;
};

} // namespace boost_tww

#endif
