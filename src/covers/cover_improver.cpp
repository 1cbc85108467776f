#include "covers/cover_improver.hpp"

#include "covers/cover_root.hpp"
#include "covers/tuning.hpp"
#include "heuristics/tuning.hpp"
#include "heuristics/weighting_search.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace boost_tww::detail {

namespace {

class cover_improver final : public searcher {
public:
    cover_improver(cover_question& question, std::uint64_t seed, call_limits& limits)
        : question_(question), work_(limits), random_(seed), allowance_(question.allowance()) {
        if (question.system.has_unit_costs())
            start_on_all();
    }

    bool advance(std::uint64_t slice) override {
        if (!search_ || (core_ && work_.spent() > std::max(core_start_, last_gain_) + patience_))
            start_by_multipliers();
        if (!search_)
            return true;
        if (question_.allowance() < allowance_ && !core_)
            search_->move_to(question_.best());
        if (const auto found = search_->run(question_.allowance(), slice)) {
            question_.offer(core_ ? numbered_as<site_id>(core_->vertices_of(*found)) : *found);
            last_gain_ = work_.spent();
        }
        allowance_ = question_.allowance();
        return true;
    }

    std::uint64_t work_spent() const override { return work_.spent(); }

    search_progress progress() const override {
        search_progress now;
        now.last_find = last_find_after_descent(last_gain_, question_.system);
        return now;
    }

private:
    void start_on_all() {
        search_.emplace(question_.system, cover_rule(), even_penalties(question_.system, {}),
                        question_.best(), random_.next(), work_);
    }

    void start_by_multipliers() {
        namespace tuning = cover_tuning;
        const auto multipliers = question_.multipliers();
        if (!multipliers)
            return;
        if (multipliers->empty())
            return start_on_all();
        const cover_system& system = question_.system;
        BOOST_ASSERT(multipliers->size() == system.targets());
        const std::size_t cycle = cores_ / tuning::core_spare_sites.size();
        const std::size_t spare =
            tuning::core_spare_sites[cores_++ % tuning::core_spare_sites.size()];
        std::vector<site_id> start = question_.best();
        std::vector<site_id> sites = core_of(system, *multipliers, spare, work_);
        sites.insert(sites.end(), start.begin(), start.end());
        std::sort(sites.begin(), sites.end());
        sites.erase(std::unique(sites.begin(), sites.end()), sites.end());
        for (site_id& s : start)
            s = static_cast<site_id>(std::lower_bound(sites.begin(), sites.end(), s) -
                                     sites.begin());

        const double sum = std::accumulate(multipliers->begin(), multipliers->end(), 0.0);
        const double scale =
            sum > 0 ? heuristic_tuning::mean_first_penalty * system.targets() / sum : 0;
        std::vector<value_type> penalties;
        for (const float multiplier : *multipliers)
            penalties.push_back(1 + std::llround(scale * multiplier));

        search_.reset();
        core_ = system.over(sites, work_);
        search_.emplace(*core_, cover_rule(), penalties, start, random_.next(), work_);
        core_start_ = work_.spent();
        patience_ = tuning::core_patience_per_entry * core_->size() << cycle;
    }

    cover_question& question_;
    meter work_;
    random_source random_;
    value_type allowance_; // after its last turn
    std::optional<cover_system> core_;
    std::optional<weighting_search> search_;
    std::size_t cores_ = 0;

    // In work.
    std::uint64_t last_gain_ = 0;
    std::uint64_t core_start_ = 0;
    std::uint64_t patience_ = 0;
};

} // namespace

// It has the usual role, since the bounds of a cover prune little until a good one is known.
search_method cover_weighting_method() {
    search_method m{method::automatic, {feature::costs, feature::demands}};
    m.for_cover = [](cover_question& question, const search_context& c) {
        const auto make = [&](unsigned thread) {
            return std::make_unique<cover_improver>(question, thread, c.limits);
        };
        return search_plan{make, sharing::helping};
    };
    return m;
}

} // namespace boost_tww::detail
