#include "cli/monitor.hpp"

#include "cli/system.hpp"

#include <algorithm>
#include <atomic>
#include <iomanip>
#include <iostream>
#include <sstream>

namespace boost_tww::cli {
namespace {

std::atomic<bool> stop_requested{false};

void request_stop() {
    stop_requested = true;
}

} // namespace

monitor::monitor() : terminal_(errors_go_to_terminal()) {
    on_stop_request(request_stop);
    start_ = std::chrono::steady_clock::now();
}

bool monitor::operator()(const solve_progress& now) {
    if (now.radius_bound)
        return show("radius " + (now.radius ? std::to_string(*now.radius) : "none") + ", bound " +
                        std::to_string(*now.radius_bound),
                    now.elapsed);
    if (now.distance_bound)
        return show("distance " + (now.distance ? std::to_string(*now.distance) : "none") +
                        ", bound " + std::to_string(*now.distance_bound),
                    now.elapsed);
    if (now.cost)
        return show("best " + std::to_string(*now.cost) + ", bound " +
                        std::to_string(now.lower_bound),
                    now.elapsed);
    return show("best " + (now.value ? std::to_string(*now.value) : "none") + ", bound " +
                    std::to_string(now.upper_bound),
                now.elapsed);
}

bool monitor::operator()(const sequence_progress& now) {
    return show("width " + (now.width ? std::to_string(*now.width) : "none yet") +
                    ", lower bound " + std::to_string(now.lower_bound),
                now.elapsed);
}

bool monitor::show(const std::string& status, std::chrono::duration<double> elapsed) {
    if (terminal_ && elapsed >= next_) {
        next_ = elapsed + std::chrono::milliseconds(200);
        std::ostringstream line;
        line << status << ", " << std::fixed << std::setprecision(1) << elapsed.count() << " s";
        // Blanks cover the last line, since not every console knows the escape that clears one.
        std::string text = line.str();
        shown_ = std::max(shown_, text.size());
        text.resize(shown_, ' ');
        std::cerr << '\r' + text;
    }
    return !stop_requested;
}

double monitor::finish() {
    if (shown_ > 0)
        std::cerr << '\r' + std::string(shown_, ' ') + '\r';
    shown_ = 0;
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

plain_signals::plain_signals() {
    on_stop_request(nullptr);
}

plain_signals::~plain_signals() {
    on_stop_request(request_stop);
}

} // namespace boost_tww::cli
