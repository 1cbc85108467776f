#include "dense/bit_system.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <array>
#include <numeric>

namespace boost_tww::detail {

namespace {

/// A counter for each bit of a word, with its binary digits in words of their own.
class sliced_counter {
public:
    explicit sliced_counter(std::size_t most) {
        while (most >> digit_count_ != 0)
            ++digit_count_;
    }

    /// Adds four words by carry-save adders, so that only one carry has to ripple.
    void add_four(const word* four) {
        const word twos_a = add_to(digits_[0], four[0], four[1]);
        const word twos_b = add_to(digits_[0], four[2], four[3]);
        word carry = add_to(digits_[1], twos_a, twos_b);
        for (unsigned d = 2; d < digit_count_; ++d)
            carry = add_to(digits_[d], carry, 0);
    }

    /// Narrows some bits down to those with the least count, and returns that.
    std::size_t least(word& among) const {
        std::size_t count = 0;
        for (unsigned d = digit_count_; d-- > 0;) {
            const word without = among & ~digits_[d];
            count = 2 * count + (without == 0 ? 1 : 0);
            among = without == 0 ? among : without;
        }
        return count;
    }

private:
    /// Returns the carry.
    static word add_to(word& digit, word a, word b) {
        const word odd = a ^ b;
        const word carry = (a & b) | (odd & digit);
        digit ^= odd;
        return carry;
    }

    std::array<word, 32> digits_{};
    unsigned digit_count_ = 2;
};

} // namespace

/// There is a spare column, for `pack` to overflow into.
void bit_system::reset(std::size_t target_count) {
    targets = target_count;
    stride = (sites() / block_sites + 2) * block_sites;
    bits.assign((words() + 1) * stride, 0);
    terms.clear();
}

bit_system::bit_system(const cover_system& system) : site(system.sites()) {
    std::iota(site.begin(), site.end(), site_id{0});
    reset(system.targets());
    auto order = first_numbers<target_id>(targets);
    std::stable_sort(order.begin(), order.end(),
                     [&](target_id a, target_id b) { return system.weight[a] < system.weight[b]; });
    for (std::size_t w = 0; w < words(); ++w) {
        std::array<word, 64> with_digit{};
        for (std::size_t place = 64 * w; place < std::min(targets, 64 * w + 64); ++place) {
            for (const site_id s : system.sites_of[order[place]])
                column(w)[s] |= bit(place);
            BOOST_ASSERT(system.weight[order[place]] >= 0);
            const auto weight = static_cast<word>(system.weight[order[place]]);
            for_each_bit(&weight, 1, [&](std::uint32_t digit) { with_digit[digit] |= bit(place); });
        }
        for (unsigned digit = 0; digit < 64; ++digit)
            if (with_digit[digit] != 0)
                terms.push_back({column(w), with_digit[digit], digit});
    }
}

void bit_system::pack(const bit_system& from, const std::vector<std::uint32_t>& some,
                      const std::vector<gain_term>& open, const bit_kernels& kernels) {
    // Calls `visit(all, first, last)` for the terms of each word, with all their targets as one.
    const auto for_each_word = [&](const auto& visit) {
        for (auto first = open.begin(), last = first; first != open.end(); first = last) {
            gain_term all{first->column, 0, 0};
            for (; last != open.end() && last->column == all.column; ++last)
                all.mask |= last->mask;
            visit(all, first, last);
        }
    };
    site.resize(some.size());
    for (std::size_t i = 0; i < some.size(); ++i)
        site[i] = from.site[some[i]];
    std::size_t count = 0;
    for_each_word([&](gain_term all, auto, auto) { count += count_bits(all.mask); });
    reset(count);

    // By new word and binary digit, the targets that have it.
    constexpr std::size_t digits = 64;
    word used_digits = 0;
    for (const gain_term& term : open)
        used_digits |= bit(term.shift);
    scratch_.resize(digits * (words() + 1));
    for (std::size_t w = 0; w <= words(); ++w)
        for_each_bit(&used_digits, 1,
                     [&](std::uint32_t digit) { scratch_[digits * w + digit] = 0; });

    std::size_t packed = 0;
    for_each_word([&](gain_term all, auto first, auto last) {
        const std::size_t w = packed / 64;
        const auto used = static_cast<unsigned>(packed % 64);
        kernels.pack(all, some.data(), some.size(), used, column(w), column(w + 1));
        for (const std::uint32_t itself = 0; first != last; ++first)
            kernels.pack({&first->mask, all.mask, 0}, &itself, 1, used,
                         &scratch_[digits * w + first->shift],
                         &scratch_[digits * (w + 1) + first->shift]);
        packed += count_bits(all.mask);
    });
    for (std::size_t w = 0; w < words(); ++w)
        for_each_bit(&used_digits, 1, [&](std::uint32_t digit) {
            if (const word mask = scratch_[digits * w + digit]; mask != 0)
                terms.push_back({column(w), mask, digit});
        });
    BOOST_ASSERT(total_weight(terms) == total_weight(open));
}

bit_system::rare_target bit_system::rarest_target() const {
    rare_target rarest{0, sites() + 1};
    for (std::size_t w = 0; w < words(); ++w) {
        sliced_counter counter(sites());
        for (std::size_t s = 0; s < sites(); s += 4)
            counter.add_four(column(w) + s);
        word among = 64 * w + 64 <= targets ? ~word{0} : bit(targets) - 1;
        if (const std::size_t count = counter.least(among); count < rarest.sites)
            rarest = {64 * w + lowest_bit(among), count};
    }
    return rarest;
}

void bit_system::reorder(const std::vector<std::uint32_t>& order) {
    scratch_.assign(site.begin(), site.end());
    for (std::size_t i = 0; i < sites(); ++i)
        site[i] = static_cast<site_id>(scratch_[order[i]]);
    for (std::size_t w = 0; w < words(); ++w) {
        word* const own = column(w);
        scratch_.assign(own, own + sites());
        for (std::size_t i = 0; i < sites(); ++i)
            own[i] = scratch_[order[i]];
    }
}

} // namespace boost_tww::detail
