#ifndef BOOST_TWW_SRC_BAG_TABLES_BAG_EFFORT_HPP
#define BOOST_TWW_SRC_BAG_TABLES_BAG_EFFORT_HPP

#include "bag_tables/scan_kernels.hpp"
#include "bag_tables/tuning.hpp"

namespace boost_tww::detail {

/// How the bag tables work. None of it changes an optimum, and tests and benchmarks vary all of it.
struct bag_effort {
    unsigned threads = 1;
    bool pruning = true; ///< Whether bounds may drop rows.
    std::size_t cheap_pairs = bag_tuning::cheap_pairs;
    std::size_t region_items = bag_tuning::region_items;
    std::size_t first_rows = bag_tuning::first_rows;
    std::size_t most_rows = bag_tuning::most_rows;
    scan_kernel kernel = scan_kernels().back().run;
};

} // namespace boost_tww::detail

#endif
