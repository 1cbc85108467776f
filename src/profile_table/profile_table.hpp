#ifndef BOOST_TWW_SRC_PROFILE_TABLE_PROFILE_TABLE_HPP
#define BOOST_TWW_SRC_PROFILE_TABLE_PROFILE_TABLE_HPP

#include "profile_table/profile.hpp"
#include "support/budget.hpp"
#include "support/machine.hpp"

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

/// Open-addressing tables over entries that are packed into large blocks and never move. Each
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
        const region& r = regions_[region_of(key)];
        prefetch(&r.slots[hash >> r.shift]);
    }

    /// Null if the profile is not there.
    profile_entry* find(profile key, std::uint32_t hash) const {
        const region& r = regions_[region_of(key)];
        for (std::size_t at = hash >> r.shift; r.slots[at].place != 0; at = r.next(at)) {
            if (r.slots[at].hash != hash)
                continue;
            profile_entry* const entry = entry_at(r.slots[at].place);
            if (entry->size == key.size() &&
                std::equal(key.begin(), key.end(), entry->key().begin(), std::equal_to<>()))
                return entry;
        }
        return nullptr;
    }

    /// Adds a profile that is not there, with an upper bound.
    profile_entry* insert(profile key, std::uint32_t hash, value_type bound);

    std::uint64_t size() const { return size_; }

private:
    struct slot {
        std::uint32_t hash;
        std::uint32_t place; // block and offset; 0 marks a free slot
    };
    struct region {
        std::vector<slot> slots = std::vector<slot>(16);
        unsigned shift = 28; // from a hash to a slot
        std::size_t size = 0;

        std::size_t next(std::size_t at) const { return (at + 1) & (slots.size() - 1); }
        void add(slot s);
    };

    static constexpr unsigned offset_bits = 20;
    static constexpr unsigned region_bits = 8;

    std::size_t region_of(profile key) const {
        return tree_.bag(std::min(node_of(key[0]), tree_.root())).first >> region_bits;
    }
    profile_entry* entry_at(std::uint32_t place) const {
        return reinterpret_cast<profile_entry*>(blocks_[place >> offset_bits].get() +
                                                (place & ((1U << offset_bits) - 1)));
    }
    std::uint32_t allocate(std::size_t words);
    void grow(region& r);

    const contraction_tree& tree_;
    meter& work_;
    memory_lease lease_;
    std::vector<region> regions_;
    std::vector<std::unique_ptr<cell[]>> blocks_;
    std::size_t block_words_ = 0;
    std::size_t used_words_ = 0;
    std::uint64_t size_ = 0;
};

} // namespace boost_tww::detail

#endif
