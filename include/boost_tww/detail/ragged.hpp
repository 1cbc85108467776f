#ifndef BOOST_TWW_DETAIL_RAGGED_HPP
#define BOOST_TWW_DETAIL_RAGGED_HPP

#include <boost_tww/detail/large_vector.hpp>

#include <array>
#include <cstddef>
#include <vector>

namespace boost_tww::detail {

/// A read-only view of consecutive elements.
template <class T>
class span {
public:
    span() = default;
    span(const T* first, std::size_t size) : first_(first), size_(size) {}
    span(const std::vector<T>& all) : first_(all.data()), size_(all.size()) {}

    const T* begin() const { return first_; }
    const T* end() const { return first_ + size_; }
    std::size_t size() const { return size_; }
    bool empty() const { return size_ == 0; }
    const T& operator[](std::size_t i) const { return first_[i]; }

private:
    const T* first_ = nullptr;
    std::size_t size_ = 0;
};

/// Rows of different lengths in one array. Push a row's entries, then call `end_row`.
template <class T>
struct ragged {
    std::vector<std::size_t> start{0};
    std::vector<T> entries;

    std::size_t rows() const { return start.size() - 1; }
    span<T> operator[](std::size_t row) const {
        return {entries.data() + start[row], start[row + 1] - start[row]};
    }
    void end_row() { start.push_back(entries.size()); }
    std::size_t bytes() const {
        return start.size() * sizeof(std::size_t) + entries.size() * sizeof(T);
    }

    /// Sorts entries into rows, keeping their order. `produce(emit)` runs twice and must call
    /// `emit(row, entry)` the same way both times.
    template <class Produce>
    static ragged gather(std::size_t rows, const Produce& produce) {
        ragged result;
        std::vector<std::size_t>& start = result.start;
        start = large_vector<std::size_t>(rows + 2);
        produce([&](std::size_t row, const T&) { ++start[row + 2]; });
        for (std::size_t row = 2; row < start.size(); ++row)
            start[row] += start[row - 1];
        result.entries = large_vector<T>(start.back());
        // A batch finds all its places before it fills any, so that its cache misses overlap.
        std::array<std::size_t, 64> places;
        std::array<T, 64> batch;
        std::size_t size = 0;
        const auto flush = [&] {
            for (std::size_t i = 0; i < size; ++i)
                places[i] = start[places[i] + 1]++;
            for (std::size_t i = 0; i < size; ++i)
                result.entries[places[i]] = batch[i];
            size = 0;
        };
        produce([&](std::size_t row, const T& entry) {
            places[size] = row;
            batch[size] = entry;
            if (++size == batch.size())
                flush();
        });
        flush();
        start.pop_back();
        return result;
    }

    /// Row c of the result lists, in order, the rows that have the entry c.
    template <class Row = T>
    ragged<Row> transposed(std::size_t columns) const {
        return ragged<Row>::gather(columns, [this](auto emit) {
            for (std::size_t row = 0; row < rows(); ++row)
                for (const T& column : (*this)[row])
                    emit(column, static_cast<Row>(row));
        });
    }
};

} // namespace boost_tww::detail

#endif
