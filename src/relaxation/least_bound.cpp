#include "relaxation/least_bound.hpp"

#include "relaxation/certificate.hpp"
#include "relaxation/relaxation.hpp"
#include "relaxation/tuning.hpp"

namespace boost_tww::detail {

void raise_least_bound(set_system& system, least_record& least, meter& work,
                       const std::function<void(std::uint64_t)>& between_rounds) {
    for (unsigned idle = 0; idle < relaxation_tuning::most_idle_rounds && !least.is_settled() &&
                            least.lower_bound < system.full_allowance();) {
        const std::uint64_t start = work.spent();
        system.allow(std::max<spend_type>(least.lower_bound, 1));
        const double attained = relax_fully(system, relaxation_tuning::steps_per_round, work);
        system.allow(system.full_allowance()); // so that the fixed point has room for all scores
        const spend_type fewest = least_allowance(system, least.target, work);
        idle = fewest > least.lower_bound ? 0 : idle + 1;
        least.raise_bound(fewest);
        if (idle > 0 &&
            attained >= static_cast<double>(least.target) - relaxation_tuning::converged_gap)
            return;
        between_rounds(work.spent() - start);
    }
}

} // namespace boost_tww::detail
