#include "dense/dense_method.hpp"

#include "dense/pick_search.hpp"
#include "schedule/root_queue.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cmath>
#include <mutex>
#include <numeric>
#include <optional>

namespace boost_tww::detail {

namespace {

/// The tree grows some forty times with each pick, so no search with more than this many ends.
constexpr std::size_t most_picks = 20;
constexpr double growth_per_pick = 40;

/// A system is dense if a site reaches one target in so many. Its bits then take at most twice the
/// room of its lists.
constexpr std::size_t most_targets_per_entry = 64;

bool is_dense(std::size_t sites, std::size_t targets, std::size_t entries) {
    return sites * targets <= most_targets_per_entry * entries;
}

/// What the threads share. The search makes a pass for each number of picks from `first_picks` on,
/// and the subtrees of all passes are numbered in a row, with as many for each as there are sites.
class pick_passes {
public:
    virtual ~pick_passes() = default;

    std::size_t picks_of(std::size_t subtree) const { return first_picks + subtree / bits.sites(); }

    /// The most picks and the least weight that are still of interest.
    virtual std::size_t most_picks() const = 0;
    virtual value_type need() const = 0;

    virtual void offer(const std::vector<site_id>& sites, value_type weight) = 0;

    void set_bits(const cover_system& system, call_limits& limits) {
        lease = memory_lease(limits, sizeof(word) * words_for(system.targets()) * system.sites());
        bits = bit_system(system);
    }

    memory_lease lease;
    bit_system bits;
    std::size_t first_picks = 0;
    value_type first_need = 0;
    std::optional<root_queue> subtrees;
};

/// One pass for the best k.
class best_picks final : public pick_passes {
public:
    best_picks(const coverage_problem& p, const presolved& left, const bit_kernels& kernels,
               ledger& known, meter& work)
        : p_(p), known_(known) {
        BOOST_ASSERT(left.system->base == 0 && left.system->taken.empty() && !left.system->budget);
        const cover_system cover =
            as_cover(left.system->restricted(left.decisions_on(*left.system), work).value(), work);
        BOOST_ASSERT(cover.has_unit_demands());
        vertex_ = cover.vertex;
        set_bits(cover, work.limits());
        first_picks = p.rule.k;
        first_need = need();
        pick_search root(bits, kernels, {}, work);
        root.plant(first_picks, first_need);
        std::vector<value_type> ceilings(root.subtrees() + 1, no_solution);
        for (std::size_t i = root.subtrees(); i-- > 0;)
            ceilings[i] = std::max(ceilings[i + 1], root.ceiling(i));
        subtrees.emplace(
            root.subtrees(), [ceilings](std::size_t i) { return ceilings[i]; }, known);
    }

    std::size_t most_picks() const override { return first_picks; }
    value_type need() const override { return known_.need(); }

    void offer(const std::vector<site_id>& sites, value_type weight) override {
        std::vector<vertex_id> vertices;
        vertices.reserve(sites.size());
        for (const site_id s : sites)
            vertices.push_back(vertex_[s]);
        offer_filled(p_, std::move(vertices), weight, known_);
    }

private:
    const coverage_problem& p_;
    ledger& known_;
    std::vector<vertex_id> vertex_;
};

/// Passes upwards from the lower bound. Each costs far more than all before it, and raises the
/// bound.
class fewest_picks final : public pick_passes {
public:
    fewest_picks(cover_question& question, call_limits& limits) : question_(question) {
        const cover_system& system = question.system;
        BOOST_ASSERT(system.has_unit_costs() && system.has_unit_demands());
        BOOST_ASSERT_MSG(std::count(system.weight.begin(), system.weight.end(), 0) == 0,
                         "only a cover has the whole weight");
        set_bits(system, limits);
        first_picks = static_cast<std::size_t>(std::max<value_type>(question.lower_bound(), 1));
        first_need = std::accumulate(system.weight.begin(), system.weight.end(), value_type{0});
        const std::size_t passes = std::max(most_picks() + 1, first_picks) - first_picks;
        subtrees.emplace(
            passes * bits.sites(),
            [this](std::size_t subtree) { return -static_cast<value_type>(picks_of(subtree)); },
            question.known);
    }

    std::size_t most_picks() const override {
        return static_cast<std::size_t>(question_.allowance());
    }
    value_type need() const override { return first_need; }
    void offer(const std::vector<site_id>& sites, value_type) override { question_.offer(sites); }

private:
    cover_question& question_;
};

class dense_searcher final : public stepping_searcher {
public:
    dense_searcher(std::shared_ptr<pick_passes> passes, const bit_kernels& kernels, ledger& known,
                   call_limits& limits)
        : stepping_searcher(known, limits), passes_(std::move(passes)),
          search_(
              passes_->bits, kernels,
              [this](const std::vector<site_id>& sites, value_type weight) {
                  passes_->offer(sites, weight);
                  return std::max(passes_->need(), weight + 1);
              },
              work_) {}

    bool step() override {
        const bool is_finished = !subtree_ || search_.run(passes_->need(), turn_ends_);
        known_.add_states(search_.take_nodes());
        return !is_finished || take_subtree();
    }

    search_progress progress() const override {
        search_progress now;
        if (!subtree_)
            return now;
        const auto done =
            static_cast<double>(*subtree_ % passes_->bits.sites()) + search_.share_done();
        const double later_passes =
            static_cast<double>(passes_->most_picks()) - static_cast<double>(picks_);
        // A new pass is no setback: those before it count for a part of it.
        const double share = done / static_cast<double>(search_.subtrees() + 1) +
                             (picks_ > passes_->first_picks ? 0.2 / growth_per_pick : 0);
        now.share_done = share / std::pow(growth_per_pick, later_passes);
        return now;
    }

private:
    bool take_subtree() {
        work_.spend(50);
        if (subtree_ = passes_->subtrees->next(subtree_); !subtree_)
            return false;
        if (const std::size_t picks = passes_->picks_of(*subtree_); picks != picks_)
            search_.plant(picks_ = picks, passes_->first_need);
        search_.enter(*subtree_ % passes_->bits.sites());
        return true;
    }

    std::shared_ptr<pick_passes> passes_;
    pick_search search_;
    std::optional<std::size_t> subtree_;
    std::size_t picks_ = 0; // of the root that is planted
};

search_plan plan_for(std::function<std::shared_ptr<pick_passes>()> make_passes,
                     const bit_kernels& kernels, const search_context& c) {
    const auto set_up = [&, make_passes = std::move(make_passes)] {
        return [&, passes = make_passes()](unsigned) {
            return std::make_unique<dense_searcher>(passes, kernels, c.known, c.limits);
        };
    };
    return {set_up_once(set_up), sharing::dividing, role::reserve};
}

} // namespace

search_method dense_method(const bit_kernels& kernels) {
    search_method m{method::branch_and_bound, {}};
    m.for_selection = [&kernels](const coverage_problem& p, const presolved& left,
                                 const search_context& c) -> std::optional<search_plan> {
        if (!c.options.pruning || !left.system || p.rule.k > most_picks || c.known.need() <= 0 ||
            !is_dense(left.system->items(), left.system->groups.size() + left.system->items(),
                      left.system->members.entries.size()))
            return std::nullopt;
        const auto make_passes = [&] {
            meter work(c.limits);
            return std::make_shared<best_picks>(p, left, kernels, c.known, work);
        };
        return plan_for(make_passes, kernels, c);
    };
    m.for_cover = [&kernels](cover_question& question,
                             const search_context& c) -> std::optional<search_plan> {
        const cover_system& system = question.system;
        if (!c.options.pruning || question.allowance() > value_type{most_picks} ||
            !is_dense(system.sites(), system.targets(), system.entries()))
            return std::nullopt;
        return plan_for([&] { return std::make_shared<fewest_picks>(question, c.limits); }, kernels,
                        c);
    };
    return m;
}

} // namespace boost_tww::detail
