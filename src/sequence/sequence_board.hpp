#ifndef BOOST_TWW_SRC_SEQUENCE_SEQUENCE_BOARD_HPP
#define BOOST_TWW_SRC_SEQUENCE_SEQUENCE_BOARD_HPP

#include "sequence/components.hpp"
#include "sequence/pair_finder.hpp"

#include <boost_tww/detail/sequence_engine.hpp>

#include <cstddef>
#include <mutex>
#include <optional>
#include <set>
#include <utility>
#include <vector>

namespace boost_tww::detail {

/// A graph without its twins and in components, with the best sequence of each and a lower bound.
/// Once every component has a sequence, several threads may use it.
class sequence_board {
public:
    sequence_board(const compact_graph& graph, meter& work);

    /// Gives each component a sequence by one greedy pass. Returns false if one would be wider than
    /// `most`. If it is interrupted, `sweep_rest` can finish the job.
    bool draft_all(const greedy_style& style, vertex_id most, random_source& random, meter& work);

    /// Drops the sequences, so that another style can be tried on the same components.
    void forget_drafts();

    /// Contracts what has no sequence yet in the order of the vertices, which is quick and wide.
    void sweep_rest();

    const compact_graph& graph(std::size_t part) const { return parts_[part].graph; }
    draft best(std::size_t part) const;
    vertex_id width(std::size_t part) const;

    /// Up to `most` of the components that are as wide as the whole. None once that width has met
    /// the lower bound.
    std::vector<std::size_t> widest(std::size_t most) const;

    /// Keeps the sequence if it is narrower than the best.
    void offer(std::size_t part, draft found);
    void raise_bound(vertex_id bound);
    vertex_id lower_bound() const;

    sequence_progress progress() const;
    found_sequence result() const;

private:
    void add_draft(draft made);

    std::vector<vertex_pair> twin_steps_;
    std::vector<component> parts_;
    std::optional<trigraph_core> drafting_; // the component after those in `drafts_`
    std::vector<vertex_pair> drafted_steps_;

    mutable std::mutex mutex_;
    std::vector<draft> drafts_;
    std::set<std::pair<vertex_id, std::size_t>> by_width_; // of the components that have edges
    vertex_id lower_bound_ = 0;
};

} // namespace boost_tww::detail

#endif
