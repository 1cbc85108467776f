#ifndef BOOST_TWW_ERROR_HPP
#define BOOST_TWW_ERROR_HPP

#include <boost/config.hpp>

#include <cstddef>
#include <stdexcept>
#include <string>

namespace boost_tww {

/// The base of everything that the library throws.
class BOOST_SYMBOL_VISIBLE error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// The caller's `keep_going` has said no.
class BOOST_SYMBOL_VISIBLE cancelled : public error {
public:
    cancelled() : error("the work was cancelled") {}
};

/// An argument that the call cannot use, such as a vertex of another graph.
class BOOST_SYMBOL_VISIBLE invalid_input : public error {
public:
    using error::error;
};

/// A value that might not fit the 64-bit arithmetic of the solvers.
class BOOST_SYMBOL_VISIBLE overflow_error : public invalid_input {
public:
    using invalid_input::invalid_input;
};

/// A list of pairs that is not a contraction sequence of the graph.
class BOOST_SYMBOL_VISIBLE invalid_sequence : public invalid_input {
public:
    invalid_sequence(std::size_t step, const std::string& cause)
        : invalid_input("contraction " + std::to_string(step) + ": " + cause), step_(step) {}

    /// The offending contraction, counted from 1.
    std::size_t step() const noexcept { return step_; }

private:
    std::size_t step_;
};

/// A file that cannot be opened or understood.
class BOOST_SYMBOL_VISIBLE read_error : public invalid_input {
public:
    read_error(const std::string& file, std::size_t line, const std::string& cause)
        : invalid_input(file + (line == 0 ? "" : ":" + std::to_string(line)) + ": " + cause),
          line_(line) {}

    /// The offending line, counted from 1, or 0 if the fault lies with the whole file.
    std::size_t line() const noexcept { return line_; }

private:
    std::size_t line_;
};

} // namespace boost_tww

#endif
