#ifndef BOOST_TWW_COUNTING_PLAIN_FORMS_HPP
#define BOOST_TWW_COUNTING_PLAIN_FORMS_HPP

#include "formula/counting_model.hpp"
#include "problem/cover_system.hpp"
#include "problem/coverage_problem.hpp"

#include <optional>

// Ways between a counting model and the problems that have solvers of their own. A model is told by
// its worths, so the spelling of its formula does not matter.
namespace boost_tww::detail {

/// A solution of the model is worth `base` less the cost of the cover.
struct plain_cover {
    cover_system system;
    value_type base;
};

/// A solution is worth `base` more than it covers. The best has `model.most` sites.
struct plain_coverage {
    coverage_problem problem;
    value_type base;
};

/// Both give nothing for a model of another kind, and for one without solutions.
std::optional<plain_cover> as_plain_cover(const counting_model& model, meter& work);
std::optional<plain_coverage> as_plain_coverage(const counting_model& model, meter& work);

/// A cover is worth minus its cost, as in its ledger.
counting_model model_of(const cover_system& system, meter& work);

/// For a prepared problem with a k and no side condition.
counting_model model_of(const coverage_problem& p, meter& work);

} // namespace boost_tww::detail

#endif
