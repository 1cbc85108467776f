#include "bag_tables/dive.hpp"

#include "bag_tables/contractor.hpp"
#include "bag_tables/multiplier_search.hpp"
#include "support/parallel.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <atomic>
#include <deque>
#include <queue>
#include <tuple>

namespace boost_tww::detail {

namespace {

using node = contraction_plan::node;

/// What one thread joins with.
struct join_worker {
    join_worker(const bag_network& net, scan_kernel kernel, call_limits& limits)
        : work(limits), pool(std::make_shared<trace_pool>(limits)),
          joining(net, *pool, kernel, work) {}

    meter work;
    std::shared_ptr<trace_pool> pool;
    joiner joining;
};

class diver {
public:
    diver(bag_network& net, const contraction_plan& plan, const dive_goal& goal,
          joiner::overflow policy, const bag_effort& effort, meter& work)
        : net_(net), plan_(plan), goal_(goal), policy_(policy), effort_(effort), work_(work),
          lease_(work.limits(), net_.bytes()), contractor_(net_, net_.tally, effort.kernel, work),
          bags_at_(plan.nodes() + 1), awaited_(plan.nodes() + 1),
          tightening_work_(bag_tuning::tightening_work_per_bit * net.footprint()) {
        for (node child = 0; child < plan.nodes(); ++child)
            ++awaited_[parent(child)];
    }

    void run() {
        contractor_.prune(goal_.need);
        for (bag_id bag{0}; bag < net_.graph.bags() && is_promising(); ++bag) {
            bags_at_[bag] = {bag};
            advance(bag);
        }
        while (is_promising() && (!ready_.empty() || resume_deferred())) {
            if (static_cast<double>(joining_work_) >
                bag_tuning::retighten_ratio * static_cast<double>(tightening_work_))
                tighten();
            else
                join_batch();
            BOOST_ASSERT(net_.tally.is_empty || net_.tally.bound == net_.summed_bound());
        }
    }

    dive_result finish() {
        if (is_promising())
            take_best_row();
        return std::move(result_);
    }

private:
    /// A contraction that a node of the plan is waiting for.
    struct job {
        std::size_t pairs;
        node at;
        bag_id kept;
        bag_id removed;

        bool operator<(const job& other) const {
            return std::tie(pairs, at) > std::tie(other.pairs, other.at);
        }
    };

    struct deferred_job {
        job what;
        value_type bound; // when it did not fit
    };

    /// One further node lies above the plan's roots.
    node top() const { return plan_.nodes(); }
    node parent(node child) const { return std::min(plan_.parent(child), top()); }

    bool is_promising() const { return !net_.tally.is_empty && net_.tally.bound >= goal_.need; }

    /// The cheapest contraction among the bags of a node. Simplifying may have cut them apart, and
    /// then they go up side by side, since their joint table would be a product. At the top, what
    /// is left differs only in its counts.
    std::optional<job> next_job(node at) {
        std::vector<bag_id>& bags = bags_at_[at];
        bags.erase(std::remove_if(bags.begin(), bags.end(),
                                  [&](bag_id bag) { return !net_.is_alive(bag); }),
                   bags.end());
        const auto rows = [&](bag_id bag) { return net_.tables[bag].size(); };
        if (at == top()) {
            if (bags.size() < 2)
                return std::nullopt;
            std::partial_sort(bags.begin(), bags.begin() + 2, bags.end(), [&](bag_id a, bag_id b) {
                return std::pair(rows(a), a) < std::pair(rows(b), b);
            });
            work_.spend(4 * bags.size());
            return job{rows(bags[0]) * rows(bags[1]), at, bags[0], bags[1]};
        }
        const auto closed = std::stable_partition(bags.begin(), bags.end(), [&](bag_id bag) {
            return !net_.graph.boundary(bag).empty();
        });
        bags_at_[top()].insert(bags_at_[top()].end(), closed, bags.end());
        bags.erase(closed, bags.end());
        std::optional<job> best;
        for (std::size_t i = 0; i < bags.size(); ++i)
            for (std::size_t j = 0; j < i; ++j) {
                work_.spend(30);
                const std::size_t pairs = rows(bags[i]) * rows(bags[j]);
                if ((!best || pairs < best->pairs) && net_.graph.are_neighbours(bags[i], bags[j]))
                    best = job{pairs, at, bags[i], bags[j]};
            }
        return best;
    }

    /// Queues the next contraction of a node that has all its bags, or hands them up.
    void advance(node at) {
        for (;;) {
            if (const std::optional<job> next = next_job(at))
                return ready_.push(*next);
            if (at == top())
                return;
            std::vector<bag_id>& above = bags_at_[parent(at)];
            above.insert(above.end(), bags_at_[at].begin(), bags_at_[at].end());
            at = parent(at);
            BOOST_ASSERT(awaited_[at] > 0);
            if (--awaited_[at] > 0)
                return;
        }
    }

    void tighten() {
        joining_work_ = 0;
        if (goal_.typical_value == 0)
            return;
        const std::uint64_t start = work_.spent();
        const double first = std::exchange(net_.has_multipliers, true) ? bag_tuning::later_heat
                                                                       : bag_tuning::first_heat;
        tighten_multipliers(net_, first * goal_.typical_value,
                            bag_tuning::last_heat * goal_.typical_value, goal_.need, work_);
        if (is_promising())
            contractor_.prune(goal_.need);
        tightening_work_ = work_.spent() - start;
    }

    /// Queues again the jobs that did not fit, if the bound has fallen well since.
    bool resume_deferred() {
        if (deferred_.empty())
            return false;
        if (has_joined_ || !net_.has_multipliers)
            tighten();
        has_joined_ = false;
        const auto must_wait = [&](const deferred_job& d) {
            return goal_.need == any_value || static_cast<double>(d.bound - net_.tally.bound) <=
                                                  bag_tuning::retry_fall * goal_.typical_value;
        };
        const auto resumed = std::stable_partition(deferred_.begin(), deferred_.end(), must_wait);
        for (auto d = resumed; d != deferred_.end(); ++d)
            ready_.push(d->what);
        deferred_.erase(resumed, deferred_.end());
        return !ready_.empty() && is_promising();
    }

    /// Takes the next job, and further ones for other threads if they are worth a thread.
    void fill_batch() {
        batch_.clear();
        while (!ready_.empty() &&
               (batch_.empty() || (batch_.size() < effort_.threads &&
                                   batch_[0].pairs >= bag_tuning::parallel_pairs))) {
            const job promised = ready_.top();
            ready_.pop();
            if (const std::optional<job> next = next_job(promised.at))
                batch_.push_back(*next);
            else
                advance(promised.at);
        }
        while (workers_.size() < batch_.size())
            net_.pools.push_back(workers_.emplace_back(net_, effort_.kernel, work_.limits()).pool);
    }

    void join_batch() {
        fill_batch();
        const value_type bound = net_.tally.bound;
        std::atomic<std::uint64_t> spent{0};
        share_out(batch_.size(), effort_.threads, work_.limits(), [&](std::size_t i, unsigned) {
            join_worker& worker = workers_[i];
            const std::uint64_t start = worker.work.spent();
            worker.joining.join(batch_[i].kept, batch_[i].removed, bound - goal_.need,
                                goal_.most_rows, policy_);
            spent += worker.work.spent() - start;
        });
        work_.spend(spent);
        joining_work_ += spent;

        std::vector<node> done;
        for (std::size_t i = 0; i < batch_.size() && !net_.tally.is_empty; ++i) {
            const joiner& made = workers_[i].joining;
            if (made.was_cut() && policy_ == joiner::overflow::give_up) {
                deferred_.push_back({batch_[i], bound});
                continue;
            }
            if (made.was_cut())
                result_.lost_bound = std::max(result_.lost_bound, bound - made.least_cut_loss());
            contractor_.install(batch_[i].kept, batch_[i].removed, made);
            unleased_ += made.result().bytes();
            done.push_back(batch_[i].at);
            has_joined_ = true;
        }
        contractor_.simplify();
        BOOST_ASSERT(net_.tally.is_empty || net_.tally.bound <= bound);
        for (const node at : done)
            if (!net_.tally.is_empty)
                advance(at);
        // Measuring the network takes a pass over its bags, which so many new bytes have paid for.
        if (unleased_ > 1024 * net_.tables.size()) {
            lease_.resize(net_.bytes());
            unleased_ = 0;
        }
    }

    /// Without counts no bag is left. With them one may be, which has a row for each count.
    void take_best_row() {
        std::vector<bag_row> rows{{0, 0, nullptr, 0}};
        if (const std::vector<bag_id> left = net_.living_bags(); !left.empty()) {
            BOOST_ASSERT(left.size() == 1 && net_.rules.counting);
            rows = net_.tables[left[0]].rows;
        }
        const trace* best = nullptr;
        for (const bag_row& row : rows) {
            value_type value = net_.tally.value + row.value;
            if (const std::optional<count_rule>& rule = net_.rules.counting) {
                const spend_type count = net_.tally.count + row.count;
                if (count > rule->k || (count < rule->k && !rule->or_fewer))
                    continue;
                value -= net_.rules.price *
                         static_cast<value_type>(rule->k - count); // all k are paid for
            }
            if (value > result_.value) {
                result_.value = value;
                best = row.chosen;
            }
        }
        BOOST_ASSERT(result_.value <= net_.tally.bound);
        net_.tally.chosen.push_back(best);
        for (const trace* const chosen : net_.tally.chosen)
            append_items(chosen, result_.items);
    }

    bag_network& net_;
    const contraction_plan& plan_;
    const dive_goal& goal_;
    joiner::overflow policy_;
    const bag_effort& effort_;
    meter& work_;
    memory_lease lease_;
    std::size_t unleased_ = 0; // bytes of new tables since the network was last measured
    contractor contractor_;
    std::deque<join_worker> workers_;

    std::vector<std::vector<bag_id>> bags_at_; // by node
    std::vector<std::uint32_t> awaited_;       // by node, the children that are not done
    std::priority_queue<job> ready_;
    std::vector<job> batch_;

    std::vector<deferred_job> deferred_;
    bool has_joined_ = false; // since they were last looked at

    std::uint64_t tightening_work_;  // the last time, or an estimate
    std::uint64_t joining_work_ = 0; // since then
    dive_result result_;
};

} // namespace

void contract_exactly(bag_network& net, const contraction_plan& plan, const dive_goal& goal,
                      const bag_effort& effort, meter& work) {
    diver(net, plan, goal, joiner::overflow::give_up, effort, work).run();
}

dive_result dive(bag_network& net, const contraction_plan& plan, const dive_goal& goal,
                 const bag_effort& effort, meter& work) {
    diver beam(net, plan, goal, joiner::overflow::cut, effort, work);
    beam.run();
    return beam.finish();
}

} // namespace boost_tww::detail
