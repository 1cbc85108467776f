#include "bag_tables/multiplier_search.hpp"

#include "bag_tables/tuning.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cmath>
#include <vector>

namespace boost_tww::detail {

namespace {

class smoothed_bound {
public:
    smoothed_bound(bag_network& net, meter& work)
        : net_(net), work_(work), bags_(net.living_bags()),
          lease_(work.limits(), 2 * sizeof(std::uint32_t) * net.footprint()),
          first_share_(net.graph.bags()), totals_(net.graph.bags()) {
        std::size_t shares = 0;
        for (const bag_id bag : bags_)
            first_share_[bag] = std::exchange(shares, shares + net.graph.boundary(bag).size());
        shares_of_ = ragged<share>::gather(net.columns.size(), [&](auto emit) {
            for (const bag_id bag : bags_)
                for (std::size_t place = 0; place < net.graph.boundary(bag).size(); ++place)
                    emit(net.graph.boundary(bag)[place], {bag, first_share_[bag] + place});
        });
        share_count_ = shares;
        deepest_ = deepest_multiplier(shares);
    }

    /// Gives odds to the rows that are likely at this temperature, and returns the true bound.
    value_type weigh_rows(double heat) {
        value_type bound = net_.tally.value;
        for (column_id c{0}; c < net_.columns.size(); ++c)
            bound += net_.is_open(c) ? net_.columns[c].weight - net_.columns[c].multiplier : 0;
        odds_.clear();
        rows_with_.start.assign(1, 0);
        rows_with_.entries.clear();
        for (const bag_id bag : bags_)
            bound += weigh_bag(bag, heat);
        return bound;
    }

    /// Moves every multiplier some times, by no more than the likely rows can speak for.
    void balance(double heat) {
        ranges_.clear();
        for (const column& c : net_.columns) {
            const auto factor = [&](value_type limit) {
                const double heats = static_cast<double>(limit - c.multiplier) / heat;
                return heats >= bag_tuning::trusted_heats    ? trusted_
                       : heats <= -bag_tuning::trusted_heats ? 1 / trusted_
                                                             : std::exp(heats);
            };
            ranges_.push_back({factor(least(c)), 1, factor(c.weight)});
        }
        for (int sweep = 0; sweep < bag_tuning::sweeps_per_heat; ++sweep) {
            for (column_id c{0}; c < net_.columns.size(); ++c)
                if (!shares_of_[c].empty())
                    balance_column(c);
            work_.spend(2 * rows_with_.entries.size() + 12 * share_count_);
        }
        for (column_id id{0}; id < net_.columns.size(); ++id) {
            column& c = net_.columns[id];
            if (ranges_[id].now != 1)
                c.multiplier = std::clamp<value_type>(
                    c.multiplier + std::llround(heat * std::log(ranges_[id].now)), least(c),
                    c.weight);
        }
    }

private:
    /// A column in one bag.
    struct share {
        bag_id bag;
        std::size_t number;
    };

    /// By how much the odds of a column's rows have been scaled, and may be.
    struct factor_range {
        double least;
        double now;
        double most;
    };

    value_type least(const column& c) const { return c.is_conflict ? deepest_ : 0; }

    /// Returns the bag's best score.
    value_type weigh_bag(bag_id bag, double heat) {
        const bag_table& table = net_.tables[bag];
        const std::vector<column_id>& boundary = net_.graph.boundary(bag);
        multipliers_.clear();
        for (const column_id c : boundary)
            multipliers_.push_back(net_.columns[c].multiplier);
        scores_.resize(table.size());
        for (std::size_t row = 0; row < table.size(); ++row) {
            value_type score = table.rows[row].value;
            for_each_bit(table.bits_of(row), table.words,
                         [&](std::uint32_t place) { score += multipliers_[place]; });
            scores_[row] = score;
        }
        const value_type best = *std::max_element(scores_.begin(), scores_.end());

        likely_.clear();
        totals_[bag] = 0;
        const auto first = static_cast<std::uint32_t>(odds_.size());
        for (std::size_t row = 0; row < table.size(); ++row)
            if (const double heats = static_cast<double>(best - scores_[row]) / heat;
                heats <= bag_tuning::active_heats) {
                likely_.push_back(table.bits_of(row));
                totals_[bag] += odds_.emplace_back(std::exp(-heats));
            }
        std::vector<std::uint32_t>& entries = rows_with_.entries;
        for (std::size_t place = 0; place < boundary.size(); ++place) {
            std::size_t size = entries.size();
            entries.resize(size + likely_.size());
            for (std::uint32_t i = 0; i < likely_.size(); ++i) {
                entries[size] = first + i;
                size += has_bit(likely_[i], place) ? 1 : 0;
            }
            entries.resize(size);
            rows_with_.end_row();
        }
        work_.spend(50 + (table.size() + likely_.size()) * (8 + boundary.size()));
        return best;
    }

    /// One step of Newton's method on the expected number of rows that reach the column.
    void balance_column(column_id c) {
        const span<share> shares = shares_of_[c];
        sums_.resize(shares.size());
        double expected = 0;
        double variance = 1e-9;
        for (std::size_t i = 0; i < shares.size(); ++i) {
            double sum = 0;
            for (const std::uint32_t row : rows_with_[shares[i].number])
                sum += odds_[row];
            sums_[i] = sum;
            const double chance = std::min(sum / totals_[shares[i].bag], 1.0);
            expected += chance;
            variance += chance * (1 - chance);
        }
        const double stride =
            1 + std::min(bag_tuning::over_relaxation * std::abs(1 - expected) / variance,
                         bag_tuning::longest_step);
        factor_range& range = ranges_[c];
        const double next = std::clamp(expected < 1 ? range.now * stride : range.now / stride,
                                       range.least, range.most);
        const double factor = next / std::exchange(range.now, next);
        if (factor == 1)
            return;
        for (std::size_t i = 0; i < shares.size(); ++i) {
            for (const std::uint32_t row : rows_with_[shares[i].number])
                odds_[row] *= factor;
            // Rounding must not take the total below a part of it.
            double& total = totals_[shares[i].bag];
            total = std::max(total - sums_[i], 0.0) + sums_[i] * factor;
        }
    }

    bag_network& net_;
    meter& work_;
    std::vector<bag_id> bags_;
    memory_lease lease_;
    std::vector<std::size_t> first_share_; // by bag
    std::size_t share_count_ = 0;
    ragged<share> shares_of_; // by column
    value_type deepest_ = 0;
    double trusted_ = std::exp(bag_tuning::trusted_heats);

    std::vector<double> odds_;        // of the likely rows of all bags
    std::vector<double> totals_;      // by bag
    ragged<std::uint32_t> rows_with_; // by share, the likely rows that have its bit
    std::vector<factor_range> ranges_;

    std::vector<value_type> multipliers_;
    std::vector<value_type> scores_;
    std::vector<const word*> likely_;
    std::vector<double> sums_;
};

} // namespace

void tighten_multipliers(bag_network& net, double first_heat, double last_heat, value_type need,
                         meter& work) {
    BOOST_ASSERT(0 < last_heat && last_heat <= first_heat);
    smoothed_bound smoothed(net, work);
    std::vector<column> best = net.columns;
    value_type best_bound = net.tally.bound;
    for (double heat = first_heat;; heat *= bag_tuning::cooling) {
        if (const value_type bound = smoothed.weigh_rows(heat); bound <= best_bound) {
            best_bound = bound;
            best = net.columns;
        }
        if (heat < last_heat || best_bound < need)
            break;
        smoothed.balance(heat);
    }
    net.columns = std::move(best);
    net.rescore(work);
    BOOST_ASSERT(net.tally.bound == best_bound);
}

} // namespace boost_tww::detail
