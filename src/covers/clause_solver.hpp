#ifndef BOOST_TWW_SRC_COVERS_CLAUSE_SOLVER_HPP
#define BOOST_TWW_SRC_COVERS_CLAUSE_SOLVER_HPP

#include "support/limits.hpp"

#include <boost_tww/detail/ragged.hpp>

#include <cstdint>
#include <memory>
#include <optional>

namespace boost_tww::detail {

/// A solver for satisfiability that keeps to the limits of a call.
class clause_solver {
public:
    using literal = int; ///< Its negative is its negation.
    static literal is_true(std::uint32_t variable) { return static_cast<literal>(variable) + 1; }
    static literal is_false(std::uint32_t variable) { return -is_true(variable); }

    virtual ~clause_solver() = default;

    /// Before the first `run`.
    virtual void add(span<literal> clause) = 0;

    /// Searches for a while, and for longer each time. Says whether the clauses can be met, once it
    /// knows. After an interruption it must not run again.
    virtual std::optional<bool> run() = 0;

    /// Once they are met.
    virtual bool value_of(std::uint32_t variable) = 0;
};

/// CaDiCaL, by Biere, Fazekas, Fleury and Heisinger. Null if the library was built without it.
std::unique_ptr<clause_solver> make_clause_solver(meter& work);

} // namespace boost_tww::detail

#endif
