#include "cli/monitor.hpp"

#include <unistd.h>

#include <atomic>
#include <csignal>
#include <iomanip>
#include <iostream>
#include <sstream>

namespace boost_tww::cli {
namespace {

std::atomic<bool> stop_requested{false};

void request_stop(int) {
    stop_requested = true;
}

void on_signals(void (*handler)(int)) {
    struct sigaction action {};
    action.sa_handler = handler;
    action.sa_flags = SA_RESTART;
    sigaction(SIGINT, &action, nullptr);
    sigaction(SIGTERM, &action, nullptr);
}

constexpr const char* clear_line = "\r\033[K";

} // namespace

monitor::monitor() : terminal_(isatty(STDERR_FILENO) != 0) {
    on_signals(request_stop);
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
        shown_ = true;
        std::ostringstream line;
        line << clear_line << status << ", " << std::fixed << std::setprecision(1)
             << elapsed.count() << " s";
        std::cerr << line.str();
    }
    return !stop_requested;
}

double monitor::finish() {
    if (shown_)
        std::cerr << clear_line;
    shown_ = false;
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

plain_signals::plain_signals() {
    on_signals(SIG_DFL);
}

plain_signals::~plain_signals() {
    on_signals(request_stop);
}

} // namespace boost_tww::cli
