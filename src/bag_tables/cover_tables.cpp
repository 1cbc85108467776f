#include "bag_tables/cover_tables.hpp"

#include "bag_tables/blend.hpp"
#include "bag_tables/price_chooser.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <optional>
#include <utility>

namespace boost_tww::detail {

namespace {

class cover_tables final : public stepping_searcher {
public:
    cover_tables(cover_question& question, const bag_effort& effort, call_limits& limits)
        : stepping_searcher(question.known, limits), question_(question), effort_(effort),
          layout_(as_coverage(question.system, work_), effort.region_items, work_),
          rows_(effort.first_rows) {}

    bool step() override {
        if (!search_) {
            const price_chooser chooser(layout_);
            const std::optional<item_price> price = chooser.for_everything();
            if (!price)
                return false;
            BOOST_ASSERT(chooser.fits(*price));
            search_.emplace(layout_, *price, std::nullopt, chooser.room(), effort_, work_);
            if (!search_->is_exhausted())
                return true;
        }
        run_round();
        return true;
    }

    search_progress progress() const override {
        search_progress now;
        now.rounds = rounds_;
        if (has_dived_)
            now.bound = -lower_bound_;
        return now;
    }

private:
    void run_round() {
        const item_price price = search_->price();
        // The first round is after a cover, however poor. Later ones are after a better one.
        const value_type need =
            std::exchange(has_dived_, true)
                ? price.net(layout_.total, static_cast<spend_type>(question_.allowance()))
                : any_value;
        const value_type gap = search_->upper_bound() - need;
        search_->refine(need, rows_, work_);
        rows_ = std::min(rows_ * bag_tuning::row_growth, effort_.most_rows);
        known_.add_states(search_->take_rows_made());
        const value_type most_net = search_->upper_bound();
        if (need != any_value)
            rounds_.note(gap, most_net - need);

        // Dives that were cut short are good in different places, and so are the other searches.
        const std::vector<site_id> found = search_->best();
        question_.offer(search_->is_exhausted() && need == any_value
                            ? found
                            : blend(layout_, question_.best(), found, work_).best_at(price));
        // A cover of cost c nets total * per - amount * c.
        lower_bound_ = -floor_divide(most_net - price.net(layout_.total, 0), price.amount);
        question_.raise_bound(lower_bound_);
        if (search_->is_exhausted())
            known_.exhausted();
    }

    cover_question& question_;
    bag_effort effort_;
    bag_layout layout_;
    std::optional<priced_search> search_;
    std::size_t rows_; // of the next round
    value_type lower_bound_ = 0;
    bool has_dived_ = false;
    round_record rounds_;
};

} // namespace

std::unique_ptr<searcher> make_cover_tables(cover_question& question, const bag_effort& effort,
                                            call_limits& limits) {
    return std::make_unique<cover_tables>(question, effort, limits);
}

} // namespace boost_tww::detail
