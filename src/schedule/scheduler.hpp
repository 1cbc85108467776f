#ifndef BOOST_TWW_SRC_SCHEDULE_SCHEDULER_HPP
#define BOOST_TWW_SRC_SCHEDULE_SCHEDULER_HPP

#include "schedule/searcher.hpp"
#include "support/limits.hpp"

#include <vector>

namespace boost_tww::detail {

/// Gives plans turns until the ledger is settled, and credits the one that did it. Turns are
/// measured in counted work and not by the clock, so one thread repeats its answer.
class schedule {
public:
    static constexpr std::uint64_t no_pause = ~std::uint64_t{0};

    schedule(std::vector<search_plan> plans, unsigned threads, ledger& known, call_limits& limits);
    ~schedule();

    /// Pauses between two turns once the first thread has done so much work. Returns whether there
    /// is more to do; if not, the ledger is settled unless every search has given up. After an
    /// interruption it must not run again.
    bool run(std::uint64_t work = no_pause);

private:
    class rota;

    std::vector<search_plan> plans_;
    std::vector<rota> rotas_; // by thread
    ledger& known_;
    call_limits& limits_;
    bool has_begun_ = false;
};

} // namespace boost_tww::detail

#endif
