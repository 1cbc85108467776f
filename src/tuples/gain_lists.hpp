#ifndef BOOST_TWW_SRC_TUPLES_GAIN_LISTS_HPP
#define BOOST_TWW_SRC_TUPLES_GAIN_LISTS_HPP

#include "support/values.hpp"
#include "tuples/partial_tuple.hpp"

#include <array>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_tww::detail {

/// A bound on the sum of one function for each vertex, over the ways to place a tuple's free
/// variables, by the `envelopes` of those functions:
///
///     (the sum if no free variable comes near any vertex)
///         + (for each free variable, the most rises that one vertex can cause).
///
/// The sum of the ceilings is a second bound. Variables that are alike share a list of vertices by
/// falling gain, and take its first few if they gain nothing by meeting on one. The vertices that
/// the placed variables affect are listed outright; the rest follow the ranking, and are met
/// lazily.
class gain_lists {
public:
    struct choice {
        value_type gain = no_solution;
        vertex_id vertex = no_vertex;

        bool operator<(const choice& other) const {
            return std::pair(gain, other.vertex) < std::pair(other.gain, vertex);
        }
    };

    /// The arguments must outlive it.
    gain_lists(tuple_context& context, const partial_tuple& tuple);

    /// Turns to the tuple's own functions.
    void take_worth();

    /// Turns to what the touched vertices are worth above a function that is at least that of the
    /// others. A gain is then never below 0, and is 0 unless its vertex is near a touched one.
    void take_excess(function_id over);

    /// With no free variable this is the sum itself.
    value_type ceiling() const { return ceiling_; }

    /// Makes the lists, which all that follows needs.
    void list();

    /// It heeds the tuple's present bars. `no_solution` if a variable has no vertex left.
    value_type bound();

    /// The first of a variable's list that is not barred, if there is one.
    choice best(unsigned variable) { return first_of(lists_[list_of_[variable]]); }

    /// The number of vertices that the placed variables affect, over all lists.
    std::size_t affected() const { return marked_.size(); }

    /// The caller knows that vertices which reach so much or less are of no use to a variable.
    void give_up_reach(unsigned variable, value_type reach);

private:
    struct gain_list {
        unsigned variable = 0; // the first
        variable_set variables = 0;
        bool is_unrepeated = true;
        value_type slope = 0;  // the gain for each unit of reach
        value_type offset = 0; // the most that a vertex gains on itself
        position_run ranks{};  // that are still to be drawn
        std::vector<choice> heap;
        std::vector<choice> drawn;
        std::size_t first = 0; // those before it are barred
    };

    void add_up();
    value_type rise(value_type plain) const {
        return is_excess_ ? std::max<value_type>(plain, 0) : plain;
    }
    bool rise_alike(unsigned a, unsigned b) const;
    void fill(gain_list& l);
    template <class Note>
    void spread(const Note& note);
    bool draw(gain_list& l);
    choice next_of(gain_list& l, std::size_t& place);
    choice first_of(gain_list& l) { return next_of(l, l.first); }

    tuple_context& c_;
    const partial_tuple& tuple_;
    memory_lease lease_;
    bool is_excess_ = false;
    const envelopes::envelope* common_ = nullptr;
    std::vector<const envelopes::envelope*> own_; // of the touched vertices
    value_type idle_ = 0;
    value_type ceiling_ = 0;

    std::array<gain_list, atom_query::variables> lists_;
    unsigned list_count_ = 0;
    std::array<unsigned, atom_query::variables> list_of_{};
    std::vector<std::uint16_t>
        listed_; // by vertex, the first variables of the lists that affect it
    std::vector<vertex_id> marked_;
};

} // namespace boost_tww::detail

#endif
