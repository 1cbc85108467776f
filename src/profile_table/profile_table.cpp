#include "profile_table/profile_table.hpp"

#include <boost/assert.hpp>

#include <cstddef>
#include <new>
#include <utility>

namespace boost_tww::detail {
namespace {

constexpr std::size_t first_block_words = 1024;

} // namespace

profile_table::profile_table(const contraction_tree& tree, bool is_shared, call_limits& limits)
    : tree_(tree), regions_((tree.order() >> region_bits) + 1),
      locks_(is_shared ? regions_.size() : 0),
      lease_(limits, regions_.size() * regions_[0].bytes()), blocks_(most_blocks) {}

void profile_table::reserve(std::size_t bytes) {
    const std::lock_guard<std::mutex> lock(growth_);
    lease_.grow(bytes);
}

std::uint32_t profile_table::allocate(std::size_t words, writer& out) {
    constexpr std::size_t most_words = std::size_t{1} << offset_bits;
    if (words > out.free_words) {
        const std::lock_guard<std::mutex> lock(growth_);
        if (words > most_words || used_blocks_ == most_blocks)
            throw out_of_memory();
        out.block_words =
            std::min(std::max({2 * out.block_words, first_block_words, words}), most_words);
        lease_.grow(out.block_words * sizeof(cell));
        std::unique_ptr<cell[]> block(new cell[out.block_words]); // untouched until it is used
        advise_huge_pages(block.get(), out.block_words * sizeof(cell));
        blocks_[used_blocks_] = std::move(block);
        out.place = static_cast<std::uint32_t>(used_blocks_++ << offset_bits);
        out.free_words = out.block_words;
    }
    out.free_words -= words;
    return std::exchange(out.place, out.place + static_cast<std::uint32_t>(words));
}

profile_entry* profile_table::find_or_add(profile key, std::uint32_t hash, value_type bound,
                                          writer& out) {
    const std::size_t region = region_of(key);
    const std::unique_lock<std::mutex> lock = lock_region(region);
    if (profile_entry* const found = find_in(region, key, hash))
        return found;
    BOOST_ASSERT(hash == profile_table::hash(key));
    const std::uint32_t place = allocate(sizeof(profile_entry) / sizeof(cell) + key.size(), out);
    auto* const entry = new (entry_at(place)) profile_entry(key.size(), bound);
    std::copy(key.begin(), key.end(), reinterpret_cast<cell*>(entry + 1));
    hash_index& index = regions_[region];
    memory_lease outgrown; // the old slots, until the doubled ones are filled
    if (index.is_full()) {
        outgrown = memory_lease(out.work.limits(), index.bytes());
        reserve(index.bytes());
    }
    index.insert(hash, place, [&](std::size_t slots) { out.work.spend(2 * slots); });
    ++out.entries;
    return entry;
}

void profile_table::store(profile_entry& entry, value_type value,
                          std::optional<std::uint32_t> choice) {
    const std::unique_lock<std::mutex> lock =
        is_shared() ? lock_region(region_of(entry.key())) : std::unique_lock<std::mutex>();
    const profile_entry::knowledge before = entry.known();
    // What another thread has found meanwhile agrees with this.
    BOOST_ASSERT(!before.is_exact || (choice ? value == before.value : value >= before.value));
    if (before.is_exact)
        return;
    entry.choice_ = choice.value_or(0);
    entry.value_.store(choice ? value : std::min(value, before.value), std::memory_order_relaxed);
    const auto size = static_cast<std::uint32_t>(entry.key().size()) << profile_entry::flag_bits;
    entry.state_.store(size | (choice ? profile_entry::exact : 0), std::memory_order_release);
}

} // namespace boost_tww::detail
