#ifndef BOOST_TWW_SRC_PROFILE_PROFILE_TABLE_HPP
#define BOOST_TWW_SRC_PROFILE_PROFILE_TABLE_HPP

#include "profile/profile.hpp"
#include "support/budget.hpp"
#include "support/machine.hpp"

#include <algorithm>
#include <memory>

namespace boost_tww::detail {

/// What is known of a profile. Its cells follow it in memory.
struct profile_entry {
    value_type value;        ///< The optimum if `exact`, and otherwise an upper bound.
    std::uint32_t choice;    ///< The best branch, if `exact`.
    std::uint32_t size : 31; ///< The number of cells.
    std::uint32_t exact : 1;

    profile key() const { return {reinterpret_cast<const cell*>(this + 1), size}; }
};

/// An open-addressing table over entries that are packed into large blocks and never move.
class profile_table {
public:
    explicit profile_table(meter& work);

    static std::uint32_t hash(profile key) {
        std::uint64_t h = 0;
        for (const cell c : key) {
            h = (h ^ c) * 0x9e3779b97f4a7c15U;
            h ^= h >> 32;
        }
        return static_cast<std::uint32_t>((h * 0xbf58476d1ce4e5b9U) >> 32);
    }

    void prefetch_slot(std::uint32_t hash) const { prefetch(&slots_[hash >> shift_]); }

    /// Null if the profile is not there.
    profile_entry* find(profile key, std::uint32_t hash) const {
        for (std::size_t at = hash >> shift_; slots_[at].place != 0; at = next(at)) {
            if (slots_[at].hash != hash)
                continue;
            profile_entry* const entry = entry_at(slots_[at].place);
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
    static constexpr unsigned offset_bits = 20;

    std::size_t next(std::size_t at) const { return (at + 1) & (slots_.size() - 1); }
    profile_entry* entry_at(std::uint32_t place) const {
        return reinterpret_cast<profile_entry*>(blocks_[place >> offset_bits].get() +
                                                (place & ((1U << offset_bits) - 1)));
    }
    std::uint32_t allocate(std::size_t words);
    void add_slot(slot s);
    void grow();

    meter& work_;
    memory_lease lease_;
    std::vector<slot> slots_;
    unsigned shift_;
    std::vector<std::unique_ptr<cell[]>> blocks_;
    std::size_t block_words_ = 0;
    std::size_t used_words_ = 0;
    std::uint64_t size_ = 0;
};

} // namespace boost_tww::detail

#endif
