#ifndef BOOST_TWW_LINEAR_MODEL_HPP
#define BOOST_TWW_LINEAR_MODEL_HPP

#include <cstddef>
#include <iosfwd>
#include <string>
#include <vector>

namespace boost_tww {

/// A mixed integer program. A caller may add variables and constraints before writing it.
struct linear_model {
    struct variable {
        std::string name; ///< A letter other than e, then letters, digits and underscores.
        double lower = 0;
        double upper = 1; ///< Both bounds are finite.
        bool is_integer = true;
        double objective = 0;
    };

    struct term {
        std::size_t variable; ///< Its place in `variables`.
        double factor;
    };

    enum class relation { at_most, equal, at_least };

    struct constraint {
        std::vector<term> terms; ///< No variable is in two.
        relation compares;
        double bound;
    };

    bool maximises = false;
    std::vector<variable> variables;
    std::vector<constraint> constraints;
};

// Both writers throw `invalid_input`, before they write, for a model that breaks the rules above or
// has two variables of one name. They throw `error` if the stream fails.

/// Writes the LP format of CPLEX, which most solvers read. It also refuses a name that is a
/// keyword of that format, such as `max`, `st` or `inf`, or has more than 255 characters.
void write_lp(std::ostream& out, const linear_model& model);

/// Writes free MPS. That format has no agreed way to maximise, so a maximum is written as the
/// minimum of the negated objective.
void write_mps(std::ostream& out, const linear_model& model);

} // namespace boost_tww

#endif
