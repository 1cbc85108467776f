#ifndef BOOST_TWW_SRC_PROFILE_TABLE_PROFILE_TABLE_HPP
#define BOOST_TWW_SRC_PROFILE_TABLE_PROFILE_TABLE_HPP

#include "profile_table/profile.hpp"
#include "support/limits.hpp"
#include "support/machine.hpp"

#include <boost_tww/detail/hash_index.hpp>

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <mutex>
#include <optional>
#include <vector>

namespace boost_tww::detail {

/// What is known of a profile. Its cells follow it in memory. Any thread may read it at any time.
class profile_entry {
public:
    struct knowledge {
        value_type value; ///< The optimum if `is_exact`, and otherwise an upper bound.
        bool is_exact;
        bool is_busy; ///< Whether a thread is working on it.
    };

    profile_entry(std::size_t cells, value_type bound)
        : value_(bound), state_(static_cast<std::uint32_t>(cells) << flag_bits) {}

    profile key() const {
        return {reinterpret_cast<const cell*>(this + 1),
                state_.load(std::memory_order_relaxed) >> flag_bits};
    }

    /// The value is written before the flag and read after it, so at worst an optimum passes for a
    /// bound.
    knowledge known() const {
        const std::uint32_t state = state_.load(std::memory_order_acquire);
        return {value_.load(std::memory_order_relaxed), (state & exact) != 0, (state & busy) != 0};
    }

    /// The best branch, once it is exact.
    std::uint32_t choice() const { return choice_; }

private:
    friend class profile_table;
    static constexpr std::uint32_t exact = 1;
    static constexpr std::uint32_t busy = 2;
    static constexpr unsigned flag_bits = 2;

    std::atomic<value_type> value_;
    std::uint32_t choice_ = 0;
    std::atomic<std::uint32_t> state_; // the number of cells, and the flags
};

/// Hash tables over entries that are packed into large blocks and never move. Each
/// stretch of vertex positions has a table of its own. The search stays in one subtree for long,
/// so the table that it is using stays in the cache, and threads seldom wait for its lock.
class profile_table {
public:
    /// Where one thread puts its new entries.
    struct writer {
        explicit writer(meter& own_work) : work(own_work) {}

        meter& work;
        std::uint64_t entries = 0;
        std::uint32_t place = 0;
        std::size_t free_words = 0;
        std::size_t block_words = 0;
    };

    /// Unless it `is_shared` among threads, it locks only to grow.
    profile_table(const contraction_tree& tree, bool is_shared, call_limits& limits);

    const contraction_tree& tree() const { return tree_; }
    bool is_shared() const { return !locks_.empty(); }

    static std::uint32_t hash(profile key) {
        std::uint64_t h = 0;
        for (const cell c : key) {
            h = (h ^ c) * 0x9e3779b97f4a7c15U;
            h ^= h >> 32;
        }
        return static_cast<std::uint32_t>((h * 0xbf58476d1ce4e5b9U) >> 32);
    }

    void prefetch_slot(profile key, std::uint32_t hash) const {
        if (!is_shared())
            prefetch(regions_[region_of(key)].first_slot(hash));
    }

    /// Null if the profile is not there.
    profile_entry* find(profile key, std::uint32_t hash) {
        const std::size_t region = region_of(key);
        const std::unique_lock<std::mutex> lock = lock_region(region);
        return find_in(region, key, hash);
    }

    /// Adds the profile with an upper bound, if it is not there.
    profile_entry* find_or_add(profile key, std::uint32_t hash, value_type bound, writer& out);

    /// Tells the other threads that they had better work elsewhere, until a result is stored.
    void mark_busy(profile_entry& entry) const {
        if (is_shared())
            entry.state_.fetch_or(profile_entry::busy, std::memory_order_relaxed);
    }

    /// Stores the optimum and its branch, or without a branch a bound, unless more is known by now.
    void store(profile_entry& entry, value_type value, std::optional<std::uint32_t> choice);

private:
    /// The place of an entry is its block, and then its offset in that many bits.
    static constexpr unsigned offset_bits = 20;
    static constexpr std::size_t most_blocks = std::size_t{1} << (32 - offset_bits);
    /// The entries of 256 positions are few enough for the second-level cache.
    static constexpr unsigned region_bits = 8;

    std::size_t region_of(profile key) const {
        return tree_.bag(std::min(node_of(key[0]), tree_.root())).first >> region_bits;
    }
    profile_entry* entry_at(std::uint32_t place) const {
        return reinterpret_cast<profile_entry*>(blocks_[place >> offset_bits].get() +
                                                (place & ((1U << offset_bits) - 1)));
    }
    std::unique_lock<std::mutex> lock_region(std::size_t region) {
        return is_shared() ? std::unique_lock(locks_[region]) : std::unique_lock<std::mutex>();
    }
    profile_entry* find_in(std::size_t region, profile key, std::uint32_t hash) const {
        const std::uint32_t place = regions_[region].find(hash, [&](std::uint32_t at) {
            const profile theirs = entry_at(at)->key();
            return std::equal(key.begin(), key.end(), theirs.begin(), theirs.end(),
                              std::equal_to<>());
        });
        return place == hash_index::absent ? nullptr : entry_at(place);
    }
    std::uint32_t allocate(std::size_t words, writer& out);
    void reserve(std::size_t bytes);

    const contraction_tree& tree_;
    std::vector<hash_index> regions_;
    std::vector<std::mutex> locks_; // for each region's index, and the writing of its entries
    std::mutex growth_;             // for the rest
    memory_lease lease_;
    std::size_t used_blocks_ = 0;
    std::vector<std::unique_ptr<cell[]>> blocks_; // at its full size, as threads read it unlocked
};

} // namespace boost_tww::detail

#endif
