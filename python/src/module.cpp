#include "bindings.hpp"

#include <boost_tww/error.hpp>

NB_MODULE(_core, module) { // NOLINT(performance-unnecessary-value-param): the macro's own
    const nanobind::exception<boost_tww::invalid_input> refusal(module, "InvalidInput",
                                                                PyExc_ValueError);
    boost_tww::python::bind_graphs(module);
    boost_tww::python::bind_questions(module);
}
