#include <boost_tww/detail/intake.hpp>

namespace boost_tww::detail {

sequence_checker::sequence_checker(vertex_id order, namer name)
    : name_(std::move(name)), removed_at_(order) {}

void sequence_checker::add(vertex_id kept, vertex_id removed) {
    if (step() >= removed_at_.size())
        throw invalid_sequence(step(), "the sequence is too long for a graph of " +
                                           std::to_string(removed_at_.size()) + " vertices");
    if (kept == removed)
        throw invalid_sequence(step(), name_(kept) + " is contracted with itself");
    for (const vertex_id v : {kept, removed})
        if (removed_at_[v] != 0)
            throw invalid_sequence(step(), name_(v) + " was already removed by contraction " +
                                               std::to_string(removed_at_[v]));
    removed_at_[removed] = static_cast<vertex_id>(step());
    steps_.emplace_back(kept, removed);
}

std::vector<vertex_pair> sequence_checker::finish() {
    if (step() < removed_at_.size())
        throw invalid_sequence(step(), "the sequence is too short: it leaves " +
                                           std::to_string(removed_at_.size() - steps_.size()) +
                                           " vertices, not one");
    return std::move(steps_);
}

} // namespace boost_tww::detail
