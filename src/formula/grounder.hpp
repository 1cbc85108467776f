#ifndef BOOST_TWW_FORMULA_GROUNDER_HPP
#define BOOST_TWW_FORMULA_GROUNDER_HPP

#include "formula/scoped_condition.hpp"
#include "formula/tally.hpp"
#include "graph/ball_search.hpp"

#include <array>
#include <cstddef>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <unordered_map>
#include <vector>

namespace boost_tww::detail {

/// Works out conditions at given vertices. If the set is known, each is a constant. If not, it is a
/// tally over the bits of a model. A quantifier looks only as far as its body keeps it.
///
/// It remembers parts by their addresses, so all conditions must outlive it.
class grounder {
public:
    grounder(const instance& input, const vertex_mask& members, meter& work);
    grounder(const instance& input, counting_model& model, meter& work);

    /// Puts a vertex into the first slot. With `is_member`, it is taken to be in the set or not.
    void place(vertex_id v, std::optional<bool> is_member = {});

    tally of(const scoped_condition& part);

    /// For how many vertices the body of a quantifier surely holds, and the tallies of those for
    /// which that depends on the set.
    struct instances {
        std::size_t sure = 0;
        std::vector<tally> open;
        memory_lease lease; ///< For those.
    };
    instances instances_of(const scoped_condition& quantifier);

    /// For an unknown set.
    bit_literal literal_for(const tally& t) { return combiner_.value().literal_for(t); }

private:
    /// What is kept of a part from one use to the next.
    struct memory {
        vertex_id centre = no_vertex;
        std::vector<vertex_id> ball; ///< Sorted.
        std::vector<char> truths;    ///< By the vertex in its one free slot: 0, or 1 + the truth.
        std::optional<tally> closed; ///< If it has no free slot.
    };

    tally membership(vertex_id v) const;
    tally of_compound(const scoped_condition& part);
    tally of_quantifier(const scoped_condition& part);
    tally of_size(const condition_node& node);
    tally remembered(const scoped_condition& part);
    tally counted(instances found, const std::function<bool(std::size_t)>& holds);
    const std::vector<vertex_id>& ball_for(const scoped_condition& part, vertex_id centre,
                                           std::size_t radius);

    const instance& input_;
    meter& work_;
    memory_lease lease_;
    const vertex_mask* members_ = nullptr;
    std::optional<tally_combiner> combiner_;
    std::array<vertex_id, max_formula_quantifiers + 1> slots_{};
    std::optional<bool> first_is_member_;
    std::unordered_map<const scoped_condition*, memory> memories_;
    std::map<std::size_t, std::unique_ptr<ball_search>> searches_; // by radius
};

} // namespace boost_tww::detail

#endif
