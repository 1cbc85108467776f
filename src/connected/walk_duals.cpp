#include "connected/walk_duals.hpp"

#include "connected/tuning.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace boost_tww::detail {

namespace {

namespace tuning = connected_tuning;

/// Remembers the duals of some targets that gave the lowest total.
class best_duals {
public:
    explicit best_duals(const std::vector<std::uint32_t>& targets) : targets_(targets) {}

    double total() const { return total_; }

    /// Returns whether they are the best.
    bool offer(double total, const walk_bounds::dual_list& duals) {
        if (total >= total_)
            return false;
        total_ = total;
        kept_.clear();
        for (const std::uint32_t t : targets_)
            kept_.push_back(duals[t]);
        return true;
    }

    void restore(walk_bounds::dual_list& duals) const {
        for (std::size_t i = 0; i < kept_.size(); ++i)
            duals[targets_[i]] = kept_[i];
    }

private:
    const std::vector<std::uint32_t>& targets_;
    double total_ = HUGE_VAL;
    std::vector<walk_bounds::points> kept_;
};

} // namespace

walk_duals::walk_duals(const connected_instance& in, walk_bounds& whole, meter& work)
    : whole_(whole), active_(in, work), work_(work), is_active_(in.system.items()),
      visits_(whole.weights().size()), direction_(visits_.size()) {}

void walk_duals::forget_active_items() {
    std::fill(is_active_.begin(), is_active_.end(), 0);
}

/// Returns what the best forest gains.
value_type walk_duals::evaluate(walk_bounds& walks, const dual_list& duals) {
    walks.weigh(duals);
    items_.clear();
    for (const std::uint32_t t : walks.targets())
        visits_[t] = 0;
    work_.spend(8 * walks.targets().size()); // with the step that follows
    return walks.best_forest(visits_, items_);
}

/// Takes the step that would lower the total by `fall` if it were linear, as in Polyak's rule.
/// False if no dual can move.
bool walk_duals::step(double fall, dual_list& duals) {
    const std::vector<walk_bounds::points>& weights = active_.weights();
    double norm = 0;
    for (const std::uint32_t t : active_.targets()) {
        const double d = direction_[t];
        norm += (d > 0 ? duals[t] < weights[t] : duals[t] > 0) ? weights[t] * d * d : 0;
    }
    if (norm == 0)
        return false;
    for (const std::uint32_t t : active_.targets())
        duals[t] = static_cast<walk_bounds::points>(
            std::clamp<double>(duals[t] + fall / norm * weights[t] * direction_[t], 0, weights[t]));
    return true;
}

/// Lowers the total of the active walks until it is well below the `needed` points or stalls, and
/// returns it.
double walk_duals::descend(double needed, dual_list& duals) {
    best_duals best(active_.targets());
    double at_last_look = HUGE_VAL;
    double length = tuning::first_dual_step;
    for (unsigned steps = 0;; ++steps, length *= tuning::dual_step_decay) {
        const value_type gained = evaluate(active_, duals);
        best.offer(static_cast<double>(gained + active_.paid()), duals);
        const double left = best.total() - needed * (1 - tuning::dual_margin);
        if (left < 0 || (steps % tuning::steps_per_look == 0 &&
                         std::exchange(at_last_look, best.total()) - best.total() <=
                             tuning::least_progress * left))
            break;
        const double share = std::max(1.0 / (steps + 1), tuning::newest_direction);
        for (const std::uint32_t t : active_.targets())
            direction_[t] += share * (visits_[t] - 1 - direction_[t]);
        if (!step(length * (best.total() - needed * (1 - tuning::dual_aim)), duals))
            break;
    }
    best.restore(duals);
    return best.total();
}

bool walk_duals::refutes(const walk_scope& scope, value_type goal, dual_list& duals) {
    walk_scope narrow = scope;
    narrow.may_enter = [&](item_id i) { return is_active_[i] != 0 && scope.may_enter(i); };
    whole_.lay_out(scope);
    const double needed = whole_.points_for(goal);
    best_duals best(whole_.targets());
    double among_active = -HUGE_VAL;
    for (unsigned round = 0;; ++round) {
        const value_type gained = evaluate(whole_, duals);
        if (whole_.bound(gained) < goal)
            return true;
        const bool is_best = best.offer(static_cast<double>(gained + whole_.paid()), duals);
        // The whole will come no lower than its active part has.
        if (among_active - needed >= tuning::hopeless_share * (best.total() - needed) ||
            round == tuning::most_dual_rounds) {
            best.restore(duals);
            if (!is_best)
                whole_.weigh(duals);
            return false;
        }
        for (const item_id i : items_)
            is_active_[i] = 1;
        active_.lay_out(narrow);
        among_active = descend(needed, duals);
    }
}

} // namespace boost_tww::detail
