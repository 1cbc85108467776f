#include "support/parallel.hpp"

#include <boost_tww/search_options.hpp>

#include <algorithm>
#include <future>
#include <system_error>
#include <vector>

namespace boost_tww::detail {

void run_parallel(unsigned threads, call_limits& limits, const std::function<void(unsigned)>& job) {
    std::mutex mutex;
    std::exception_ptr failure;
    bool stopped = false;
    const auto guarded = [&](const auto& action) {
        try {
            action();
        } catch (const interrupted&) {
            const std::lock_guard<std::mutex> lock(mutex);
            stopped = true;
            limits.halt();
        } catch (...) {
            const std::lock_guard<std::mutex> lock(mutex);
            failure = failure ? failure : std::current_exception();
            limits.halt();
        }
    };

    threads = usable_threads(threads);
    std::vector<std::future<void>> helpers;
    helpers.reserve(threads);
    try {
        for (unsigned i = 1; i < threads; ++i)
            helpers.push_back(std::async(std::launch::async, [&, i] { guarded([&] { job(i); }); }));
    } catch (const std::system_error&) {
        // The number of threads is an upper limit.
    }
    guarded([&] { job(0); });
    for (const std::future<void>& helper : helpers)
        while (helper.wait_for(std::chrono::milliseconds(5)) != std::future_status::ready)
            guarded([&] { limits.poll(); });
    if (failure)
        std::rethrow_exception(failure);
    if (stopped)
        throw interrupted();
}

unsigned usable_threads(unsigned threads) {
    if (threads <= 2)
        return threads;
    static const unsigned most = std::max(2U, available_threads()); // asking reads several files
    return std::min(threads, most);
}

void share_out(std::size_t count, unsigned threads, call_limits& limits,
               const std::function<void(std::size_t, unsigned)>& job) {
    if (count <= 1 || threads == 1) {
        for (std::size_t number = 0; number < count; ++number)
            job(number, 0);
        return;
    }
    std::atomic<std::size_t> next{0};
    std::atomic<bool> lacks_memory{false};
    limits.threads_are_lent = true;
    run_parallel(
        static_cast<unsigned>(std::min<std::size_t>(threads, count)), limits, [&](unsigned thread) {
            try {
                for (std::size_t number = next++; number < count && !lacks_memory; number = next++)
                    job(number, thread);
            } catch (const out_of_memory&) {
                lacks_memory = true;
            }
        });
    limits.threads_are_lent = false;
    if (lacks_memory)
        throw out_of_memory();
}

void wait_for_lent_threads(call_limits& limits) {
    for (; limits.threads_are_lent; limits.poll())
        std::this_thread::sleep_for(std::chrono::microseconds(200));
}

} // namespace boost_tww::detail
