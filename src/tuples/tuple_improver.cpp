#include "tuples/tuple_improver.hpp"

#include "formula/syntax.hpp"
#include "tuples/tuning.hpp"

#include <algorithm>

namespace boost_tww::detail {

tuple_improver::tuple_improver(const formula_problem& p, std::uint64_t seed, ledger& known,
                               call_limits& limits)
    : improver(known, limits), c_(p, limits), random_(seed), subsets_(c_) {
    // The dive has no time for subsets. Any tuple reaches its threshold, and so ends it.
    tuple_finder& diver = finder_.emplace(c_, nullptr, true);
    diver.tuple().pose(c_.whole());
    diver.begin();
    move_.emplace(any_value, value_limit, any_value);
}

value_type tuple_improver::first_bound() {
    partial_tuple empty(c_);
    empty.pose(c_.whole());
    gain_lists gains(c_, empty);
    gains.take_worth();
    gains.list();
    return gains.bound();
}

unsigned tuple_improver::any_of(variable_set variables) {
    std::vector<unsigned> all;
    for_each_variable(variables, [&](unsigned i) { all.push_back(i); });
    return all[random_.below(all.size())];
}

variable_set tuple_improver::pick_variables() {
    const unsigned wanted = 1 + random_.below(std::min(tuple_tuning::most_freed, c_.p.variables()));
    variable_set picked = 0;
    variable_set tied = 0;
    for (unsigned count = 0; count < wanted; ++count) {
        const unsigned next =
            any_of((tied & ~picked) != 0 ? tied & ~picked : c_.p.all_variables() & ~picked);
        picked |= 1U << next;
        tied |= c_.structure.tied[next];
    }
    return picked;
}

void tuple_improver::begin_move() {
    namespace tuning = tuple_tuning;
    const bool is_kick = failures_ >= tuning::failures_per_variable * c_.p.variables();
    if (is_kick && random_.below(tuning::kicks_per_return) == 0)
        walker_ = known_.result();
    const variable_set freed = pick_variables();
    const auto vertex_of = [&](unsigned i) {
        return walker_.vertices[index_of(c_.p.source.variables(), c_.p.ordered[i].name())];
    };
    tuple_finder& finder = finder_.value();
    finder.tuple().pose(c_.whole());
    for_each_variable(c_.p.all_variables() & ~freed,
                      [&](unsigned i) { finder.tuple().push(i, vertex_of(i)); });
    for_each_variable(is_kick ? freed : 0,
                      [&](unsigned i) { finder.tuple().bar(freed, vertex_of(i)); });
    finder.begin();
    move_.emplace(is_kick ? any_value : walker_.value + 1, value_limit, std::nullopt);
    move_ends_ =
        work_spent() + tuning::least_move_work + tuning::passes_per_move * c_.p.graph->footprint();
    ++failures_;
}

void tuple_improver::end_move() {
    const answer<vertex_id> found = move_.value().result();
    move_.reset();
    if (!found.has_solution) // unless it was a kick, the move's ledger took only better tuples
        return;
    if (!walker_.has_solution)
        finder_.emplace(c_, &subsets_, true);
    walker_ = found;
    failures_ = 0;
    if (is_new_best(found.value))
        known_.offer(found.value, found.vertices);
}

bool tuple_improver::step() {
    if (!move_ && !walker_.has_solution)
        return false;
    if (!move_)
        begin_move();
    ledger& move = move_.value();
    const bool is_done = finder_.value().run(move, work_spent() + tuple_tuning::step_work);
    if (is_done || move.settled() || (walker_.has_solution && work_spent() > move_ends_))
        end_move();
    return true;
}

} // namespace boost_tww::detail
