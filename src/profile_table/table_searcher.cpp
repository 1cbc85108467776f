#include "profile_table/table_searcher.hpp"

#include "profile_table/tuning.hpp"

namespace boost_tww::detail {

void table_searcher::start(profile_table& table, profile_rules& rules, std::vector<cell> root,
                           bool pruning) {
    known_.note_width(table.tree().width());
    root_ = std::move(root);
    search_.emplace(table, rules, pruning, work_);
    stride_ = (known_.upper_bound() - known_.need()) / table_tuning::first_stride_divisor;
    ask();
}

// High thresholds fail fast and lower the bound, and the table keeps what they learn. A threshold
// far below the optimum would prune too little.
void table_searcher::ask() {
    const value_type upper = known_.upper_bound();
    search_->ask(root_, upper, std::max(known_.need(), upper - stride_));
    stride_ = std::min(stride_ + stride_ / table_tuning::stride_growth_divisor + 1, value_limit);
}

std::uint64_t table_searcher::work_spent() const {
    return work_.spent() * table_tuning::work_unit_cost;
}

bool table_searcher::advance(std::uint64_t slice) {
    const std::uint64_t until = work_.spent() + slice / table_tuning::work_unit_cost;
    while (search_->run(until) && !search_->answer().is_exact) {
        known_.bound(search_->answer().value);
        if (known_.settled())
            break;
        ask();
    }
    known_.add_states(search_->states() - counted_);
    counted_ = search_->states();
    const profile_entry::knowledge answer = search_->answer();
    if (!answer.is_exact)
        return true;
    if (answer.value != no_solution)
        offer(answer.value, search_->witness());
    known_.exhausted();
    return false;
}

} // namespace boost_tww::detail
