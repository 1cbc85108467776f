#ifndef BOOST_TWW_SRC_SCHEDULE_ROOT_QUEUE_HPP
#define BOOST_TWW_SRC_SCHEDULE_ROOT_QUEUE_HPP

#include "problem/ledger.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <functional>

namespace boost_tww::detail {

/// Hands out the numbers 0..count-1 of a search's first-level subtrees to its threads, and keeps
/// the ledger's bound at that of the first subtree that is not finished.
class root_queue {
public:
    /// `bound(i)` holds for subtree i and all that follow it.
    root_queue(std::size_t count, std::function<value_type(std::size_t)> bound, ledger& known)
        : count_(count), bound_(std::move(bound)), known_(known) {}

    /// Finishes the subtree `done`, if any, and takes the next, if any.
    std::optional<std::size_t> next(std::optional<std::size_t> done) {
        const std::lock_guard<std::mutex> lock(mutex_);
        BOOST_ASSERT(!done || std::binary_search(held_.begin(), held_.end(), *done));
        if (done)
            held_.erase(std::find(held_.begin(), held_.end(), *done));
        std::optional<std::size_t> taken;
        if (next_ < count_)
            held_.push_back(taken.emplace(next_++));
        if (held_.empty())
            known_.exhausted();
        else
            known_.bound(bound_(held_.front()));
        return taken;
    }

private:
    std::size_t count_;
    std::function<value_type(std::size_t)> bound_;
    ledger& known_;
    std::mutex mutex_;
    std::size_t next_ = 0;
    std::vector<std::size_t> held_; // in rising order
};

} // namespace boost_tww::detail

#endif
