#include "schedule/turns.hpp"

namespace boost_tww::detail {

namespace {

/// A search with poor prospects may still be the first to finish, so it keeps a short turn. One
/// whose bound is behind keeps more, since on dense coverage the bag tables overtake late. So does
/// an improver that finds nothing new, since a stopped run has only its answer.
constexpr double short_turn = 0.125;
constexpr double behind_turn = 0.25;
constexpr double idle_turn = 0.5;
constexpr double long_turn = 16;

/// Most questions end within the first of these, and easy ones within the second.
constexpr std::uint64_t reserve_delay = 3 * usual_turn;
constexpr std::uint64_t improver_delay = 50 * usual_turn;

/// A favourite has long turns for about a second, and an improver for as long as it has waited.
constexpr std::uint64_t favourite_lead = 800 * usual_turn;

/// A specialist has them for some seconds, since the others have little hope where it stays.
constexpr std::uint64_t specialist_lead = 3 * favourite_lead;

/// A search counts as finding solutions until its work is so many times that at its last find.
constexpr std::uint64_t patience = 4;

/// A round gains if it shrinks the gap to this part. Searches that end well often have one round
/// that does not.
constexpr double gaining_gap = 0.8;
constexpr unsigned most_idle_rounds = 2;

/// Guesses of the share done are often off by a factor of ten, but a hopeless search is off by far
/// more.
constexpr double promising_share = 1.0 / 256;
constexpr double hopeless_share = 1e-5;

} // namespace

void round_record::note(value_type gap_before, value_type gap_after) {
    const bool gains =
        static_cast<double>(gap_after) <= gaining_gap * static_cast<double>(gap_before);
    idle_rounds_ = gains ? 0 : idle_rounds_ + 1;
}

bool round_record::is_gaining() const {
    return idle_rounds_ < most_idle_rounds;
}

std::uint64_t delay_of(role its_role) {
    if (its_role == role::reserve || its_role == role::specialist)
        return reserve_delay;
    return its_role == role::improver ? improver_delay : 0;
}

double next_turn(role its_role, const search_progress& progress, std::uint64_t work,
                 const ledger& known) {
    its_role = progress.proper_role.value_or(its_role);
    const bool is_behind = progress.bound && *progress.bound > known.upper_bound();
    const bool is_hopeless = progress.share_done && *progress.share_done < hopeless_share;
    if (its_role == role::lead)
        return long_turn;
    if (its_role == role::outsider || is_hopeless)
        return short_turn;
    if (is_behind)
        return behind_turn;

    const bool has_lead = (its_role == role::favourite && work < favourite_lead) ||
                          (its_role == role::specialist && work < specialist_lead) ||
                          (its_role == role::improver && work < improver_delay);
    const bool is_gaining = work < patience * progress.last_find ||
                            (progress.rounds && progress.rounds->is_gaining()) ||
                            (progress.share_done && *progress.share_done >= promising_share);
    if (has_lead || is_gaining)
        return long_turn;
    return its_role == role::improver ? idle_turn : 1;
}

} // namespace boost_tww::detail
