#include "covers/packing_search.hpp"

#include "covers/clause_solver.hpp"
#include "covers/packing.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

namespace boost_tww::detail {

namespace {

/// Each site beyond the packing's bound makes the question far harder. And a packing that explains
/// little of a cover is no guide, so it must demand so many sites for each further one.
constexpr value_type most_slack = 2;
constexpr value_type packed_per_slack = 4;

/// The clauses for a cover that has at most `slack` sites more than a packing demands. The first
/// variables say whether their sites are chosen. Each further site has an *excuse*, a literal that
/// is then true, and at most `slack` of those are.
class cover_clauses {
public:
    cover_clauses(std::size_t slack, clause_solver& solver) : solver_(solver), slack_(slack) {}

    void write(const cover_system& system, const packing& packed) {
        variables_ = system.sites();
        BOOST_ASSERT(system.has_unit_costs() && system.has_unit_demands());
        for (target_id t{0}; t < system.targets(); ++t)
            add(system.sites_of[t], clause_solver::is_true, {});
        for (std::size_t row = 0; row < packed.cliques.rows(); ++row)
            add(packed.cliques[row], clause_solver::is_false, new_excuse());
        for (std::size_t row = 0; row < packed.targets.rows(); ++row)
            for (std::size_t later = 1; later < packed.targets[row].size(); ++later) {
                const span<site_id> sites = packed.targets[row];
                const std::optional<literal> excuse = new_excuse();
                for (std::size_t i = 0; i < later; ++i)
                    add(std::vector{sites[i], sites[later]}, clause_solver::is_false, excuse);
            }
        for (site_id s{0}; s < system.sites(); ++s)
            if (packed.is_packed[s] == 0)
                add({&s, 1}, clause_solver::is_false, new_excuse());
        if (!excuses_.empty())
            count_excuses(0, excuses_.size());
    }

private:
    using literal = clause_solver::literal;

    std::optional<literal> new_excuse() {
        if (slack_ == 0)
            return std::nullopt;
        return excuses_.emplace_back(clause_solver::is_true(variables_++));
    }

    void add(span<site_id> sites, literal (*literal_of)(std::uint32_t),
             std::optional<literal> excuse) {
        clause_.resize(sites.size());
        std::transform(sites.begin(), sites.end(), clause_.begin(), literal_of);
        if (excuse)
            clause_.push_back(*excuse);
        solver_.add(clause_);
    }

    /// Bailleux and Boufkhad's totalizer. Literal i is true if more than i of these excuses are.
    std::vector<literal> count_excuses(std::size_t first, std::size_t count) {
        if (count == 1)
            return {excuses_[first]};
        const std::vector<literal> left = count_excuses(first, count / 2);
        const std::vector<literal> right = count_excuses(first + count / 2, count - count / 2);
        std::vector<literal> sum(std::min(count, slack_));
        for (literal& l : sum)
            l = clause_solver::is_true(variables_++);
        for (std::size_t i = 0; i <= left.size(); ++i)
            for (std::size_t j = i == 0 ? 1 : 0; j <= right.size() && i + j <= slack_ + 1; ++j) {
                clause_.clear();
                if (i > 0)
                    clause_.push_back(-left[i - 1]);
                if (j > 0)
                    clause_.push_back(-right[j - 1]);
                if (i + j <= slack_)
                    clause_.push_back(sum[i + j - 1]);
                solver_.add(clause_);
            }
        return sum;
    }

    clause_solver& solver_;
    std::size_t slack_;
    std::uint32_t variables_ = 0;
    std::vector<literal> excuses_;
    std::vector<literal> clause_;
};

class packing_searcher final : public stepping_searcher {
public:
    packing_searcher(cover_question& question, call_limits& limits)
        : stepping_searcher(question.known, limits), question_(question) {}

    bool step() override {
        if (!packed_) {
            packed_ = find_packing(question_.system, work_);
            question_.raise_bound(packed_->bound());
            return true;
        }
        if (!solver_ || question_.lower_bound() > asked_)
            return pose(*packed_);
        const std::optional<bool> is_met = solver_->run();
        if (is_met == true) {
            std::vector<site_id> cover;
            for (site_id s{0}; s < question_.system.sites(); ++s)
                if (solver_->value_of(s))
                    cover.push_back(s);
            BOOST_ASSERT(static_cast<value_type>(cover.size()) <= asked_);
            question_.offer(cover);
        } else if (is_met == false) {
            BOOST_ASSERT_MSG(asked_ < question_.system.cost_of(question_.best()),
                             "no known cover meets the clauses");
            question_.raise_bound(asked_ + 1);
        }
        return is_met != true;
    }

private:
    /// Asks for a cover that meets the best bound, if that is still near the packing's.
    bool pose(const packing& packed) {
        solver_.reset();
        asked_ = question_.lower_bound();
        const value_type slack = asked_ - packed.bound();
        if (slack < 0 || slack > std::min(most_slack, packed.bound() / packed_per_slack))
            return false;
        solver_ = make_clause_solver(work_);
        if (!solver_)
            return false;
        cover_clauses(static_cast<std::size_t>(slack), *solver_).write(question_.system, packed);
        return true;
    }

    cover_question& question_;
    std::optional<packing> packed_;
    value_type asked_ = 0; // the cost
    std::unique_ptr<clause_solver> solver_;
};

} // namespace

search_method packing_method() {
    search_method m{method::branch_and_bound, {}};
    m.for_cover = [](cover_question& question,
                     const search_context& c) -> std::optional<search_plan> {
        if (!c.options.pruning)
            return std::nullopt;
        const auto make = [&](unsigned) {
            return std::make_unique<packing_searcher>(question, c.limits);
        };
        return search_plan{make, sharing::none, role::specialist};
    };
    return m;
}

} // namespace boost_tww::detail
