#ifndef BOOST_TWW_SRC_PROFILE_TABLE_PROFILE_SEARCH_HPP
#define BOOST_TWW_SRC_PROFILE_TABLE_PROFILE_SEARCH_HPP

#include "profile_table/profile_table.hpp"

namespace boost_tww::detail {

/// Answers "is this profile worth at least t?" from the top of the contraction tree down. It
/// remembers exact values and failed bounds, and keeps its own stack, since a tree can be as deep
/// as the graph is large.
///
/// This is the table that the paper's three algorithms fill, with only the profiles that are
/// reached. A profile is worth the best of its branches, and a branch its own gain plus its pieces.
/// A piece is asked for t less the bounds of the rest of its branch, so a "no" rules the branch
/// out, and every stored value is either exact or an upper bound.
///
/// Several searches may ask the same of one table. Each puts off a branch that another is busy with
/// until it has tried the rest, and then joins in, as in Weill's ABDADA for game trees.
class profile_search {
public:
    profile_search(profile_table& table, profile_rules& rules, bool pruning, meter& work);

    /// Poses the question. `bound` is a known upper bound on the profile's value.
    void ask(profile root, value_type bound, value_type need);

    /// Works on the question until it is answered (true) or the meter reads `until`.
    bool run(std::uint64_t until);

    /// The answer: the optimum or `no_solution` if it is exact, and otherwise a bound below `need`.
    profile_entry::knowledge answer() const { return root_->known(); }

    /// The leaf cells of a best solution, once the answer is exact.
    std::vector<cell> witness();

    /// The profiles that this search has added.
    std::uint64_t states() const { return writer_.entries; }

private:
    struct frame {
        profile_entry* entry;
        expansion::level level;
        std::size_t branch; // the one being tried; the frame's branches run to the top of the stack
        std::uint32_t piece;
        std::optional<std::uint32_t> choice; // the best branch, once one has met the need
        value_type need;
        value_type best; // its value, or without one the best failed bound
    };

    void push(profile_entry* entry, value_type need);
    void look_up_pieces(const expansion::level& level);
    profile_entry::knowledge tighten(branch& b, piece& p) const;
    bool put_off(frame& f);
    void pop();
    void step();
    std::optional<value_type> exact_value(const branch& b) const;

    profile_table& table_;
    profile_rules& rules_;
    bool pruning_;
    meter& work_;
    profile_table::writer writer_;
    expansion stack_;
    std::vector<frame> frames_;
    memory_lease stack_lease_;
    std::size_t stack_bytes_ = 0;
    profile_entry* root_ = nullptr;
};

} // namespace boost_tww::detail

#endif
