#include "bindings.hpp"

#include <boost_tww/error.hpp>

NB_MODULE(_core, module) { // NOLINT(performance-unnecessary-value-param): the macro's own
    nanobind::set_leak_warnings(false); // a thread that still solves at the exit holds its objects
    const nanobind::exception<boost_tww::invalid_input> refusal(module, "InvalidInput",
                                                                PyExc_ValueError);
    boost_tww::python::bind_graphs(module);
    boost_tww::python::bind_tables(module);
    boost_tww::python::bind_questions(module);
}
