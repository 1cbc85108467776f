#ifndef BOOST_TWW_SRC_PROFILE_TABLE_PROFILE_TABLE_HPP
#define BOOST_TWW_SRC_PROFILE_TABLE_PROFILE_TABLE_HPP

#include "profile_table/profile.hpp"
#include "support/budget.hpp"
#include "support/machine.hpp"

#include <boost_tww/detail/hash_index.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

namespace boost_tww::detail {

/// What is known of a profile. Its cells follow it in memory.
struct profile_entry {
    value_type value;        ///< The optimum if `exact`, and otherwise an upper bound.
    std::uint32_t choice;    ///< The best branch, if `exact`.
    std::uint32_t size : 31; ///< The number of cells.
    std::uint32_t exact : 1;

    profile key() const { return {reinterpret_cast<const cell*>(this + 1), size}; }
};

/// Hash tables over entries that are packed into large blocks and never move. Each
/// stretch of vertex positions has a table of its own. The search stays in one subtree for long,
/// so the table that it is using stays in the cache.
class profile_table {
public:
    profile_table(const contraction_tree& tree, meter& work);

    static std::uint32_t hash(profile key) {
        std::uint64_t h = 0;
        for (const cell c : key) {
            h = (h ^ c) * 0x9e3779b97f4a7c15U;
            h ^= h >> 32;
        }
        return static_cast<std::uint32_t>((h * 0xbf58476d1ce4e5b9U) >> 32);
    }

    void prefetch_slot(profile key, std::uint32_t hash) const {
        prefetch(regions_[region_of(key)].first_slot(hash));
    }

    /// Null if the profile is not there.
    profile_entry* find(profile key, std::uint32_t hash) const {
        const std::uint32_t place = regions_[region_of(key)].find(hash, [&](std::uint32_t at) {
            const profile theirs = entry_at(at)->key();
            return std::equal(key.begin(), key.end(), theirs.begin(), theirs.end(),
                              std::equal_to<>());
        });
        return place == hash_index::absent ? nullptr : entry_at(place);
    }

    /// Adds a profile that is not there, with an upper bound.
    profile_entry* insert(profile key, std::uint32_t hash, value_type bound);

    std::uint64_t size() const { return size_; }

private:
    /// The place of an entry is its block, and then its offset in that many bits.
    static constexpr unsigned offset_bits = 20;
    /// The entries of 256 positions are few enough for the second-level cache.
    static constexpr unsigned region_bits = 8;

    std::size_t region_of(profile key) const {
        return tree_.bag(std::min(node_of(key[0]), tree_.root())).first >> region_bits;
    }
    profile_entry* entry_at(std::uint32_t place) const {
        return reinterpret_cast<profile_entry*>(blocks_[place >> offset_bits].get() +
                                                (place & ((1U << offset_bits) - 1)));
    }
    std::uint32_t allocate(std::size_t words);

    const contraction_tree& tree_;
    meter& work_;
    memory_lease lease_;
    std::vector<hash_index> regions_;
    std::vector<std::unique_ptr<cell[]>> blocks_;
    std::size_t block_words_ = 0;
    std::size_t used_words_ = 0;
    std::uint64_t size_ = 0;
};

} // namespace boost_tww::detail

#endif
