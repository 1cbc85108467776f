#ifndef BOOST_TWW_PYTHON_BINDINGS_HPP
#define BOOST_TWW_PYTHON_BINDINGS_HPP

#include "interpreter.hpp"

#include <boost_tww/annotate.hpp>

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>
#include <nanobind/stl/filesystem.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include <cstddef>

/// The module `boost_tww._core`. It speaks of vertices by number and of amounts in their units. The
/// package's Python code translates from and to the caller's objects, and checks the arrays.
namespace boost_tww::python {

using graph = annotated_graph<std::size_t>;

template <class Value>
using array = nb::ndarray<const Value, nb::ndim<1>, nb::c_contig, nb::device::cpu>;

using without_lock = nb::call_guard<released_lock>;

void bind_graphs(nb::module_& module);
void bind_tables(nb::module_& module);
void bind_questions(nb::module_& module);

} // namespace boost_tww::python

#endif
