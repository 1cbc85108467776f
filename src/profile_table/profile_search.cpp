#include "profile_table/profile_search.hpp"

#include <boost/assert.hpp>

namespace boost_tww::detail {

profile_search::profile_search(const contraction_tree& tree, profile_rules& rules, bool pruning,
                               meter& work)
    : tree_(tree), rules_(rules), pruning_(pruning), work_(work), table_(tree, work),
      stack_lease_(work.limits()) {}

void profile_search::ask(profile root, value_type bound, value_type need) {
    frames_.clear();
    stack_.pop_to({});
    const std::uint32_t hash = profile_table::hash(root);
    root_ = table_.find(root, hash);
    if (root_ == nullptr)
        root_ = table_.insert(root, hash, bound);
    if (root_->exact == 0 && (!pruning_ || root_->value >= need))
        push(root_, pruning_ ? need : any_value);
}

bool profile_search::run(std::uint64_t until) {
    while (!frames_.empty() && work_.spent() < until)
        step();
    return frames_.empty();
}

void profile_search::push(profile_entry* entry, value_type need) {
    BOOST_ASSERT(entry->exact == 0);
    const expansion::level level = stack_.top();
    const value_type left_out = rules_.expand(entry->key(), need, stack_);
    work_.spend(100 + 30 * std::size_t{entry->size} + 10 * (stack_.cells.size() - level.cells));
    look_up_pieces(level);
    if (pruning_)
        std::sort(stack_.branches.data() + level.branches,
                  stack_.branches.data() + stack_.branches.size(),
                  [](const branch& a, const branch& b) {
                      return a.bound != b.bound ? a.bound > b.bound : a.choice < b.choice;
                  });
    frames_.push_back({entry, level, level.branches, 0, false, need, left_out});

    const std::size_t bytes = stack_.bytes() + frames_.capacity() * sizeof(frame);
    if (bytes != stack_bytes_)
        stack_lease_.resize(stack_bytes_ = bytes);
}

void profile_search::look_up_pieces(const expansion::level& level) {
    // Asking for all the slots first lets their cache misses overlap.
    for (std::size_t i = level.pieces; i < stack_.pieces.size(); ++i) {
        piece& p = stack_.pieces[i];
        p.hash = profile_table::hash(stack_.key(p));
        table_.prefetch_slot(stack_.key(p), p.hash);
    }
    if (!pruning_)
        return;
    for (std::size_t i = level.branches; i < stack_.branches.size(); ++i) {
        branch& b = stack_.branches[i];
        for (std::uint32_t j = 0; j < b.pieces; ++j) {
            piece& p = stack_.pieces[b.first_piece + j];
            p.entry = table_.find(stack_.key(p), p.hash);
            if (p.entry != nullptr)
                tighten(b, p);
        }
    }
}

void profile_search::tighten(branch& b, piece& p) const {
    const value_type known = p.entry->value;
    if (known == no_solution || b.bound == no_solution) {
        b.bound = no_solution;
    } else if (p.entry->exact != 0 || (pruning_ && known < p.bound)) {
        b.bound += known - p.bound;
        p.bound = known;
    }
}

void profile_search::step() {
    frame& f = frames_.back();
    for (; f.branch < stack_.branches.size(); ++f.branch, f.piece = 0) {
        branch& b = stack_.branches[f.branch];
        const auto promising = [&] {
            return pruning_ ? b.bound >= f.need : b.bound != no_solution;
        };
        for (; f.piece < b.pieces && promising(); ++f.piece) {
            piece& p = stack_.pieces[b.first_piece + f.piece];
            if (p.entry == nullptr)
                p.entry = table_.find(stack_.key(p), p.hash);
            if (p.entry == nullptr)
                p.entry = table_.insert(stack_.key(p), p.hash, p.bound);
            tighten(b, p);
            // On return the entry is exact, or its bound rules this branch out.
            if (p.entry->exact == 0 && promising())
                return push(p.entry, pruning_ ? std::max(f.need - (b.bound - p.bound), any_value)
                                              : any_value);
        }
        if (b.bound >= f.need) {
            f.solved = true;
            f.best = b.bound;
            f.need = b.bound + 1;
            f.entry->choice = b.choice;
        } else if (!f.solved) {
            f.best = std::max(f.best, b.bound);
        }
    }
    BOOST_ASSERT_MSG(!pruning_ || !f.solved || f.best <= f.entry->value,
                     "a profile beats its bound");
    f.entry->value = f.best;
    f.entry->exact = f.solved || f.best == no_solution ? 1 : 0;
    stack_.pop_to(f.level);
    frames_.pop_back();
}

std::vector<cell> profile_search::witness() {
    std::vector<cell> leaves;
    for (std::vector<const profile_entry*> open{root_}; !open.empty();) {
        const profile_entry& entry = *open.back();
        open.pop_back();
        stack_.pop_to({});
        rules_.expand(entry.key(), entry.value, stack_);
        const branch& best =
            *std::find_if(stack_.branches.begin(), stack_.branches.end(),
                          [&](const branch& b) { return b.choice == entry.choice; });
        for (const cell child : {best.left, best.right})
            if (tree_.is_leaf(node_of(child)))
                leaves.push_back(child);
        for (std::uint32_t j = 0; j < best.pieces; ++j) {
            const profile key = stack_.key(stack_.pieces[best.first_piece + j]);
            open.push_back(table_.find(key, profile_table::hash(key)));
        }
    }
    return leaves;
}

} // namespace boost_tww::detail
