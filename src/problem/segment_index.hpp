#ifndef BOOST_TWW_SRC_PROBLEM_SEGMENT_INDEX_HPP
#define BOOST_TWW_SRC_PROBLEM_SEGMENT_INDEX_HPP

#include "support/bits.hpp"

#include <boost_tww/detail/adjacency.hpp>

#include <vector>

namespace boost_tww::detail {

/// Cuts the positions at both ends of some runs, and numbers the segments between the cuts. It
/// takes a few bits a position, so it stays in the cache where an array of numbers would not.
class segment_index {
public:
    segment_index() = default;

    segment_index(const std::vector<position_run>& runs, vertex_id positions)
        : cuts_(words_for(std::size_t{positions} + 1)) {
        for (const position_run run : runs) {
            set_bit(cuts_.data(), run.first);
            set_bit(cuts_.data(), run.last);
        }
        for (const word cuts : cuts_)
            before_.push_back(before_.back() + count_bits(cuts));
    }

    vertex_id segments() const { return before_.back() + 1; }

    /// The number of cuts up to a position.
    vertex_id segment_of(vertex_id position) const {
        return before_[position / 64] + count_bits(cuts_[position / 64] << (63 - position % 64));
    }

    /// The segments that make up one of the runs.
    position_run segments_of(position_run run) const {
        return {segment_of(run.first), segment_of(run.last)};
    }

private:
    std::vector<word> cuts_;
    std::vector<vertex_id> before_{0}; // the cuts before each word
};

} // namespace boost_tww::detail

#endif
