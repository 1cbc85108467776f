#include "counting/count_search.hpp"

#include "counting/diffusion.hpp"
#include "counting/elimination.hpp"
#include "counting/tuning.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

namespace boost_tww::detail {

namespace {

/// Splits the rows of a table by the bit of a column, or if that is settled by one of its states.
struct count_split {
    std::uint32_t table = 0;
    std::size_t column = 0;
    std::vector<char> goes_first; ///< By state.
};

/// It prefers a node that touches much, and whose two sides lose about the same.
count_split choose_split(const count_network& net, double usual_change) {
    vertex_id best = no_vertex;
    double best_merit = -1;
    std::array<double, 2> best_losses{};
    for (vertex_id v = 0; v < net.nodes.size(); ++v) {
        if (net.nodes[v].tables.empty())
            continue;
        double touched = 0;
        std::array<double, 2> losses{};
        for (const std::uint32_t table : net.nodes[v].tables) {
            touched += static_cast<double>(net.tables[table].columns.size());
            std::array<double, 2> here{endless_loss, endless_loss};
            for (const count_state& state : net.tables[table].column_of(v).states)
                here[state.bit] = std::min(here[state.bit], state.loss);
            losses = {losses[0] + here[0], losses[1] + here[1]};
        }
        const double harder = std::max(losses[0], losses[1]);
        const double merit = touched / (count_tuning::tie_share * usual_change + harder);
        if (merit > best_merit) {
            best = v;
            best_merit = merit;
            best_losses = losses;
        }
    }
    count_split split{net.nodes[best].tables[0], 0, {}};
    const count_table& table = net.tables[split.table];
    const count_column& column = table.column_of(best);
    split.column = static_cast<std::size_t>(&column - table.columns.data());
    for (const count_state& state : column.states)
        split.goes_first.push_back(state.bit == (best_losses[1] <= best_losses[0] ? 1 : 0) ? 1 : 0);
    if (std::count(split.goes_first.begin(), split.goes_first.end(), split.goes_first[0]) ==
        static_cast<std::ptrdiff_t>(column.states.size()))
        split.goes_first[0] ^= 1;
    return split;
}

class count_search final : public stepping_searcher {
public:
    count_search(std::shared_ptr<const counting_model> model, const count_effort& effort,
                 ledger& known, call_limits& limits)
        : stepping_searcher(known, limits), model_(std::move(model)), effort_(effort),
          value_step_(model_->value_step()), usual_change_(model_->usual_change()), joiner_(work_),
          rows_(effort.first_rows) {}

    bool step() override {
        if (round_ == 0 && open_.empty())
            open_.push_back({count_network(*model_, work_), 0, 1});
        else if (round_ >= effort_.rounds)
            branch();
        else if (is_dive_due_)
            dive();
        else
            run_round();
        known_.add_states(std::exchange(joiner_.rows_made, 0));
        if (open_.empty())
            known_.exhausted();
        else if (effort_.pruning)
            report_bound();
        return !open_.empty();
    }

    search_progress progress() const override {
        search_progress now;
        if (round_ < effort_.rounds)
            now.rounds = rounds_;
        else if (branches_ > count_tuning::telling_branches)
            now.share_done = share_done_;
        return now;
    }

private:
    struct open_branch {
        count_network net;
        std::size_t traces; ///< How many it may refer to.
        double share;       ///< Of the whole tree.
    };

    /// The greatest value up to this one that a solution can have.
    value_type rounded_down(value_type value) const {
        const std::optional<value_type> best = known_.best_value();
        return best ? *best + floor_divide(value - *best, value_step_) * value_step_ : value;
    }

    void update_need(count_network& net) const {
        // It is rounded up to a value that a solution can have. The margin of the network covers
        // the conversion of a need that is near its bound.
        const value_type need = known_.need();
        if (effort_.pruning)
            net.need = static_cast<double>(
                rounded_down(need) == need ? need : rounded_down(need) + value_step_);
    }

    void report_bound() {
        double most = -static_cast<double>(value_limit);
        for (const open_branch& open : open_)
            most = std::max(most, open.net.upper_bound());
        if (most < static_cast<double>(value_limit))
            known_.bound(rounded_down(static_cast<value_type>(std::floor(most))));
    }

    /// Whether nothing is left to search in a network. It offers the solution of a solved one.
    bool is_finished(const count_network& net) {
        if (net.is_hopeless())
            return true;
        if (!net.is_solved() || net.tables.size() > 1)
            return false;
        if (const auto found = net.best(joiner_.traces)) {
            BOOST_ASSERT(static_cast<double>(found->value) <= net.upper_bound());
            BOOST_ASSERT(rounded_down(found->value) == found->value);
            known_.offer(found->value, found->sites);
        }
        return true;
    }

    /// Cools from `heat`, with so many sweeps at each stage, and prunes. It keeps the multipliers
    /// that it had if those were better.
    void tighten(count_network& net, double heat, std::size_t stages, std::size_t sweeps,
                 double cold) {
        if (!effort_.pruning || net.is_hopeless() || net.is_solved())
            return;
        diffusion moves(net, work_);
        const std::vector<double> before = moves.saved();
        const double bound_before = net.bound;
        std::vector<double> last;
        for (std::size_t stage = 0; stage < stages; ++stage) {
            std::vector<double> now = moves.saved();
            if (stage >= 2) { // the move of the first stage is not one of cooling
                for (std::size_t i = 0; i < now.size(); ++i)
                    last[i] = now[i] + count_tuning::momentum * (now[i] - last[i]);
                moves.restore(last);
            }
            last = std::move(now);
            const double part = static_cast<double>(stage + 1) / static_cast<double>(stages);
            moves.run(usual_change_ * heat * std::pow(cold / heat, part), sweeps);
        }
        moves.run(0, sweeps);
        moves.measure();
        if (net.bound > bound_before) {
            moves.restore(before);
            moves.run(0, sweeps);
            moves.measure();
        }
        net.prune(work_);
    }

    /// How many sweeps a stage can have, if all of them get about so much work.
    static std::size_t sweeps_for(const count_network& net, double work) {
        const double each = 4.0 * static_cast<double>((count_tuning::stages + 2) * (net.cells + 1));
        return static_cast<std::size_t>(work / each);
    }

    void run_round() {
        count_network& net = open_.back().net;
        update_need(net);
        const double gap_before = net.gap();
        if (round_ > 0)
            net.prune(work_);
        eliminate(net, joiner_, {rows_}, work_);
        const std::size_t wanted = count_tuning::first_sweeps
                                   << std::min(round_, count_tuning::most_sweep_doublings);
        const std::size_t sweeps =
            rows_ == effort_.most_rows || round_ == 0
                ? wanted
                : std::min(wanted, sweeps_for(net, count_tuning::sweep_share *
                                                       static_cast<double>(work_.spent())));
        const double cold = count_tuning::last_heat / static_cast<double>(round_ + 1);
        tighten(net, round_ == 0 ? count_tuning::first_heat : count_tuning::later_heat,
                sweeps < 2 ? 0 : count_tuning::stages, std::max<std::size_t>(sweeps, 2), cold);
        eliminate(net, joiner_, {rows_}, work_);
        rounds_.note(static_cast<value_type>(std::clamp(gap_before / usual_change_, 0.0, 1e15)),
                     static_cast<value_type>(std::clamp(net.gap() / usual_change_, 0.0, 1e15)));
        open_.back().traces = joiner_.traces.size();
        is_dive_due_ = effort_.pruning && rows_ < effort_.most_rows;
        if (is_finished(net))
            open_.clear();
        if (!is_dive_due_)
            end_round();
    }

    void end_round() {
        ++round_;
        rows_ = std::min(rows_ * count_tuning::row_growth, effort_.most_rows);
    }

    /// A beam that has cut nothing is a proof.
    void dive() {
        count_network net = open_.back().net;
        update_need(net);
        joiner_.has_cut = false;
        const row_limit beam{rows_, true};
        for (std::size_t before = 0; !is_finished(net) && net.open_nodes != before;) {
            before = net.open_nodes;
            eliminate(net, joiner_, beam, work_,
                      before < count_tuning::last_dive_nodes ? 0 : before / 2);
            if (net.open_nodes + before / 4 > before && !net.is_solved())
                break; // its keys have run out of bits
            tighten(net, 0, 0, 2, 0);
        }
        if (is_finished(net) && !joiner_.has_cut)
            open_.clear();
        else
            joiner_.traces.resize(open_.back().traces);
        is_dive_due_ = false;
        end_round();
    }

    void branch() {
        BOOST_ASSERT(open_.back().traces <= joiner_.traces.size());
        joiner_.traces.resize(open_.back().traces);
        count_network& net = open_.back().net;
        update_need(net);
        ++branches_;
        if (!net.is_hopeless()) {
            // What the split rules out must go first, since a diffusion moves only what is
            // possible.
            diffusion(net, work_).measure();
            net.prune(work_);
        }
        tighten(net, count_tuning::branch_heat, 1, count_tuning::branch_sweeps,
                count_tuning::branch_heat);
        eliminate(net, joiner_, {std::min(rows_, std::max(count_tuning::branch_rows, rows_ / 16))},
                  work_);
        if (is_finished(net)) {
            share_done_ += open_.back().share;
            open_.pop_back();
            return;
        }
        const count_split split = choose_split(net, usual_change_);
        work_.spend(20 * (net.cells + net.nodes.size()));
        open_.back().traces = joiner_.traces.size();
        open_.back().share /= 2;
        open_.push_back(open_.back());
        for (const bool is_first : {false, true}) {
            count_network& side = open_[open_.size() - (is_first ? 1 : 2)].net;
            const count_column& column = side.tables[split.table].columns[split.column];
            const auto belongs = [&](const count_row& row) {
                return (split.goes_first[column.index_in(row.key)] != 0) == is_first;
            };
            [[maybe_unused]] const std::size_t dropped = side.filter(split.table, belongs, work_);
            BOOST_ASSERT_MSG(dropped > 0, "the branching would not end");
        }
    }

    std::shared_ptr<const counting_model> model_;
    count_effort effort_;
    value_type value_step_;
    double usual_change_;
    count_joiner joiner_;
    std::vector<open_branch> open_; // the root alone, until it branches
    std::size_t rows_;
    std::size_t round_ = 0;
    bool is_dive_due_ = false;
    round_record rounds_;
    std::size_t branches_ = 0;
    double share_done_ = 0;
};

} // namespace

std::unique_ptr<searcher> make_count_search(std::shared_ptr<const counting_model> model,
                                            const count_effort& effort, ledger& known,
                                            call_limits& limits) {
    return std::make_unique<count_search>(std::move(model), effort, known, limits);
}

} // namespace boost_tww::detail
