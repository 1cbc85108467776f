#ifndef BOOST_TWW_DETAIL_HASH_INDEX_HPP
#define BOOST_TWW_DETAIL_HASH_INDEX_HPP

#include <boost_tww/detail/large_vector.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_tww::detail {

/// Finds numbered entries by their hash, with open addressing and linear probing. The owner stores
/// and compares the keys, so they can have any length and need not move. The high bits of a hash
/// choose its slot.
class hash_index {
public:
    static constexpr std::uint32_t absent = ~std::uint32_t{0};

    /// Has room for `expected` entries before it grows.
    explicit hash_index(std::size_t expected = 0) { clear(expected); }

    void clear(std::size_t expected) {
        slots_.assign(2 * expected + least_slots, slot());
        size_ = 0;
    }

    /// The entry with this hash for which `matches(entry)` holds, or `absent`.
    template <class Matches>
    std::uint32_t find(std::uint32_t hash, const Matches& matches) const {
        for (std::size_t at = home(hash); slots_[at].entry != absent; at = next(at))
            if (slots_[at].hash == hash && matches(slots_[at].entry))
                return slots_[at].entry;
        return absent;
    }

    /// Whether the next `insert` doubles the slots. Probes grow long past two thirds.
    bool is_full() const { return 3 * size_ >= 2 * slots_.size(); }

    /// Adds an entry that is not there. Doubling gigabytes takes long enough to overrun a time
    /// limit, so it calls `pause(slots)` after each stretch of slots. That may throw, which leaves
    /// the index as it was.
    template <class Pause>
    void insert(std::uint32_t hash, std::uint32_t entry, const Pause& pause) {
        if (is_full())
            grow(pause);
        place({hash, entry});
        ++size_;
    }
    void insert(std::uint32_t hash, std::uint32_t entry) {
        insert(hash, entry, [](std::size_t) {});
    }

    /// Removes an entry that is there.
    void erase(std::uint32_t hash, std::uint32_t entry) {
        std::size_t gap = home(hash);
        while (slots_[gap].entry != entry)
            gap = next(gap);
        // A later entry of the run moves up unless its home lies between the gap and itself.
        for (std::size_t at = next(gap); slots_[at].entry != absent; at = next(at))
            if (distance(home(slots_[at].hash), at) >= distance(gap, at))
                slots_[std::exchange(gap, at)] = slots_[at];
        slots_[gap] = slot();
        --size_;
    }

    /// Where a search for this hash starts, for prefetching.
    const void* first_slot(std::uint32_t hash) const { return &slots_[home(hash)]; }

    std::size_t size() const { return size_; }
    std::size_t bytes() const { return slots_.size() * sizeof(slot); }

private:
    struct slot {
        std::uint32_t hash = 0;
        std::uint32_t entry = absent;
    };

    static constexpr std::size_t least_slots = 16;

    std::size_t home(std::uint32_t hash) const {
        return static_cast<std::size_t>((std::uint64_t{hash} * slots_.size()) >> 32);
    }
    std::size_t next(std::size_t at) const { return at + 1 == slots_.size() ? 0 : at + 1; }
    std::size_t distance(std::size_t from, std::size_t to) const {
        return to >= from ? to - from : to + slots_.size() - from;
    }

    void place(slot s) {
        std::size_t at = home(s.hash);
        while (slots_[at].entry != absent)
            at = next(at);
        slots_[at] = s;
    }

    template <class Pause>
    void grow(const Pause& pause) {
        constexpr std::size_t stretch = std::size_t{1} << 16;
        const std::size_t doubled = 2 * slots_.size();
        hash_index larger;
        reserve_large(larger.slots_, doubled);
        while (larger.slots_.size() < doubled) {
            pause((std::min)(doubled, stretch));
            larger.slots_.resize((std::min)(doubled, larger.slots_.size() + stretch));
        }
        for (std::size_t at = 0; at < slots_.size(); ++at) {
            if ((at + 1) % stretch == 0)
                pause(stretch);
            if (slots_[at].entry != absent)
                larger.place(slots_[at]);
        }
        slots_.swap(larger.slots_);
    }

    std::vector<slot> slots_;
    std::size_t size_ = 0;
};

} // namespace boost_tww::detail

#endif
