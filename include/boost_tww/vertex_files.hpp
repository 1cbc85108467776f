#ifndef BOOST_TWW_VERTEX_FILES_HPP
#define BOOST_TWW_VERTEX_FILES_HPP

#include <boost_tww/contraction_sequence.hpp>
#include <boost_tww/graph_file.hpp>
#include <boost_tww/input.hpp>
#include <boost_tww/vertex_names.hpp>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <utility>
#include <vector>

namespace boost_tww {

// Files that speak of a graph's vertices by name. The readers throw `read_error` with the file,
// the line and the cause. Of the options they use `max_bytes`, and all but `read_sequence` also
// `name_column` and `value_column`. A note names each column that they leave aside.

/// Reads and validates a PACE sequence: a line `kept removed` for each contraction.
contraction_sequence<std::size_t> read_sequence(const input& source, const vertex_names& names,
                                                const read_options& options = {});

/// Writes a sequence so that `read_sequence` reads it back, quoting names where that is needed.
void write_sequence(std::ostream& out, const contraction_sequence<std::size_t>& sequence,
                    const vertex_names& names);

/// A value for each vertex, with what the reader assumed.
template <class Value>
struct vertex_values {
    std::vector<Value> values;
    std::vector<std::string> notes;

    /// The names in a file of weights that are no vertices, with their weights. See
    /// `graph_file::with_targets`.
    std::vector<std::pair<std::string, Value>> out_of_reach = {};

    /// Makes this a map that `annotate` takes.
    Value operator()(std::size_t vertex) const { return values.at(vertex); }
};

/// Reads a name and a non-negative integer from each line. A vertex that is not listed weighs 0.
vertex_values<std::int64_t> read_weights(const input& source, const vertex_names& names,
                                         const read_options& options = {});

/// Decimals, as multiples of 10^-`decimal_places`. `annotate` takes their units over with
/// them.
struct vertex_amounts : vertex_values<std::int64_t> {
    unsigned decimal_places = 0;

    /// The sum of all that was lost in rounding numbers with too many digits, such as those that
    /// programs print. If it is not 0, a note gives the largest error.
    double rounding = 0;
};

/// As `read_weights`, but the weights may have fractions.
vertex_amounts read_decimal_weights(const input& source, const vertex_names& names,
                                    const read_options& options = {});

/// Reads a name and a non-negative decimal from each line. `needs_cost` says which vertices must be
/// listed, and if it is empty, all sites must. The others get -1. A name that is no site of a
/// two-sided graph is a site that reaches nobody, and is left out with a note.
vertex_amounts read_costs(const input& source, const vertex_names& names,
                          const std::function<bool(std::size_t)>& needs_cost = {},
                          const read_options& options = {});

/// Reads a target and the number of sites that it needs from each line, for
/// `annotated_graph::times`. The others need the `usual` number.
vertex_values<std::int64_t> read_times(const input& source, const vertex_names& names,
                                       std::int64_t usual = 1, const read_options& options = {});

/// Reads a name from each line, for candidates or a label. In a two-sided graph a name means the
/// site, if there is one.
vertex_values<bool> read_vertex_set(const input& source, const vertex_names& names,
                                    const read_options& options = {});

/// As `read_vertex_set`, but they know which columns of yes and no speak of candidates, and which
/// of fixed sites. A name that a two-sided graph lacks is a site that reaches nobody, and is left
/// out with a note. `read_fixed` refuses a name that is only a target.
vertex_values<bool> read_candidates(const input& source, const vertex_names& names,
                                    const read_options& options = {});
vertex_values<bool> read_fixed(const input& source, const vertex_names& names,
                               const read_options& options = {});

// The same from a column of the graph's own file, which `read_options::vertex_columns` has kept: an
// attribute of its vertices, or a column of its points. For a set it may be `NAME=WORD`.

vertex_amounts column_weights(const graph_file& file, const std::string& column);
vertex_amounts column_costs(const graph_file& file, const std::string& column,
                            const std::function<bool(std::size_t)>& needs_cost = {});
vertex_values<std::int64_t> column_times(const graph_file& file, const std::string& column,
                                         std::int64_t usual = 1);
vertex_values<bool> column_vertex_set(const graph_file& file, const std::string& column);

} // namespace boost_tww

#endif
