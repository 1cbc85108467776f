#ifndef BOOST_TWW_SRC_SUPPORT_FLAT_MEMO_HPP
#define BOOST_TWW_SRC_SUPPORT_FLAT_MEMO_HPP

#include "support/budget.hpp"
#include "support/machine.hpp"

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_tww::detail {

/// An open-addressing map from 64-bit keys to 32-bit numbers, which counts against the memory
/// limit. No number may be `absent`.
class flat_memo {
public:
    static constexpr std::uint32_t absent = ~std::uint32_t{0};

    explicit flat_memo(budget& limits) : lease_(limits), slots_(64) {}

    std::uint32_t find(std::uint64_t key) const { return slots_[place(key)].value; }

    /// The key is not there yet. Returns `value`.
    std::uint32_t insert(std::uint64_t key, std::uint32_t value) {
        if (2 * ++size_ > slots_.size()) {
            lease_.resize(3 * slots_.size() * sizeof(slot));
            for (const slot& s : std::exchange(slots_, std::vector<slot>(2 * slots_.size())))
                if (s.value != absent)
                    slots_[place(s.key)] = s;
        }
        slots_[place(key)] = {key, value};
        return value;
    }

    /// The value of the key, from `compute` the first time. That may use this map.
    template <class Compute>
    std::uint32_t remember(std::uint64_t key, const Compute& compute) {
        const std::uint32_t known = find(key);
        return known != absent ? known : insert(key, compute());
    }

private:
    struct slot {
        std::uint64_t key = 0;
        std::uint32_t value = absent;
    };

    std::size_t place(std::uint64_t key) const {
        std::size_t at = mix(key) & (slots_.size() - 1);
        while (slots_[at].value != absent && slots_[at].key != key)
            at = (at + 1) & (slots_.size() - 1);
        return at;
    }

    memory_lease lease_;
    std::vector<slot> slots_;
    std::size_t size_ = 0;
};

} // namespace boost_tww::detail

#endif
