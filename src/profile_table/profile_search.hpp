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
class profile_search {
public:
    profile_search(const contraction_tree& tree, profile_rules& rules, bool pruning, meter& work);

    /// Poses the question. `bound` is a known upper bound on the profile's value.
    void ask(profile root, value_type bound, value_type need);

    /// Works on the question until it is answered (true) or the meter reads `until`.
    bool run(std::uint64_t until);

    /// The answer: the optimum or `no_solution` if `exact`, and otherwise a bound below `need`.
    const profile_entry& answer() const { return *root_; }

    /// The leaf cells of a best solution, once the answer is exact.
    std::vector<cell> witness();

    std::uint64_t states() const { return table_.size(); }

private:
    struct frame {
        profile_entry* entry;
        expansion::level level;
        std::size_t branch; // the one being tried; the frame's branches run to the top of the stack
        std::uint32_t piece;
        bool solved;
        value_type need;
        value_type best; // the best value if `solved`, and otherwise the best failed bound
    };

    void push(profile_entry* entry, value_type need);
    void look_up_pieces(const expansion::level& level);
    void tighten(branch& b, piece& p) const;
    void step();

    const contraction_tree& tree_;
    profile_rules& rules_;
    bool pruning_;
    meter& work_;
    profile_table table_;
    expansion stack_;
    std::vector<frame> frames_;
    memory_lease stack_lease_;
    std::size_t stack_bytes_ = 0;
    profile_entry* root_ = nullptr;
};

} // namespace boost_tww::detail

#endif
