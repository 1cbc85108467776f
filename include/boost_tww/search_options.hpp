#ifndef BOOST_TWW_SEARCH_OPTIONS_HPP
#define BOOST_TWW_SEARCH_OPTIONS_HPP

#include <boost_tww/contraction_sequence.hpp>

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

namespace boost_tww {

/// How a solver looks for the optimum. All methods are exact.
enum class method {
    automatic,        ///< Bounds first, then whichever of the others makes progress.
    twin_width,       ///< Dynamic programming along a contraction sequence.
    branch_and_bound, ///< A search over vertices that needs no sequence.
    bag_tables        ///< Contraction at a price for each vertex, which suits a large k.
};

/// The cores that the process may use, by its affinity mask and any quota of processor time. It is
/// a good value for `search_settings::threads`.
unsigned available_threads();

/// A snapshot of a running solver.
struct solve_progress {
    std::optional<std::int64_t> value; ///< The best value so far, if there is a solution yet.
    std::int64_t upper_bound = 0;      ///< No solution is worth more.
    std::uint64_t states = 0;          ///< Profiles, search nodes and rows so far.
    std::chrono::duration<double> elapsed{};

    /// For the least cost: that of the best solution so far, and one that none is below.
    std::optional<std::int64_t> cost = {};
    std::int64_t lower_bound = 0;

    /// For the least radius: that of the best solution so far, and one that none is below.
    std::optional<double> radius = {};
    std::optional<double> radius_bound = {};

    /// For the least distance: the same for what is to be least, in the caller's terms.
    std::optional<double> distance = {};
    std::optional<double> distance_bound = {};
};

/// The options of a search that do not depend on the type of the graph. None changes the optimum.
struct search_settings {
    boost_tww::method method = boost_tww::method::automatic;

    /// Wall-clock time after which the solver returns what it has.
    std::optional<std::chrono::duration<double>> time_limit = {};

    /// Bytes that the solver's tables may take. The default is half of the memory that is
    /// available to the process when the tables first grow large.
    std::optional<std::size_t> memory_limit = {};

    /// The most threads to use. With one, every run that no limit stops gives the same answer.
    unsigned threads = 1;

    /// When false, no bound or reduction cuts the search short.
    bool pruning = true;

    /// Called on the calling thread, about 50 times a second. Return false to cancel.
    std::function<bool(const solve_progress&)> progress = {};
};

/// What steers the search for the answer to a `question`.
template <class Vertex = std::size_t>
struct search_options : search_settings {
    /// A solution to start from. The answer is no worse, whatever the limits are.
    std::optional<std::vector<Vertex>> start = {};

    /// A contraction sequence of the graph, which the twin-width method then uses.
    std::optional<contraction_sequence<Vertex>> sequence = {};
};

/// The events of a search, each of which does nothing. Derive from it, and hide those that you
/// want.
///
/// Each is shown the `answer` so far, on the calling thread. It may return a `bool`, and then false
/// stops the search.
struct default_search_visitor {
    /// There is a first solution, or one that beats all before it.
    template <class Answer>
    void better_solution(const Answer&) {}

    /// There is a first bound, or a tighter one.
    template <class Answer>
    void better_bound(const Answer&) {}
};

/// For long work that has no partial answer. It is called about 50 times a second, and if it
/// returns false the work ends by throwing `cancelled`.
using keep_going = std::function<bool()>;

} // namespace boost_tww

#endif
