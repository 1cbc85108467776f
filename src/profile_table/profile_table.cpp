#include "profile_table/profile_table.hpp"

#include <cstddef>
#include <new>

namespace boost_tww::detail {
namespace {

constexpr std::size_t first_block_words = 1024;

} // namespace

profile_table::profile_table(const contraction_tree& tree, meter& work)
    : tree_(tree), work_(work), lease_(work.limits()), regions_((tree.order() >> region_bits) + 1) {
    lease_.grow(regions_.size() * regions_[0].slots.size() * sizeof(slot));
    blocks_.emplace_back(); // keeps the place 0 free
}

std::uint32_t profile_table::allocate(std::size_t words) {
    constexpr std::size_t most_words = std::size_t{1} << offset_bits;
    if (used_words_ + words > block_words_) {
        if (words > most_words || blocks_.size() >> (32 - offset_bits) != 0)
            throw out_of_memory();
        block_words_ = std::min(std::max({2 * block_words_, first_block_words, words}), most_words);
        lease_.grow(block_words_ * sizeof(cell));
        std::unique_ptr<cell[]> block(new cell[block_words_]); // untouched until it is used
        advise_huge_pages(block.get(), block_words_ * sizeof(cell));
        blocks_.push_back(std::move(block));
        used_words_ = 0;
    }
    const std::size_t place = (blocks_.size() - 1) << offset_bits | used_words_;
    used_words_ += words;
    return static_cast<std::uint32_t>(place);
}

void profile_table::region::add(slot s) {
    std::size_t at = s.hash >> shift;
    while (slots[at].place != 0)
        at = next(at);
    slots[at] = s;
}

void profile_table::grow(region& r) {
    if (r.shift == 0)
        throw out_of_memory();
    const std::size_t count = r.slots.size();
    lease_.grow(2 * count * sizeof(slot));
    std::vector<slot> other;
    reserve_large(other, 2 * count);
    // Clearing gigabytes takes long enough to overrun a time limit.
    for (const std::size_t step = std::min<std::size_t>(count, 1 << 16);
         other.size() < 2 * count;) {
        work_.spend(step);
        other.resize(other.size() + step);
    }
    r.slots.swap(other);
    --r.shift;
    for (const slot s : other) {
        work_.spend(2);
        if (s.place != 0)
            r.add(s);
    }
    lease_.shrink(count * sizeof(slot));
}

profile_entry* profile_table::insert(profile key, std::uint32_t hash, value_type bound) {
    region& r = regions_[region_of(key)];
    if (3 * r.size >= 2 * r.slots.size())
        grow(r);
    const std::uint32_t place = allocate(sizeof(profile_entry) / sizeof(cell) + key.size());
    auto* const entry = new (entry_at(place))
        profile_entry{bound, 0, static_cast<std::uint32_t>(key.size()) & 0x7fffffffU, 0};
    std::copy(key.begin(), key.end(), reinterpret_cast<cell*>(entry + 1));
    r.add({hash, place});
    ++r.size;
    ++size_;
    return entry;
}

} // namespace boost_tww::detail
