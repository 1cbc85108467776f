#ifndef BOOST_TWW_CONTRACTION_SEQUENCE_HPP
#define BOOST_TWW_CONTRACTION_SEQUENCE_HPP

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

namespace boost_tww {

/// The n - 1 `(kept, removed)` pairs that contract a graph to one vertex. Functions that take a
/// sequence accept any range of such pairs.
template <class Vertex>
using contraction_sequence = std::vector<std::pair<Vertex, Vertex>>;

/// A sequence that a search has found. It is optimal if `width == lower_bound`.
template <class Vertex>
struct sequence_result {
    contraction_sequence<Vertex> sequence;
    std::size_t width = 0;       ///< The largest red degree along `sequence`.
    std::size_t lower_bound = 0; ///< No sequence of the graph is narrower.
};

/// A snapshot of a running search for a sequence.
struct sequence_progress {
    std::optional<std::size_t> width; ///< Of the best sequence so far, if there is one yet.
    std::size_t lower_bound = 0;
    std::chrono::duration<double> elapsed{};
};

/// The last, optional argument of the searches for a sequence.
struct sequence_options {
    /// Wall-clock time after which the search returns its best sequence.
    std::optional<std::chrono::duration<double>> time_limit;

    /// The most threads to use.
    unsigned threads = 1;

    /// Seeds the random choices.
    std::uint64_t seed = 0;

    /// Called on the calling thread, about 50 times a second. Return false to cancel.
    std::function<bool(const sequence_progress&)> progress;
};

} // namespace boost_tww

#endif
