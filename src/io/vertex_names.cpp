#include <boost_tww/vertex_names.hpp>

#include "io/fields.hpp"

#include <boost_tww/error.hpp>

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

std::size_t vertex_names::insert(std::string_view name) {
    if (const auto vertex = find_numbered(name))
        return *vertex;
    if (2 * ends_.size() >= table_.size()) {
        std::vector<slot> old(std::max<std::size_t>(16, 2 * table_.size()));
        table_.swap(old);
        for (const slot& s : old)
            if (s.entry != 0)
                table_[place(text(s.entry - 1), s.hash)] = s;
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
