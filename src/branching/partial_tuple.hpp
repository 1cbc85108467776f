#ifndef BOOST_TWW_SRC_BRANCHING_PARTIAL_TUPLE_HPP
#define BOOST_TWW_SRC_BRANCHING_PARTIAL_TUPLE_HPP

#include "formula/envelope.hpp"

#include <vector>

namespace boost_tww::detail {

/// The first variables of a formula, chosen. It follows what is left of the function of each
/// vertex that is near a chosen one; all others share one function.
class partial_tuple {
public:
    struct touched_vertex {
        vertex_id vertex;
        function_id worth;
        variable_set joined_to;
        variable_set same_as;
    };

    partial_tuple(const formula_problem& p, const compiled_formula& formula, meter& work);

    unsigned size() const { return static_cast<unsigned>(chosen_.size()); }
    const std::vector<vertex_id>& chosen() const { return chosen_; }
    const std::vector<touched_vertex>& touched() const { return stages_[size()].touched; }
    function_id untouched_worth() const { return stages_[size()].untouched_worth; }
    bool is_touched(vertex_id v) const {
        return place_[v] < touched().size() && touched()[place_[v]].vertex == v;
    }

    /// Whether the guard can still hold with v as the next vertex.
    bool admits(vertex_id v) const {
        return advanced(stages_[size()].guard, facts_of(v), apart) != diagram::zero;
    }

    /// False if the guard demands that the next vertex be touched.
    bool admits_untouched() const { return admits_apart(stages_[size()].guard); }

    void push(vertex_id v);
    void pop() { chosen_.pop_back(); }

private:
    struct stage {
        function_id guard;
        function_id untouched_worth;
        std::vector<touched_vertex> touched; // starts with those of the stage before
    };

    touched_vertex facts_of(vertex_id v) const {
        return is_touched(v) ? touched()[place_[v]] : touched_vertex{v, 0, 0, 0};
    }
    function_id advanced(function_id f, const touched_vertex& next, relation to_y) const;
    bool admits_apart(function_id guard) const;

    const formula_problem& p_;
    const diagram& d_;
    meter& work_;
    std::vector<stage> stages_;
    std::vector<vertex_id> chosen_;
    std::vector<vertex_id> place_;
    std::vector<vertex_id> neighbours_;
};

} // namespace boost_tww::detail

#endif
