#ifndef BOOST_TWW_SRC_TUPLES_TUPLE_FINDER_HPP
#define BOOST_TWW_SRC_TUPLES_TUPLE_FINDER_HPP

#include "problem/ledger.hpp"
#include "tuples/gain_lists.hpp"

#include <deque>
#include <optional>

namespace boost_tww::detail {

class subset_bounds;

/// Branch and bound for the free variables of a partial tuple.
///
/// **Branching.** It takes a variable and a vertex. Either the variable is placed there, or the
/// vertex is barred to its whole orbit, since a symmetry would turn such a tuple into one of the
/// first kind. That is the orbital branching of Ostrowski, Linderoth, Rossi and Smriglio.
///
/// **Bounds.** The first is that of `gain_lists`, which grants each variable its best case. The
/// second knows what the free variables can do together. Let `rest` be their exact best with the
/// placed ones forgotten. Only the touched vertices can tell the difference, so a tuple is worth at
/// most
///
///     rest + (what the touched vertices are worth above the function of the others).
///
/// That excess grows only through variables that come near the placed ones. So those placings are
/// tried first, and once they are barred the tuple has fallen into parts that do not help each
/// other. On a sparse graph few clusters are then worth growing. Each `rest` is a smaller question
/// of the same kind, as in the Russian doll search of Verfaillie, Lemaître and Schiex.
class tuple_finder {
public:
    /// The arguments must outlive it. Without `subsets` there is only the first bound, and without
    /// `pruning` none.
    tuple_finder(tuple_context& context, subset_bounds* subsets, bool pruning);

    /// Between searches the caller may pose a question, and place and bar variables. Bars must look
    /// the same to all the free variables of an orbit.
    partial_tuple& tuple() { return tuple_; }

    /// Begins to search for the tuples that extend the present one.
    void begin();

    /// Searches until the meter reads `until`, or until it is done (true) and the tuple is as it
    /// began but for further bars.
    bool run(ledger& known, std::uint64_t until);

private:
    /// Bounds the tuples with the branching variable at a vertex of some reach, less the excess.
    struct rooted_bound {
        value_type rest;
        value_type slope;
    };

    struct level {
        level(tuple_context& context, const partial_tuple& tuple)
            : worth(context, tuple), excess(context, tuple) {}

        gain_lists worth;
        gain_lists excess;
        std::optional<value_type> rest;
        std::optional<rooted_bound> rooted;
        bool is_growing = false; // whether it tries the placings that add to the excess
        unsigned variable = 0;   // the one to branch on after those
        unsigned tried = 0;      // the one that was placed last
    };

    enum class outcome { open, closed, waiting };

    outcome open_level(ledger& known, std::uint64_t until);
    outcome bound_by_rest(level& at, value_type need);
    outcome step(ledger& known, std::uint64_t until);
    bool grow(level& at);
    std::optional<rooted_bound> rooted_bound_of(unsigned variable, std::uint64_t until);
    void place(unsigned variable, vertex_id v);
    void bar_orbit(unsigned variable, vertex_id v);
    bool may_use_subsets() const;

    tuple_context& c_;
    subset_bounds* subsets_;
    bool pruning_;
    partial_tuple tuple_;
    std::deque<level> levels_; // by the size of the tuple
    unsigned first_level_ = 0;
    bool is_open_ = false; // whether the tuple's level is
};

} // namespace boost_tww::detail

#endif
