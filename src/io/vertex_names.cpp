#include <boost_tww/vertex_names.hpp>

#include "io/listing.hpp"
#include "support/machine.hpp"
#include "support/text.hpp"

#include <boost_tww/error.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

namespace boost_tww {
namespace {

std::uint32_t hash_of(std::string_view name) {
    return static_cast<std::uint32_t>(std::hash<std::string_view>()(name));
}

} // namespace

std::string vertex_names::operator[](std::size_t vertex) const {
    if (vertex >= size())
        throw invalid_input("vertex " + std::to_string(vertex) + " has no name");
    return vertex < numbered_ ? std::to_string(first_ + vertex)
                              : std::string(text(vertex - numbered_).substr(is_two_sided_ ? 1 : 0));
}

std::string_view vertex_names::text(std::size_t entry) const {
    const std::size_t begin = entry == 0 ? 0 : ends_[entry - 1];
    return {texts_.data() + begin, ends_[entry] - begin};
}

std::uint32_t vertex_names::entry_of(std::string_view name, std::uint32_t hash) const {
    return index_.find(hash, [&](std::uint32_t entry) { return text(entry) == name; });
}

std::optional<std::size_t> vertex_names::find_numbered(std::string_view name) const {
    const std::optional<std::uint64_t> number =
        numbered_ == 0 ? std::nullopt : detail::plain_number(name);
    if (!number || *number < first_ || *number - first_ >= numbered_)
        return std::nullopt;
    return static_cast<std::size_t>(*number - first_);
}

std::optional<std::size_t> vertex_names::find(std::string_view name) const {
    const std::optional<std::size_t> vertex = find(name, side::site);
    return vertex || !is_two_sided_ ? vertex : find(name, side::target);
}

std::optional<std::size_t> vertex_names::find(std::string_view name, side on) const {
    return is_two_sided_ ? find_stored(detail::side_name(on, name)) : find_stored(name);
}

bool vertex_names::is_on(std::size_t vertex, side on) const {
    return !is_two_sided_ || text(vertex).substr(0, 1) == detail::side_name(on, "");
}

vertex_names vertex_names::distinct() const {
    vertex_names marked = *this;
    marked.is_two_sided_ = false;
    return marked;
}

std::optional<std::size_t> vertex_names::find_stored(std::string_view name) const {
    if (const auto vertex = find_numbered(name); vertex || ends_.empty())
        return vertex;
    const std::uint32_t entry = entry_of(name, hash_of(name));
    return entry == detail::hash_index::absent ? std::nullopt : std::optional(numbered_ + entry);
}

// A look-up reads a slot, then an end, then a text, so each gets a pass of its own.
void vertex_names::prefetch(const std::vector<std::string_view>& names) const {
    constexpr std::size_t cached = 1 << 13; // so few names stay in the cache anyway
    if (ends_.size() < cached)
        return;
    std::array<std::uint32_t, 128> found{};
    const std::size_t count = std::min(names.size(), found.size());
    for (std::size_t i = 0; i < count; ++i)
        detail::prefetch(index_.first_slot(found[i] = hash_of(names[i])));
    for (std::size_t i = 0; i < count; ++i) {
        const std::uint32_t entry = index_.find(found[i], [](std::uint32_t) { return true; });
        found[i] = entry == detail::hash_index::absent ? 0 : entry;
        detail::prefetch(&ends_[found[i]]);
    }
    for (std::size_t i = 0; i < count; ++i) {
        // A comparison loads a whole vector register, which may reach into the next cache line.
        const std::size_t begin = ends_[found[i]] - text(found[i]).size();
        detail::prefetch(&texts_[begin]);
        detail::prefetch(&texts_[std::min(begin + 31, texts_.size())]);
    }
}

std::size_t vertex_names::insert(std::string_view name) {
    return is_two_sided_ ? insert_stored(detail::side_name(side::target, name))
                         : insert_stored(name);
}

std::size_t vertex_names::insert_stored(std::string_view name) {
    if (const auto vertex = find_numbered(name))
        return *vertex;
    const std::uint32_t hash = hash_of(name);
    if (const std::uint32_t entry = entry_of(name, hash); entry != detail::hash_index::absent)
        return numbered_ + entry;
    if (index_.is_full()) {
        detail::reserve_large(ends_, 2 * ends_.size());
        detail::reserve_large(texts_, 2 * texts_.size());
    }
    index_.insert(hash, static_cast<std::uint32_t>(ends_.size()));
    texts_ += name;
    ends_.push_back(texts_.size());
    return size() - 1;
}

} // namespace boost_tww
