#include "problem/cover_question.hpp"

#include <boost/assert.hpp>

#include <utility>

namespace boost_tww::detail {

cover_question::cover_question(cover_system its_system, const std::vector<site_id>& first)
    : system(std::move(its_system)), known(-system.cost_of(first), 0, {}) {
    offer(first);
}

void cover_question::offer(const std::vector<site_id>& cover) {
    BOOST_ASSERT(system.is_cover(cover));
    if (const value_type cost = system.cost_of(cover); cost <= allowance())
        known.offer(-cost, numbered_as<vertex_id>(cover));
}

std::shared_ptr<const std::vector<float>> cover_question::multipliers() const {
    const std::lock_guard<std::mutex> lock(mutex_);
    return multipliers_;
}

void cover_question::set_multipliers(std::vector<float> solved) {
    const std::lock_guard<std::mutex> lock(mutex_);
    multipliers_ = std::make_shared<const std::vector<float>>(std::move(solved));
}

} // namespace boost_tww::detail
