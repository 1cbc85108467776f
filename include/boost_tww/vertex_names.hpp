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

    std::optional<std::size_t> find(std::string_view name) const;

    /// The vertex of that name, which is added if it is new.
    std::size_t insert(std::string_view name);

    /// For the library's use: loads what looking up these names will read.
    void prefetch(const std::vector<std::string_view>& names) const;

private:
    std::optional<std::size_t> find_numbered(std::string_view name) const;
    std::string_view text(std::size_t entry) const;
    std::uint32_t entry_of(std::string_view name, std::uint32_t hash) const;

    std::size_t numbered_ = 0;
    std::size_t first_ = 1;
    std::string texts_;
    std::vector<std::size_t> ends_;
    detail::hash_index index_;
};

} // namespace boost_tww

#endif
