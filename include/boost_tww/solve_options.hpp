#ifndef BOOST_TWW_SOLVE_OPTIONS_HPP
#define BOOST_TWW_SOLVE_OPTIONS_HPP

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>

namespace boost_tww {

/// How a solver looks for the optimum. All methods are exact.
enum class method {
    automatic,        ///< Bounds first, then whichever of the others makes progress.
    twin_width,       ///< Dynamic programming along a contraction sequence.
    branch_and_bound, ///< A search over vertices that needs no sequence.
    bag_tables        ///< Contraction at a price for each vertex, which suits a large k.
};

/// The cores that the process may use, by its affinity mask and any quota of processor time. It is
/// a good value for `solve_options::threads`.
unsigned available_threads();

/// A snapshot of a running solver.
struct solve_progress {
    std::optional<std::int64_t> value; ///< The best value so far, if there is a solution yet.
    std::int64_t upper_bound = 0;      ///< No solution is worth more.
    std::uint64_t states = 0;          ///< Profiles, search nodes and rows so far.
    std::chrono::duration<double> elapsed{};

    /// In `solve_least`: the cost of the best solution so far, and one that none is below.
    std::optional<std::int64_t> cost = {};
    std::int64_t lower_bound = 0;

    /// In `least_radius`: the radius of the best solution so far, and one that none is below.
    std::optional<double> radius = {};
    std::optional<double> radius_bound = {};
};

/// The last, optional argument of every solver.
struct solve_options {
    boost_tww::method method = boost_tww::method::automatic;

    /// Wall-clock time after which the solver returns what it has.
    std::optional<std::chrono::duration<double>> time_limit;

    /// Bytes that the solver's tables may take. The default is half of the memory that is
    /// available to the process when the tables first grow large.
    std::optional<std::size_t> memory_limit;

    /// The most threads to use. With one, every run that no limit stops gives the same answer.
    unsigned threads = 1;

    /// Asks only whether this value can be reached, which may be settled early. It counts in the
    /// `value_units` of the graph.
    std::optional<std::int64_t> at_least;

    /// A chosen vertex dominates everything up to so many edges away. Domination problems only.
    std::size_t radius = 1;

    /// When false, no bound or reduction cuts the search short.
    bool pruning = true;

    /// Called on the calling thread, about 50 times a second. Return false to cancel.
    std::function<bool(const solve_progress&)> progress;

    /// In place of `at_least`: a share of the total weight, from 0 to 1. Not for formulas.
    std::optional<double> at_least_share = {};
};

} // namespace boost_tww

#endif
