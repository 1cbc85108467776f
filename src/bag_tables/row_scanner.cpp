#include "bag_tables/row_scanner.hpp"

#include <boost/assert.hpp>

namespace boost_tww::detail {

void row_scanner::reset(const std::vector<bit_costs>& columns, value_type range) {
    BOOST_ASSERT(range >= 0);
    // A cost below 0 would wrap around in its byte, and hide a cheap row.
    BOOST_ASSERT(std::all_of(columns.begin(), columns.end(), [](const bit_costs& c) {
        return std::min({c[0][0], c[0][1], c[1][0], c[1][1]}) >= 0;
    }));
    for (shift_ = 0; (range >> shift_) >= 255;)
        ++shift_;
    nibbles_ = (columns.size() + 3) / 4;
    size_ = 0;
    blocks_.clear();
    tables_.resize(16 * nibbles_);
    is_free_.resize(tables_.size());
    probes_.resize(nibbles_);
    for (std::size_t number = 0; number < nibbles_; ++number) {
        // Two columns at a time, so that each entry takes one addition.
        std::array<std::array<value_type, 16>, 2> halves{};
        for (std::size_t c = 4 * number; c < std::min(columns.size(), 4 * number + 4); ++c)
            for (unsigned pair = 0; pair < 16; ++pair)
                halves[c % 4 / 2][pair] +=
                    columns[c][pair >> (2 + c % 2) & 1U][pair >> (c % 2) & 1U];
        for (unsigned query = 0; query < 16; ++query) {
            unsigned any = 0;
            for (unsigned row = 0; row < 16; ++row)
                any |= tables_[16 * number + query][row] = rounded(
                    halves[0][query % 4 * 4 + row % 4] + halves[1][query / 4 * 4 + row / 4]);
            is_free_[16 * number + query] = any == 0 ? 1 : 0;
        }
    }
    work_.spend(300 * nibbles_);
}

void row_scanner::add(const word* bits, value_type cost) {
    BOOST_ASSERT(cost >= 0);
    if (size_ % block_rows == 0) {
        blocks_.insert(blocks_.end(), block_rows, 255); // the rows to come pass no query
        blocks_.insert(blocks_.end(), nibbles_ * block_rows, 0);
    }
    std::uint8_t* const own = &blocks_[blocks_.size() - block_bytes() + size_++ % block_rows];
    own[0] = rounded(cost);
    for (std::size_t number = 0; number < nibbles_; ++number)
        own[(1 + number) * block_rows] = static_cast<std::uint8_t>(nibble(bits, number));
}

scan_query row_scanner::prepare(const word* query_bits, value_type allowance) {
    BOOST_ASSERT(0 <= allowance && rounded(allowance) < 255);
    std::size_t count = 0;
    for (std::size_t number = 0; number < nibbles_; ++number) {
        const std::size_t table = 16 * number + nibble(query_bits, number);
        probes_[count] = {tables_[table].data(), (1 + number) * block_rows};
        count += is_free_[table] != 0 ? 0 : 1;
    }
    return {blocks_.data(), block_bytes(), probes_.data(), count, rounded(allowance)};
}

} // namespace boost_tww::detail
