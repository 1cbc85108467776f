#ifndef BOOST_TWW_SRC_BAG_TABLES_SCAN_KERNELS_HPP
#define BOOST_TWW_SRC_BAG_TABLES_SCAN_KERNELS_HPP

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost_tww::detail {

/// Rows are scanned in blocks of so many. A block is a list of planes, with a byte for each row.
inline constexpr std::size_t block_rows = 64;

/// One term of a row's cost: a byte of some plane, below 16, looked up in a table.
struct scan_probe {
    const std::uint8_t* table;
    std::size_t offset; ///< Of the plane in its block.
};

struct scan_query {
    const std::uint8_t* blocks;
    std::size_t block_bytes;
    const scan_probe* probes;
    std::size_t probe_count;
    std::uint8_t most; ///< The highest cost that passes. Costs saturate at 255.
};

/// A row costs its byte in the first plane plus its probes. A kernel looks at the blocks from
/// `first` to `last - 1` and returns the first in which a row passes, with those rows in `hits`, or
/// `last`.
using scan_kernel = std::size_t (*)(const scan_query& query, std::size_t first, std::size_t last,
                                    std::uint64_t& hits);

struct named_scan_kernel {
    const char* name;
    scan_kernel run;
};

/// The kernels that this processor can run, from the portable one to the fastest.
const std::vector<named_scan_kernel>& scan_kernels();

} // namespace boost_tww::detail

#endif
