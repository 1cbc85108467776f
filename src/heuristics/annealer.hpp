#ifndef BOOST_TWW_SRC_HEURISTICS_ANNEALER_HPP
#define BOOST_TWW_SRC_HEURISTICS_ANNEALER_HPP

#include "heuristics/shift_table.hpp"
#include "support/random.hpp"

#include <cstdint>
#include <optional>
#include <vector>

namespace boost_tww::detail {

/// Simulated annealing on a window of a choice, with the rest held still.
///
/// Most steps judge all the shifts of one chosen item at once, and take one of them, or none, with
/// the odds exp(change / temperature): a heat bath. Moves are judged in floating point, but the
/// value is kept in integers.
///
/// Where nearly everything is reached, what is left weighs far less than what a move would have to
/// give up on the way to it, and no one temperature serves. So a window can also have its gaps
/// weighted: moves are then judged by penalties in place of the weights. These start small and
/// even, grow for the columns that are not reached, up to their weights, and slowly fade. It is the
/// row weighting of Gao, Yao, Weise and Li for set cover.
class annealer {
public:
    /// The layout must outlive it.
    annealer(const bag_layout& layout, std::optional<value_type> budget, std::uint64_t seed,
             meter& work);

    /// Starts from a solution, and frees so many of its items around any one item.
    void open_window(const std::vector<item_id>& solution, item_id centre, std::size_t items);

    /// Tries so many steps at one temperature.
    void anneal(double heat, std::size_t steps);

    /// The same with penalties, which grow by the temperature at a time. They last until `anneal`.
    void weight_gaps(double heat, std::size_t steps);

    /// The best choice at the end of a run since the window was opened, or during one if it beat
    /// the start.
    const std::vector<item_id>& best() const { return best_; }
    value_type best_value() const { return best_value_; }

private:
    struct column_state {
        value_type weight;
        float penalty;       // what moves are judged by
        float if_reached;    // the delta of a further member: 0, or `barred` for a conflict
        std::uint32_t count; // of chosen members
    };

    void try_shifts(bag_id& place, float heat, std::size_t draw);
    void try_jump(bag_id& place, float heat, std::size_t draw);
    float change_of(bag_id bag, bool leaves) const;
    bool may_move(bag_id from, bag_id to) const;
    value_type cost_of(bag_id bag) const { return bag == no_bag ? 0 : layout_.cost[bag]; }
    void set_chosen(bag_id bag, bool is_chosen);
    void apply_shift(bag_id from, const shifts& own, std::size_t lane);
    void count_member(column_id c, bool joins);
    void set_deltas(column_id c);
    void move_window_first(bag_id centre, std::size_t items);
    void run(float heat, std::size_t steps);
    void cap_penalties(float most);
    void set_penalty(column_id c, float penalty);
    void set_rate();
    void keep_as_best();

    const bag_layout& layout_;
    std::optional<value_type> budget_;
    random_source random_;
    meter& work_;
    memory_lease lease_;
    shift_table shifts_;
    shift_kernel kernel_ = shift_kernels().back().run;

    std::vector<bag_id> places_; // the window first; `no_bag` for an empty one
    std::size_t window_ = 0;
    std::vector<column_id> window_columns_;
    std::optional<std::size_t> raises_; // while there are penalties
    std::vector<char> is_chosen_;
    std::vector<column_state> columns_;
    std::vector<float> deltas_;          // see `delta_of`
    std::vector<std::uint32_t> changed_; // the deltas of one shift

    value_type value_;
    value_type spent_ = 0;
    float rate_ = 0; // what a unit of the budget is taken to be worth
    value_type start_value_ = 0;
    std::vector<item_id> best_;
    value_type best_value_ = no_solution;
};

} // namespace boost_tww::detail

#endif
