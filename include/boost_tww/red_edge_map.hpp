#ifndef BOOST_TWW_RED_EDGE_MAP_HPP
#define BOOST_TWW_RED_EDGE_MAP_HPP

#include <boost_tww/error.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace boost_tww {

/// Data on the red edges between the bags 0..n-1, which follows their contractions. A look-up scans
/// the edges of one bag.
template <class Value>
class red_edge_map {
public:
    /// The other bag, and the value.
    using entry = std::pair<std::size_t, Value>;

    explicit red_edge_map(std::size_t bags) : rows_(bags) {}

    const std::vector<entry>& edges_at(std::size_t bag) const { return rows_.at(bag); }

    /// Null if the two have no value.
    const Value* find(std::size_t a, std::size_t b) const {
        const auto found = place_in(rows_.at(a), b);
        return found == rows_[a].end() ? nullptr : &found->second;
    }

    /// Gives two different bags a value, or another.
    void set(std::size_t a, std::size_t b, const Value& value) {
        if (a == b || (std::max)(a, b) >= rows_.size())
            throw invalid_input("an edge needs two different bags of the map");
        take(a, b);
        rows_[a].emplace_back(b, value);
        rows_[b].emplace_back(a, value);
    }

    /// Moves the edges of `removed` to `kept`. Where both have one to the same bag, it gets
    /// `merge(that of kept, that of removed)`. Returns the value that lay between the two.
    template <class Merge>
    std::optional<Value> contract(std::size_t kept, std::size_t removed, const Merge& merge) {
        std::optional<Value> between = take(kept, removed);
        while (!rows_.at(removed).empty()) {
            const std::size_t other = rows_[removed].back().first;
            const Value moved = *take(removed, other);
            const Value* const own = find(kept, other);
            set(kept, other, own != nullptr ? Value(merge(*own, moved)) : moved);
        }
        return between;
    }

private:
    template <class Row>
    static auto place_in(Row& row, std::size_t bag) {
        return std::find_if(row.begin(), row.end(),
                            [bag](const entry& e) { return e.first == bag; });
    }

    std::optional<Value> take(std::size_t a, std::size_t b) {
        const auto found = place_in(rows_.at(a), b);
        if (found == rows_[a].end())
            return std::nullopt;
        std::optional<Value> value = std::move(found->second);
        rows_[a].erase(found);
        rows_[b].erase(place_in(rows_[b], a));
        return value;
    }

    std::vector<std::vector<entry>> rows_;
};

} // namespace boost_tww

#endif
