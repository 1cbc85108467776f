#ifndef BOOST_TWW_SRC_SUPPORT_LIMITS_HPP
#define BOOST_TWW_SRC_SUPPORT_LIMITS_HPP

#include <boost_tww/error.hpp>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <mutex>
#include <optional>
#include <thread>

namespace boost_tww::detail {

/// Unwinds a search that has met a limit. It never reaches the caller.
struct interrupted : std::exception {};

/// Unwinds only the method that has met the memory limit; another may still fit.
struct out_of_memory : interrupted {};

using seconds = std::chrono::duration<double>;

/// The limits of one call, shared by its threads.
class call_limits {
public:
    static constexpr seconds usual_report_interval{0.02};

    /// `report` runs on the constructing thread only, and cancels by returning false.
    /// Throws `invalid_input` for a negative time.
    explicit call_limits(std::optional<seconds> time_limit = {},
                         std::optional<std::size_t> memory = {},
                         std::function<bool(seconds)> report = {});

    /// Throws `interrupted` once the time is up, or the call is cancelled or halted.
    void poll();

    /// Has the next `poll` on the constructing thread run `deliver`, which cancels by returning
    /// false. Any thread may announce that there is something to deliver.
    void deliver_by(std::function<bool()> deliver) { deliver_ = std::move(deliver); }
    void announce() { has_news_ = true; }

    /// The work between two polls of a meter.
    std::uint64_t poll_interval() const { return poll_interval_; }

    /// Has meters poll, and `report` run, as often as they can. Tests then interrupt a search at
    /// every place where it could be.
    void poll_eagerly() {
        poll_interval_ = 0;
        report_interval_ = {};
    }

    /// Makes every `poll` throw until `resume`, to call the threads of one search home.
    void halt() { halted_ = true; }
    void resume() { halted_ = threads_are_lent = false; }

    /// Whether the time is up or the callback has cancelled, which is final.
    bool is_over() const { return cancelled_ || (time_limit_ && elapsed() >= *time_limit_); }

    /// Whether the exception in flight is the callback's. Only the constructing thread may ask.
    bool has_callback_thrown() const { return is_in_callback_; }

    seconds elapsed() const { return std::chrono::steady_clock::now() - start_; }

    /// One part in so many of the caller's own limit, and `most` bytes at most. Unlike a part of
    /// the default limit, it is the same in every run.
    std::size_t memory_share(std::size_t divisor, std::size_t most) const {
        return memory_limit_ ? std::min(*memory_limit_ / divisor, most) : most;
    }

    /// Throws `out_of_memory` instead of passing the limit.
    void acquire(std::uint64_t bytes);
    void release(std::uint64_t bytes) { in_use_ -= bytes; }

    std::atomic<bool> threads_are_lent{false}; ///< See `share_out`.

private:
    std::size_t memory_limit();
    template <class Callback>
    void consult(const Callback& callback);

    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    std::optional<seconds> time_limit_;
    std::function<bool(seconds)> report_;
    std::function<bool()> deliver_;
    std::atomic<bool> has_news_{false};
    std::uint64_t poll_interval_ = 100'000; // the clock then costs under a thousandth of the time
    seconds report_interval_ = usual_report_interval;
    seconds next_report_{};
    bool is_in_callback_ = false;
    std::thread::id owner_ = std::this_thread::get_id();
    std::atomic<bool> cancelled_{false};
    std::atomic<bool> halted_{false};
    std::optional<std::size_t> memory_limit_;
    std::size_t default_limit_ = 0;
    std::once_flag default_known_;
    std::atomic<std::uint64_t> in_use_{0};
};

/// The limits for the `threads`, `time_limit` and `progress` of a call's options. `snapshot()`
/// makes what the callback is shown. Throws `invalid_input` for options that cannot be used.
template <class Options, class Snapshot>
call_limits limits_for(const Options& options, std::optional<std::size_t> memory,
                       Snapshot snapshot) {
    if (options.threads == 0)
        throw invalid_input("the number of threads is 0");
    std::function<bool(seconds)> report;
    if (options.progress)
        report = [&options, snapshot](seconds elapsed) {
            auto now = snapshot();
            now.elapsed = elapsed;
            return options.progress(now);
        };
    return call_limits(options.time_limit, memory, std::move(report));
}

/// One thread's count of work, in units of roughly a nanosecond or two. Methods take turns by
/// this count and never by the clock, which keeps a run repeatable.
class meter {
public:
    /// It does not look at the limits before it has done the `unpolled` work.
    explicit meter(call_limits& limits, std::uint64_t unpolled = 0)
        : limits_(&limits), next_poll_(unpolled) {}

    void spend(std::uint64_t work) {
        spent_ += work;
        if (spent_ < next_poll_)
            return;
        next_poll_ = spent_ + limits_->poll_interval();
        limits_->poll();
    }
    std::uint64_t spent() const { return spent_; }
    call_limits& limits() const { return *limits_; }

private:
    call_limits* limits_;
    std::uint64_t spent_ = 0;
    std::uint64_t next_poll_;
};

/// For a list that can be far longer than the input. A limit leaves it with unspecified elements.
template <class List, class Less>
void sort_within_limits(List& list, const Less& less, meter& work) {
    constexpr std::uint64_t work_per_comparison = 2;
    std::sort(list.begin(), list.end(), [&](const auto& a, const auto& b) {
        work.spend(work_per_comparison);
        return less(a, b);
    });
}

/// The work, some hundredths of a second, that may go into posing a question or reading off its
/// answer though the time is up. A small question then has an answer under any limit.
inline constexpr std::uint64_t grace_work = 20'000'000;

/// A share of the memory limit, held for as long as the structure that it stands for.
class memory_lease {
public:
    memory_lease() = default;
    explicit memory_lease(call_limits& limits, std::uint64_t bytes = 0) : limits_(&limits) {
        resize(bytes);
    }
    memory_lease(memory_lease&& other) noexcept { swap(other); }
    memory_lease& operator=(memory_lease&& other) noexcept {
        swap(other);
        return *this;
    }
    ~memory_lease() {
        if (limits_ != nullptr)
            limits_->release(bytes_);
    }

    void resize(std::uint64_t bytes) {
        if (bytes > bytes_)
            limits_->acquire(bytes - bytes_);
        else
            limits_->release(bytes_ - bytes);
        bytes_ = bytes;
    }
    std::uint64_t bytes() const { return bytes_; }
    void grow(std::uint64_t bytes) { resize(bytes_ + bytes); }
    void shrink(std::uint64_t bytes) { resize(bytes_ - bytes); }

private:
    void swap(memory_lease& other) noexcept {
        std::swap(limits_, other.limits_);
        std::swap(bytes_, other.bytes_);
    }

    call_limits* limits_ = nullptr;
    std::uint64_t bytes_ = 0;
};

/// Runs `make(meter, lease)` for work that has no partial answer. It turns a lack of memory into an
/// error that names `what`, and a no from `goes_on` into `cancelled`.
template <class Make>
auto within_memory(const char* what, const Make& make, const std::function<bool()>& goes_on = {}) {
    call_limits limits(
        {}, {}, goes_on ? [&](seconds) { return goes_on(); } : std::function<bool(seconds)>());
    meter work(limits);
    memory_lease lease(limits);
    try {
        return make(work, lease);
    } catch (const out_of_memory&) {
        throw invalid_input(std::string(what) + " does not fit in memory");
    } catch (const interrupted&) {
        if (limits.is_over())
            throw cancelled();
        throw; // by the limits of a call around this one
    }
}

} // namespace boost_tww::detail

#endif
