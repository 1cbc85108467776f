#include "support/limits.hpp"

#include "support/machine.hpp"

#include <boost_tww/error.hpp>

#include <cmath>

namespace boost_tww::detail {

call_limits::call_limits(std::optional<seconds> time_limit, std::optional<std::size_t> memory,
                         std::function<bool(seconds)> report)
    : time_limit_(time_limit), report_(std::move(report)), memory_limit_(memory) {
    if (time_limit && (std::isnan(time_limit->count()) || time_limit->count() < 0))
        throw invalid_input("the time limit is negative or not a number");
}

template <class Callback>
void call_limits::consult(const Callback& callback) {
    is_in_callback_ = true; // and so it stays if that throws
    if (!callback())
        cancelled_ = true;
    is_in_callback_ = false;
}

void call_limits::poll() {
    if (has_news_ && !cancelled_ && std::this_thread::get_id() == owner_) {
        has_news_ = false;
        consult(deliver_);
    }
    if (!cancelled_ && (time_limit_ || report_)) {
        const seconds now = elapsed();
        if (time_limit_ && now >= *time_limit_) {
            cancelled_ = true;
        } else if (report_ && std::this_thread::get_id() == owner_ && now >= next_report_) {
            next_report_ = now + report_interval_;
            consult([&] { return report_(now); });
        }
    }
    if (cancelled_ || halted_)
        throw interrupted();
}

std::size_t call_limits::memory_limit() {
    if (memory_limit_)
        return *memory_limit_;
    // Asking the system takes longer than solving a small graph.
    constexpr std::size_t always_available = std::size_t{16} << 20;
    if (in_use_ <= always_available)
        return always_available;
    std::call_once(default_known_, [this] { default_limit_ = available_memory() / 2; });
    return default_limit_;
}

void call_limits::acquire(std::uint64_t bytes) {
    if ((in_use_ += bytes) > memory_limit()) {
        release(bytes);
        throw out_of_memory();
    }
}

} // namespace boost_tww::detail
