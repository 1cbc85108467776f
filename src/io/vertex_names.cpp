#include <boost_tww/vertex_names.hpp>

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
                              : std::string(text(vertex - numbered_));
}

std::string_view vertex_names::text(std::size_t entry) const {
    const std::size_t begin = entry == 0 ? 0 : ends_[entry - 1];
    return {texts_.data() + begin, ends_[entry] - begin};
}

std::size_t vertex_names::place(std::string_view name, std::uint32_t hash) const {
    for (std::size_t at = hash;; ++at) {
        const slot& s = table_[at &= table_.size() - 1];
        if (s.entry == 0 || (s.hash == hash && text(s.entry - 1) == name))
            return at;
    }
}

std::optional<std::size_t> vertex_names::find_numbered(std::string_view name) const {
    const std::optional<std::uint64_t> number =
        numbered_ == 0 ? std::nullopt : detail::plain_number(name);
    if (!number || *number < first_ || *number - first_ >= numbered_)
        return std::nullopt;
    return static_cast<std::size_t>(*number - first_);
}

std::optional<std::size_t> vertex_names::find(std::string_view name) const {
    if (const auto vertex = find_numbered(name); vertex || table_.empty())
        return vertex;
    const std::uint32_t entry = table_[place(name, hash_of(name))].entry;
    return entry == 0 ? std::nullopt : std::optional(numbered_ + entry - 1);
}

// A look-up reads a slot, then an end, then a text, so each gets a pass of its own.
void vertex_names::prefetch(const std::vector<std::string_view>& names) const {
    constexpr std::size_t cached = 1 << 14;
    if (table_.size() < cached)
        return;
    std::array<std::uint32_t, 128> found{};
    const std::size_t count = std::min(names.size(), found.size());
    const std::size_t mask = table_.size() - 1;
    for (std::size_t i = 0; i < count; ++i)
        detail::prefetch(&table_[(found[i] = hash_of(names[i])) & mask]);
    for (std::size_t i = 0; i < count; ++i) {
        std::size_t at = found[i] & mask;
        while (table_[at].entry != 0 && table_[at].hash != found[i])
            at = (at + 1) & mask;
        found[i] = std::max(table_[at].entry, 1U) - 1;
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
    if (const auto vertex = find_numbered(name))
        return *vertex;
    if (2 * ends_.size() >= table_.size()) {
        std::vector<slot> old =
            detail::large_vector<slot>(std::max<std::size_t>(16, 2 * table_.size()));
        table_.swap(old);
        for (const slot& s : old) {
            std::size_t at = s.hash;
            while (s.entry != 0 && table_[at &= table_.size() - 1].entry != 0)
                ++at;
            if (s.entry != 0)
                table_[at] = s;
        }
        detail::reserve_large(ends_, table_.size() / 2);
        detail::reserve_large(texts_, 2 * texts_.size());
    }
    const std::uint32_t hash = hash_of(name);
    slot& s = table_[place(name, hash)];
    if (s.entry == 0) {
        texts_ += name;
        ends_.push_back(texts_.size());
        s = {hash, static_cast<std::uint32_t>(ends_.size())};
    }
    return numbered_ + s.entry - 1;
}

} // namespace boost_tww
