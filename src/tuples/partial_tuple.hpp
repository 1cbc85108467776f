#ifndef BOOST_TWW_SRC_TUPLES_PARTIAL_TUPLE_HPP
#define BOOST_TWW_SRC_TUPLES_PARTIAL_TUPLE_HPP

#include "tuples/tuple_context.hpp"

#include <boost/assert.hpp>

#include <utility>
#include <vector>

namespace boost_tww::detail {

/// Some variables of a formula, placed in any order, and the vertices that are barred to the
/// others. It follows what is left of the function of each vertex that is near a placed one; all
/// others share one function.
class partial_tuple {
public:
    struct touched_vertex {
        vertex_id vertex;
        function_id worth;
        variable_set joined_to;
        variable_set same_as;
    };

    explicit partial_tuple(tuple_context& context);

    /// Starts anew, with nothing placed or barred.
    void pose(tuple_question asked);

    /// The number of placed variables.
    unsigned size() const { return size_; }

    /// By variable. Only those of the placed ones mean anything.
    const std::vector<vertex_id>& vertices() const { return vertices_; }

    /// Its worth is that of the vertices that are not touched.
    const tuple_question& left() const { return stages_[size_].left; }

    /// The same with the placed variables forgotten, so that no tuple is worth less.
    tuple_question relaxed() const;

    const std::vector<touched_vertex>& touched() const { return stages_[size_].touched; }

    /// Whether the guard can still hold with a variable at v.
    bool admits(unsigned variable, vertex_id v) const {
        return with_facts(left().guard, variable, facts_of(v)) != diagram::zero;
    }

    /// False if the guard demands that the variable's vertex be touched.
    bool admits_untouched(unsigned variable) const;

    bool is_barred(unsigned variable, vertex_id v) const {
        return (barred_[v] >> variable & 1U) != 0;
    }

    /// It lasts until the variable that was placed last is popped.
    void bar(variable_set variables, vertex_id v) {
        BOOST_ASSERT((variables & ~left().free) == 0);
        bars_.emplace_back(v, std::exchange(barred_[v], barred_[v] | variables));
    }

    void push(unsigned variable, vertex_id v);
    void pop();

private:
    struct stage {
        tuple_question left;
        std::vector<touched_vertex> touched; // starts with those of the stage before
        std::size_t first_bar;
    };

    variable_set placed() const { return stages_[0].left.free & ~left().free; }
    bool is_touched(vertex_id v) const {
        return place_[v] < touched().size() && touched()[place_[v]].vertex == v;
    }
    touched_vertex facts_of(vertex_id v) const {
        return is_touched(v) ? touched()[place_[v]] : touched_vertex{v, 0, 0, 0};
    }
    function_id with_facts(function_id f, unsigned variable, const touched_vertex& at) const;
    void lift_bars();

    tuple_context& c_;
    memory_lease lease_;
    std::vector<stage> stages_;
    unsigned size_ = 0;
    std::vector<vertex_id> vertices_;
    std::vector<vertex_id> place_;
    std::vector<variable_set> barred_;                     // by vertex
    std::vector<std::pair<vertex_id, variable_set>> bars_; // with what was barred before
};

} // namespace boost_tww::detail

#endif
