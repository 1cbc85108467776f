#ifndef BOOST_TWW_PYTHON_INTERPRETER_HPP
#define BOOST_TWW_PYTHON_INTERPRETER_HPP

#include <nanobind/nanobind.h>

#include <chrono>
#include <thread>

// The interpreter's lock. Once Python is exiting, it ends any other thread that asks for the lock
// by unwinding its stack, which aborts the process in the first destructor that needs the lock too.
// So each place that can ask for it stops that unwinding, and leaves the thread asleep until the
// exit.
namespace boost_tww::python {

namespace nb = nanobind;

template <class Action>
auto unless_exiting(const Action& action) {
    try {
        return action();
    } catch (...) {
        for (;;)
            std::this_thread::sleep_for(std::chrono::hours(1));
    }
}

/// Lets other threads run Python while it lives.
class released_lock {
public:
    released_lock() = default;
    released_lock(const released_lock&) = delete;
    released_lock& operator=(const released_lock&) = delete;
    ~released_lock() {
        unless_exiting([this] { PyEval_RestoreThread(state_); });
    }

private:
    PyThreadState* state_ = PyEval_SaveThread();
};

/// Takes the lock back for a while.
class held_lock {
public:
    held_lock() = default;
    held_lock(const held_lock&) = delete;
    held_lock& operator=(const held_lock&) = delete;
    ~held_lock() { PyGILState_Release(state_); }

private:
    PyGILState_STATE state_ = unless_exiting(PyGILState_Ensure);
};

/// Calls a function of the package that returns a `bool`. Throws `nb::python_error` if that raises.
template <class... Arguments>
bool ask(nb::handle function, const Arguments&... arguments) {
    const nb::tuple all = nb::make_tuple(arguments...);
    const nb::object said =
        nb::steal(unless_exiting([&] { return PyObject_CallObject(function.ptr(), all.ptr()); }));
    if (!said.is_valid())
        throw nb::python_error();
    return nb::cast<bool>(said);
}

} // namespace boost_tww::python

#endif
