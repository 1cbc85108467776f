#include "profile_table/profile_table.hpp"

#include <cstddef>
#include <new>

namespace boost_tww::detail {
namespace {

constexpr std::size_t first_block_words = 1024;

} // namespace

profile_table::profile_table(const contraction_tree& tree, meter& work)
    : tree_(tree), work_(work), lease_(work.limits()), regions_((tree.order() >> region_bits) + 1) {
    lease_.grow(regions_.size() * regions_[0].bytes());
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

profile_entry* profile_table::insert(profile key, std::uint32_t hash, value_type bound) {
    const std::uint32_t place = allocate(sizeof(profile_entry) / sizeof(cell) + key.size());
    auto* const entry = new (entry_at(place))
        profile_entry{bound, 0, static_cast<std::uint32_t>(key.size()) & 0x7fffffffU, 0};
    std::copy(key.begin(), key.end(), reinterpret_cast<cell*>(entry + 1));
    hash_index& region = regions_[region_of(key)];
    const std::size_t outgrown = region.is_full() ? region.bytes() : 0;
    lease_.grow(2 * outgrown);
    region.insert(hash, place, [this](std::size_t slots) { work_.spend(2 * slots); });
    lease_.shrink(outgrown);
    ++size_;
    return entry;
}

} // namespace boost_tww::detail
