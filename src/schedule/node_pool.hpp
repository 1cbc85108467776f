#ifndef BOOST_TWW_SRC_SCHEDULE_NODE_POOL_HPP
#define BOOST_TWW_SRC_SCHEDULE_NODE_POOL_HPP

#include "problem/ledger.hpp"
#include "support/limits.hpp"
#include "support/values.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <atomic>
#include <mutex>
#include <optional>
#include <thread>
#include <vector>

namespace boost_tww::detail {

/// The open nodes of a branch and bound, for all its threads. A `Node` has a `bound` and `bytes()`.
///
/// A search dives through the newest ones, and then goes on from the best bound, which is what
/// lowers the bound on the whole. That leaves many nodes open, so once they take much memory it is
/// depth first.
template <class Node>
class node_pool {
public:
    node_pool(ledger& known, call_limits& limits)
        : known_(known), limits_(limits),
          most_bytes_(limits.memory_share(memory_divisor, most_open_bytes)) {}

    /// Nothing, after a short wait, if the other threads hold all that is left.
    std::optional<Node> take(bool is_diving) {
        std::unique_lock<std::mutex> lock(mutex_);
        if (open_.empty()) {
            lock.unlock();
            limits_.poll();
            std::this_thread::sleep_for(std::chrono::microseconds(50));
            return std::nullopt;
        }
        auto place = open_.rbegin();
        if (!is_diving && bytes_ < most_bytes_ && open_.size() < most_open_nodes)
            place =
                std::max_element(open_.rbegin(), open_.rend(),
                                 [](const Node& a, const Node& b) { return a.bound < b.bound; });
        Node next = std::move(*place);
        open_.erase(std::next(place).base());
        bytes_ -= next.bytes();
        held_.push_back(next.bound);
        return next;
    }

    void add(Node n) {
        const std::lock_guard<std::mutex> lock(mutex_);
        // `retire` stops looking once it has met the last bound.
        BOOST_ASSERT(n.bound <= bound_);
        bytes_ += n.bytes();
        open_.push_back(std::move(n));
    }

    /// A taken node, which had this bound, is done, and its children are added.
    void retire(value_type bound) {
        const std::lock_guard<std::mutex> lock(mutex_);
        const auto place = std::find(held_.begin(), held_.end(), bound);
        BOOST_ASSERT(place != held_.end());
        held_.erase(place);
        value_type best = no_solution;
        for (const value_type other : held_)
            best = std::max(best, other);
        // No child has a better bound than its parent, so the best cannot have risen.
        for (auto other = open_.rbegin(); other != open_.rend() && best < bound_; ++other)
            best = std::max(best, other->bound);
        known_.bound(bound_ = best);
    }

    /// The best of the bounds of its nodes.
    value_type bound() const { return bound_; }

private:
    /// Nodes are chosen by their bound while the open ones are fewer than this, since that takes a
    /// pass over them, and while they hold fewer bytes than this and than one part in so many of a
    /// stated limit. The rest of that is for the dives and the other methods.
    static constexpr std::size_t most_open_nodes = 2048;
    static constexpr std::size_t most_open_bytes = std::size_t{1} << 27;
    static constexpr std::size_t memory_divisor = 16;

    ledger& known_;
    call_limits& limits_;
    std::size_t most_bytes_;
    std::uint64_t bytes_ = 0;
    std::atomic<value_type> bound_{value_limit};
    std::mutex mutex_;
    std::vector<Node> open_;
    std::vector<value_type> held_;
};

} // namespace boost_tww::detail

#endif
