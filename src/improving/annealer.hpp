#ifndef BOOST_TWW_SRC_IMPROVING_ANNEALER_HPP
#define BOOST_TWW_SRC_IMPROVING_ANNEALER_HPP

#include "bag_tables/bag_layout.hpp"
#include "support/random.hpp"

#include <cstdint>
#include <optional>
#include <vector>

namespace boost_tww::detail {

/// Simulated annealing on a window of a choice, with the rest held still.
///
/// Most moves shift a chosen item to a similar one. The columns in which the two differ are stored,
/// so such a move is judged by a sum over those alone. Moves are judged in floating point, but the
/// value is kept in integers.
class annealer {
public:
    /// The layout must outlive it.
    annealer(const bag_layout& layout, std::optional<value_type> budget, std::uint64_t seed,
             meter& work);

    /// Starts from a solution, and frees so many of its items around a random one.
    void open_window(const std::vector<item_id>& solution, std::size_t items);

    /// Tries so many moves at one temperature.
    void run(double heat, std::size_t moves);

    /// The best choice at the end of a run since the window was opened, or during one if it beat
    /// the start.
    const std::vector<item_id>& best() const { return best_; }
    value_type best_value() const { return best_value_; }

private:
    /// The moves from one bag. Each sums the entries of `stakes_` in its row.
    struct shifts {
        std::vector<bag_id> to;
        ragged<std::uint32_t> stakes;
    };

    const shifts& shifts_from(bag_id bag);
    std::vector<bag_id> similar_to(bag_id bag);
    float jump_change(bag_id from, bag_id to) const;
    bool may_move(bag_id from, bag_id to) const;
    float own_change(bag_id from, bag_id to) const;
    value_type cost_of(bag_id bag) const { return bag == no_vertex ? 0 : layout_.cost[bag]; }
    void set_chosen(bag_id bag, bool is_chosen);
    void apply_shift(bag_id from, bag_id to, span<std::uint32_t> stakes);
    void count_member(column_id c, bool joins);
    void set_stakes(column_id c);
    void move_window_first(std::size_t items);
    void keep_as_best();

    const bag_layout& layout_;
    std::optional<value_type> budget_;
    random_source random_;
    meter& work_;
    memory_lease lease_;
    std::vector<shifts> shifts_; // by bag, made when it is first chosen
    std::vector<double> shared_; // by bag, 0 between uses

    std::vector<bag_id> places_; // the window first; `no_vertex` for an empty one
    std::size_t window_ = 0;
    std::vector<char> is_chosen_;
    std::vector<std::uint32_t> count_; // of chosen members, by column

    /// At 2c what a further member of column c gains, and at 2c + 1 the same for one member fewer.
    std::vector<float> stakes_;

    value_type value_;
    value_type spent_ = 0;
    double rate_ = 0; // what a unit of the budget is taken to be worth
    value_type start_value_ = 0;
    std::vector<item_id> best_;
    value_type best_value_ = no_solution;
};

} // namespace boost_tww::detail

#endif
