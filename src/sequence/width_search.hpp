#ifndef BOOST_TWW_SRC_SEQUENCE_WIDTH_SEARCH_HPP
#define BOOST_TWW_SRC_SEQUENCE_WIDTH_SEARCH_HPP

#include "support/limits.hpp"

#include <boost_tww/detail/compact_graph.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <unordered_set>
#include <vector>

namespace boost_tww::detail {

enum class width_verdict { possible, impossible, unknown };

/// Decides whether small graphs have a sequence of a given width, by branch and bound. It keeps
/// the trigraphs that have failed, so a repeated or a related question goes faster.
class width_search {
public:
    static constexpr vertex_id most_order = 256;

    explicit width_search(meter& work) : work_(work) {}

    /// For the subgraph that at most `most_order` vertices induce, within about `effort` of work.
    width_verdict decide(const compact_graph& graph, const std::vector<vertex_id>& vertices,
                         vertex_id width, std::uint64_t effort);

    /// After `possible`, a sequence of the subgraph.
    const std::vector<vertex_pair>& sequence() const { return steps_; }

private:
    template <std::size_t Words>
    class descent;

    void remember_failure(std::string key);

    meter& work_;
    vertex_id width_ = 0;
    std::unordered_set<std::string> failures_; // at `width_`
    std::size_t failure_bytes_ = 0;
    std::vector<vertex_pair> steps_;
};

} // namespace boost_tww::detail

#endif
