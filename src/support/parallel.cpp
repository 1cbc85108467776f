#include "support/parallel.hpp"

#include <algorithm>
#include <future>
#include <system_error>
#include <vector>

namespace boost_tww::detail {

void run_parallel(unsigned threads, budget& limits, const std::function<void(unsigned)>& job) {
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
            failure = std::current_exception();
            limits.halt();
        }
    };

    if (threads > 2)
        threads = std::min(threads, std::max(2U, std::thread::hardware_concurrency()));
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

} // namespace boost_tww::detail
