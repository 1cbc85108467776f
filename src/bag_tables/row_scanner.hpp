#ifndef BOOST_TWW_SRC_BAG_TABLES_ROW_SCANNER_HPP
#define BOOST_TWW_SRC_BAG_TABLES_ROW_SCANNER_HPP

#include "bag_tables/scan_kernels.hpp"
#include "support/bits.hpp"
#include "support/limits.hpp"
#include "support/values.hpp"

#include <boost/align/aligned_allocator.hpp>
#include <boost/assert.hpp>

#include <algorithm>
#include <array>
#include <vector>

namespace boost_tww::detail {

/// What a column costs, by the bit of a query and then that of a row. `value_limit` forbids a pair.
using bit_costs = std::array<std::array<value_type, 2>, 2>;

/// Finds, among many rows, those that may be cheap for a query: their own cost plus that of each
/// column is within an allowance. Both the test of dominance and the pairing of rows ask this.
///
/// Rows are stored four columns to a byte, so one shuffle of bytes looks up the cost of four
/// columns for 16 to 64 rows, whatever the weights are. That is the "fast scan" of André, Kermarrec
/// and Le Scouarnec. Costs are rounded down to fit a byte, so no cheap row is missed, and the
/// caller checks those that are found.
class row_scanner {
public:
    row_scanner(scan_kernel kernel, meter& work) : kernel_(kernel), work_(work) {}

    /// Forgets all rows. No allowance will be above `range`.
    void reset(const std::vector<bit_costs>& columns, value_type range);

    /// Rows are numbered from 0 as they are added.
    void add(const word* bits, value_type cost);

    /// Calls `visit(row)` for the rows below `rows` that may cost `allowance` or less, until it
    /// returns false. Returns whether it never did.
    template <class Visit>
    bool scan(const word* query_bits, value_type allowance, std::size_t rows, const Visit& visit) {
        BOOST_ASSERT(rows <= size_);
        const scan_query query = prepare(query_bits, allowance);
        const std::size_t blocks = (rows + block_rows - 1) / block_rows;
        std::uint64_t hits = 0;
        std::size_t block = 0;
        bool going = true;
        for (; going && (block = kernel_(query, block, blocks, hits)) < blocks; ++block)
            for (; going && hits != 0; hits &= hits - 1) {
                const std::size_t row = block * block_rows + lowest_bit(hits);
                going = row >= rows || visit(row);
            }
        work_.spend(20 + 2 * nibbles_ + block * (2 + query.probe_count / 2));
        return going;
    }

private:
    static unsigned nibble(const word* bits, std::size_t number) {
        return static_cast<unsigned>(bits[number / 16] >> (4 * (number % 16))) & 15U;
    }
    std::uint8_t rounded(value_type cost) const {
        return static_cast<std::uint8_t>(std::min<value_type>(cost >> shift_, 255));
    }
    std::size_t block_bytes() const { return (1 + nibbles_) * block_rows; }
    scan_query prepare(const word* query_bits, value_type allowance);

    scan_kernel kernel_;
    meter& work_;
    unsigned shift_ = 0; // from a cost to a byte
    std::size_t nibbles_ = 0;
    std::size_t size_ = 0;
    std::vector<std::uint8_t, boost::alignment::aligned_allocator<std::uint8_t, block_rows>>
        blocks_;
    std::vector<std::array<std::uint8_t, 16>> tables_; // by nibble and by the query's value of it
    std::vector<char> is_free_;                        // by table: whether it holds only zeros
    std::vector<scan_probe> probes_;
};

} // namespace boost_tww::detail

#endif
