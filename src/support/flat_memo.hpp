#ifndef BOOST_TWW_SRC_SUPPORT_FLAT_MEMO_HPP
#define BOOST_TWW_SRC_SUPPORT_FLAT_MEMO_HPP

#include "support/limits.hpp"
#include "support/machine.hpp"

#include <boost_tww/detail/hash_index.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_tww::detail {

/// A map from 64-bit keys to 32-bit numbers, which counts against the memory limit.
class flat_memo {
public:
    explicit flat_memo(call_limits& limits) : lease_(limits) {}

    /// The value of the key, from `compute` the first time. That may use this map.
    template <class Compute>
    std::uint32_t remember(std::uint64_t key, const Compute& compute) {
        const auto hash = static_cast<std::uint32_t>(mix(key));
        const std::uint32_t known =
            index_.find(hash, [&](std::uint32_t entry) { return entries_[entry].first == key; });
        if (known != hash_index::absent)
            return entries_[known].second;
        const std::uint32_t value = compute();
        if (index_.is_full()) // both arrays are about to double, beside their old selves
            lease_.resize(3 * (index_.bytes() + entries_.size() * sizeof(entries_[0])));
        index_.insert(hash, static_cast<std::uint32_t>(entries_.size()));
        entries_.emplace_back(key, value);
        return value;
    }

private:
    memory_lease lease_;
    hash_index index_;
    std::vector<std::pair<std::uint64_t, std::uint32_t>> entries_;
};

} // namespace boost_tww::detail

#endif
