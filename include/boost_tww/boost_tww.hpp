#ifndef BOOST_TWW_BOOST_TWW_HPP
#define BOOST_TWW_BOOST_TWW_HPP

#include <boost_tww/annotate.hpp>
#include <boost_tww/connected_partial_dominating_set.hpp>
#include <boost_tww/contraction_sequence.hpp>
#include <boost_tww/edge_color.hpp>
#include <boost_tww/error.hpp>
#include <boost_tww/evaluate.hpp>
#include <boost_tww/find_contraction_sequence.hpp>
#include <boost_tww/formula.hpp>
#include <boost_tww/formulas.hpp>
#include <boost_tww/generators.hpp>
#include <boost_tww/graph_file.hpp>
#include <boost_tww/graph_power.hpp>
#include <boost_tww/independent_partial_dominating_set.hpp>
#include <boost_tww/input.hpp>
#include <boost_tww/model_check.hpp>
#include <boost_tww/parse_formula.hpp>
#include <boost_tww/partial_dominating_set.hpp>
#include <boost_tww/partial_vertex_cover.hpp>
#include <boost_tww/problem.hpp>
#include <boost_tww/sequence_width.hpp>
#include <boost_tww/simple_graph.hpp>
#include <boost_tww/solve.hpp>
#include <boost_tww/solve_options.hpp>
#include <boost_tww/solve_result.hpp>
#include <boost_tww/trigraph.hpp>
#include <boost_tww/twin_model.hpp>
#include <boost_tww/twin_model_builder.hpp>
#include <boost_tww/twin_width.hpp>
#include <boost_tww/undirected_view.hpp>
#include <boost_tww/vertex_files.hpp>
#include <boost_tww/vertex_names.hpp>
#include <boost_tww/visit_contraction_sequence.hpp>
#include <boost_tww/write_twin_model.hpp>

#endif
